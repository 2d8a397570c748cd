package evenroute.ui.plan;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Precision;
import evenroute.format.Wording;
import evenroute.model.Objective;
import evenroute.ui.plan.TablesViewModel.RouteRow;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A row for each route of the selected plan, over their total. */
public final class RoutesView extends VBox {
    public RoutesView(TablesViewModel model) {
        ReadOnlyTable<RouteRow> table =
                new ReadOnlyTable<>("routes", "Routes", "Press Plan routes to see the routes.", model::pick);
        table.signed("Driver", 190, RouteRow::driver, (row, at) -> Marker.SQUARE.at(at, 5, row.colour(), Colour.NONE));
        TableColumn<RouteRow, String> trips =
                table.figure("Trips", 56, row -> Integer.toString(row.route().trips()));
        table.figure("Orders", 64, row -> Integer.toString(row.route().visits().size()));
        TableColumn<RouteRow, String> leaves = table.figure(
                "Leaves", 70, row -> model.figures().time(row.route().departure()));
        TableColumn<RouteRow, String> done =
                table.figure("Done", 70, row -> model.figures().time(row.route().finish()));
        table.figure("On duty", 80, row -> model.figures().duration(row.route().duration()));
        TableColumn<RouteRow, String> work = table.figure(
                "Work", 76, row -> model.figures().duration(row.route().work()));
        TableColumn<RouteRow, String> stated = table.figure("Stated time", 96, RouteRow::stated);
        table.figure("Distance", 80, row -> model.figures().distance(row.route().distance()));
        TableColumn<RouteRow, String> load =
                table.figure("Load", 160, row -> Wording.loads(Wording.carriedBy(row.route()), model.figures()));
        TableColumn<RouteRow, String> cost = table.figure(
                "Cost", 76, row -> model.figures().total(row.route().cost(), Objective.COST));
        TableColumn<RouteRow, String> broken = table.text(
                "Broken rules",
                280,
                row -> row.route().violations().stream().map(Violation::message).collect(Collectors.joining(" ")));
        table.keepShares();
        table.setMinHeight(0);
        setVgrow(table, Priority.ALWAYS);
        Label total = Controls.text("table-total");
        total.setId("routes-total");
        getChildren().addAll(table, total);
        ThrottledRefresh.when(
                this,
                () -> {
                    List<RouteRow> rows = model.routes();
                    List<JudgedRoute> routes =
                            rows.stream().map(RouteRow::route).toList();
                    List.of(leaves, done)
                            .forEach(column ->
                                    column.setVisible(routes.stream().anyMatch(route -> route.departure() != 0)));
                    trips.setVisible(routes.stream().anyMatch(route -> route.trips() > 1));
                    work.setVisible(
                            routes.stream().anyMatch(route -> Precision.exceeds(route.duration(), route.work())));
                    load.setText(Wording.loadHeading(routes));
                    stated.setVisible(
                            rows.stream().anyMatch(row -> !row.stated().isEmpty()));
                    cost.setVisible(routes.stream().anyMatch(route -> route.cost() > 0));
                    broken.setVisible(routes.stream().anyMatch(route -> !route.isValid()));
                    table.show(rows, model::isSelected);
                    total.setText(model.total());
                },
                model.inputs());
    }
}
