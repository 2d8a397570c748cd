package evenroute.ui.front;

import evenroute.evaluation.internal.Figures;
import evenroute.ui.front.PlanTableViewModel.Row;
import evenroute.ui.state.PlanMetric;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.StackPane;

/** The table of plans. A click on a heading sorts by it. */
public final class PlanTableView extends StackPane {
    private static final double SORT_ARROW = 12;

    private final ReadOnlyTable<Row> table;
    private final Map<String, TableColumn<Row, Row>> figures = new LinkedHashMap<>();
    private List<String> headings = List.of();

    public PlanTableView(PlanTableViewModel model) {
        table = new ReadOnlyTable<>(
                "plans",
                "Every plan with its figures",
                "Press Plan routes, and every plan is listed here.",
                model::pick);
        table.getStyleClass().add("tall-headings");
        table.sortable(
                "Plan",
                112,
                row -> row.entry().name(),
                Comparator.comparingInt(row -> row.entry().number()));
        table.sortable("Remarks", 128, Row::remarks, Comparator.comparing(Row::remarks));
        table.keepShares();
        getChildren().add(table);
        ThrottledRefresh.inTurn(
                this,
                () -> {
                    useColumns(model.columns(), model.figures());
                    table.show(model.rows(), model.isSelected());
                },
                model.inputs());
    }

    /** The table stays sorted by a figure that it still shows. */
    private void useColumns(List<PlanMetric> quantities, Figures units) {
        List<String> wanted =
                quantities.stream().map(metric -> metric.heading(units)).toList();
        if (wanted.equals(headings)) {
            return;
        }
        headings = wanted;
        for (PlanMetric metric : quantities) {
            figures.computeIfAbsent(metric.words(), unused -> column(metric, units))
                    .setText(metric.heading(units));
        }
        List<TableColumn<Row, ?>> columns = new ArrayList<>(table.getColumns().subList(0, 2));
        quantities.forEach(metric -> columns.add(figures.get(metric.words())));
        List<TableColumn<Row, ?>> order =
                table.getSortOrder().stream().filter(columns::contains).toList();
        table.getColumns().setAll(columns);
        table.getSortOrder().setAll(order);
    }

    private TableColumn<Row, Row> column(PlanMetric metric, Figures units) {
        ToDoubleFunction<Row> value = row -> row.values().getOrDefault(metric.words(), 0.0);
        TableColumn<Row, Row> column = table.sortable(
                "",
                ReadOnlyTable.widthFor(metric.heading(units)) + SORT_ARROW,
                row -> metric.aligned(value.applyAsDouble(row)),
                Comparator.comparingDouble(value));
        column.getStyleClass().add("figure");
        return column;
    }
}
