package evenroute.ui.widgets;

import atlantafx.base.theme.Styles;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** A read-only table whose rows are replaced as a whole, and whose selection mirrors the shared one. */
public final class Table<T> extends TableView<T> {
    private boolean updating;

    /** The consumer hears of the user's choices only. */
    public Table(String id, String accessibleName, String hintIfEmpty, Consumer<T> picked) {
        setId(id);
        setAccessibleText(accessibleName);
        setPlaceholder(Controls.hint(hintIfEmpty));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getStyleClass().addAll(Styles.DENSE, "edge-to-edge");
        setFixedCellSize(24);
        getSelectionModel().selectedItemProperty().addListener((unused, before, row) -> {
            if (row != null && !updating) {
                picked.accept(row);
            }
        });
    }

    /** The width is a share: columns stretch to fill the table. */
    public TableColumn<T, String> text(String title, double width, Function<T, String> text) {
        TableColumn<T, String> column = column(title, width);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setCellFactory(unused -> new TextCell<>());
        return column;
    }

    public TableColumn<T, String> figure(String title, double width, Function<T, String> text) {
        TableColumn<T, String> column = text(title, width, text);
        column.getStyleClass().add("figure");
        return column;
    }

    /** A column whose text has a coloured sign before it. */
    public void signed(String title, double width, Function<T, String> text, BiFunction<T, Point, Shape> sign) {
        TableColumn<T, T> column = column(title, width);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new SignedCell<>(text, sign));
    }

    public void show(List<T> rows, Predicate<T> selected) {
        updating = true;
        if (!rows.equals(getItems())) {
            getItems().setAll(rows);
        }
        T before = getSelectionModel().getSelectedItem();
        if (before == null || !selected.test(before)) {
            getSelectionModel().clearSelection();
            rows.stream().filter(selected).findFirst().ifPresent(row -> {
                getSelectionModel().select(row);
                if (!isFocused()) {
                    scrollTo(row);
                }
            });
        }
        updating = false;
    }

    private <V> TableColumn<T, V> column(String title, double width) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        getColumns().add(column);
        return column;
    }

    /** A long text may be cut short, so it is in a tooltip too. */
    private static final class TextCell<T> extends TableCell<T, String> {
        private static final int LONG = 11;

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(text);
            setTooltip(null);
            if (text != null && text.length() > LONG) {
                Controls.explained(this, text);
            }
        }
    }

    private static final class SignedCell<T> extends TableCell<T, T> {
        private final Function<T, String> text;
        private final DrawingView icon;

        SignedCell(Function<T, String> text, BiFunction<T, Point, Shape> sign) {
            this.text = text;
            icon = DrawingView.icon(at -> getItem() == null ? List.of() : List.of(sign.apply(getItem(), at)));
        }

        @Override
        protected void updateItem(@Nullable T row, boolean empty) {
            super.updateItem(row, empty);
            setText(row == null ? "" : text.apply(row));
            setGraphic(icon);
            icon.redraw();
        }
    }
}
