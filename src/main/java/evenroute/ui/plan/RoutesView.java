package evenroute.ui.plan;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.evaluation.Violation;
import evenroute.format.Wording;
import evenroute.model.Objective;
import evenroute.ui.plan.TablesViewModel.RouteRow;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.StackPane;

/** A row for each route of the selected plan. */
public final class RoutesView extends StackPane {
    public RoutesView(TablesViewModel model) {
        ReadOnlyTable<RouteRow> table =
                new ReadOnlyTable<>("routes", "Routes", "Press Plan routes to see the routes.", model::pick);
        table.signed("Vehicle", 90, RouteRow::vehicle, (row, at) -> Marker.SQUARE.at(at, 5, row.colour(), Colour.NONE));
        TableColumn<RouteRow, String> driver = table.text("Driver", 150, RouteRow::driver);
        TableColumn<RouteRow, String> trips =
                table.figure("Trips", 56, row -> Integer.toString(row.route().trips()));
        table.figure("Stops", 60, row -> Integer.toString(row.route().visits().size()));
        TableColumn<RouteRow, String> leaves = table.figure(
                "Leaves", 80, row -> model.figures().time(row.route().departure()));
        TableColumn<RouteRow, String> done =
                table.figure("Done", 80, row -> model.figures().time(row.route().finish()));
        table.figure("On duty", 90, row -> model.figures().duration(row.route().duration()));
        table.figure("Work", 90, row -> model.figures().duration(row.route().work()));
        table.figure("Waiting", 90, row -> model.figures().duration(row.route().waiting()));
        TableColumn<RouteRow, String> stated = table.figure("Stated time", 100, RouteRow::stated);
        table.figure("Distance", 90, row -> model.figures().distance(row.route().distance()));
        TableColumn<RouteRow, String> load =
                table.figure("Load", 140, row -> Wording.loads(Wording.carriedBy(row.route()), model.figures()));
        TableColumn<RouteRow, String> cost =
                table.figure("Cost", 80, row -> Wording.aligned(row.route().cost()));
        TableColumn<RouteRow, String> broken = table.text(
                "Broken rules",
                520,
                row -> row.route().violations().stream().map(Violation::message).collect(Collectors.joining(" ")));
        getChildren().add(table);
        ThrottledRefresh.when(
                this,
                () -> {
                    List<RouteRow> rows = model.routes();
                    boolean leaveAtOnce =
                            rows.stream().allMatch(row -> row.route().departure() == 0);
                    List.of(leaves, done).forEach(column -> column.setVisible(!leaveAtOnce));
                    driver.setVisible(
                            rows.stream().anyMatch(row -> !row.driver().isEmpty()));
                    trips.setVisible(rows.stream().anyMatch(row -> row.route().trips() > 1));
                    load.setText(Wording.loadHeading(
                            rows.stream().map(RouteRow::route).toList()));
                    cost.setText(Wording.heading("cost", model.figures().unitOf(Objective.COST)));
                    stated.setVisible(
                            rows.stream().anyMatch(row -> !row.stated().isEmpty()));
                    cost.setVisible(rows.stream().anyMatch(row -> row.route().cost() > 0));
                    broken.setVisible(rows.stream().anyMatch(row -> !row.route().isValid()));
                    table.show(rows, model::isSelected);
                },
                model.inputs());
    }
}
