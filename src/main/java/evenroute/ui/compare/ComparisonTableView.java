package evenroute.ui.compare;

import evenroute.model.internal.Keywords;
import evenroute.ui.compare.ComparisonTable.Row;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ReadOnlyTable;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The table of differences. It is just as tall as its rows, and choosing one selects that plan. */
final class ComparisonTableView extends StackPane {
    private static final double HEADING = 40;
    private static final double ROW = 33;
    private static final double SCROLL_BAR = 9;

    private final CompareViewModel model;
    private final ReadOnlyTable<Row> table;
    private List<String> headings = List.of();

    ComparisonTableView(CompareViewModel model) {
        this.model = model;
        table = new ReadOnlyTable<>(
                "differences",
                "Each plan's figures, and how they differ from the first plan's",
                "",
                row -> model.pick(row.name()));
        table.getStyleClass().add("tall-headings");
        table.setFixedCellSize(ROW);
        table.text("Plan", 116, Row::name);
        table.keepShares();
        getChildren().add(table);
        getStyleClass().add("differences");
        setMinHeight(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
    }

    void update() {
        ComparisonTable differences = model.differences();
        setVisible(!differences.rows().isEmpty());
        setPrefHeight(HEADING + ROW * differences.rows().size() + SCROLL_BAR);
        if (!differences.headings().equals(headings)) {
            headings = differences.headings();
            table.getColumns().remove(1, table.getColumns().size());
            IntStream.range(0, headings.size())
                    .forEach(index -> table.getColumns().add(column(index)));
        }
        table.show(differences.rows(), row -> model.isSelected(row.name()));
        // Showing the selected row would put it at the top, and the first plan out of sight.
        table.scrollTo(0);
    }

    private TableColumn<Row, ComparisonTable.Cell> column(int index) {
        TableColumn<Row, ComparisonTable.Cell> column = new TableColumn<>(headings.get(index));
        column.getStyleClass().add("figure");
        column.setPrefWidth(ReadOnlyTable.widthFor(headings.get(index)));
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(
                row.getValue().cells().stream().skip(index).findFirst().orElse(null)));
        column.setCellFactory(unused -> new FigureCell());
        return column;
    }

    /** The figure, over its difference. */
    private static final class FigureCell extends TableCell<Row, ComparisonTable.Cell> {
        private final Label value = new Label();
        private final Label difference = Controls.styled(new Label(), "difference");
        private final VBox both = Controls.styled(new VBox(value, difference), "figures");

        FigureCell() {
            Controls.showWhile(difference, difference.textProperty().isNotEmpty());
        }

        @Override
        protected void updateItem(ComparisonTable.@Nullable Cell cell, boolean empty) {
            super.updateItem(cell, empty);
            setGraphic(cell == null ? null : both);
            if (cell != null) {
                setAccessibleText(cell.value() + " " + cell.difference());
                value.setText(cell.value());
                difference.setText(cell.difference());
                for (ComparisonTable.Verdict verdict : ComparisonTable.Verdict.values()) {
                    difference.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass(Keywords.of(verdict)), verdict == cell.verdict());
                }
            }
        }
    }
}
