package evenroute.ui.widgets;

import atlantafx.base.theme.Styles;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** A read-only table whose rows are replaced as a whole, and whose selection mirrors the shared one. */
public final class ReadOnlyTable<T> extends TableView<T> {
    private static final double SCROLL_BAR = 10;

    /** In the order given. The table shows them sorted, if the user asks for that. */
    private final ObservableList<T> rows = FXCollections.observableArrayList();

    private final Map<TableColumn<T, ?>, Double> shares = new WeakHashMap<>();
    private boolean updating;

    /** The consumer hears of the user's choices only. */
    public ReadOnlyTable(String id, String accessibleName, String hintIfEmpty, Consumer<T> picked) {
        SortedList<T> sorted = new SortedList<>(rows);
        sorted.comparatorProperty().bind(comparatorProperty());
        setItems(sorted);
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
        column.setCellFactory(unused -> new TextCell<>(Function.identity()));
        return column;
    }

    public TableColumn<T, String> figure(String title, double width, Function<T, String> text) {
        TableColumn<T, String> column = text(title, width, text);
        column.getStyleClass().add("figure");
        return column;
    }

    /** A column whose text has a coloured sign before it. */
    public TableColumn<T, T> signed(
            String title, double width, Function<T, String> text, BiFunction<T, Point, Shape> sign) {
        TableColumn<T, T> column = column(title, width);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new SignedCell<>(text, sign));
        return column;
    }

    /** A column that a click on its heading sorts by. */
    public TableColumn<T, T> sortable(String title, double width, Function<T, String> text, Comparator<T> order) {
        TableColumn<T, T> column = column(title, width);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new TextCell<>(text));
        column.setComparator(order);
        column.setSortable(true);
        return column;
    }

    /**
     * For a table whose columns come and go, which JavaFX's own policies squash. Each keeps its share of the width,
     * and the table scrolls sideways if that would leave them less than the widths given.
     */
    public void keepShares() {
        setColumnResizePolicy(UNCONSTRAINED_RESIZE_POLICY);
        InvalidationListener fit = unused -> fitShares();
        widthProperty().addListener(fit);
        getVisibleLeafColumns().addListener(fit);
    }

    /** Changes a column's share, in a table that keeps them. */
    public void share(TableColumn<T, ?> column, double width) {
        Double before = shares.put(column, width);
        if (before == null || before != width) {
            fitShares();
        }
    }

    /** Shows those of the columns that are wanted and find room beside the others, the first first. */
    public void showAsFit(List<Map.Entry<TableColumn<T, String>, Boolean>> optional) {
        double room = getWidth()
                - SCROLL_BAR
                - getVisibleLeafColumns().stream()
                        .filter(column -> optional.stream()
                                .noneMatch(entry -> entry.getKey().equals(column)))
                        .mapToDouble(this::shareOf)
                        .sum();
        for (Map.Entry<TableColumn<T, String>, Boolean> entry : optional) {
            boolean shown = entry.getValue() && shareOf(entry.getKey()) <= room;
            entry.getKey().setVisible(shown);
            room -= shown ? shareOf(entry.getKey()) : 0;
        }
    }

    private double shareOf(TableColumn<T, ?> column) {
        return shares.computeIfAbsent(column, TableColumn::getPrefWidth);
    }

    private void fitShares() {
        double whole =
                getVisibleLeafColumns().stream().mapToDouble(this::shareOf).sum();
        double stretch = Math.max(1, (getWidth() - SCROLL_BAR) / whole);
        getColumns().forEach(column -> column.setPrefWidth(Math.floor(stretch * shareOf(column))));
    }

    /** Room for a figure, and for its heading on two lines. */
    public static double widthFor(String heading) {
        double longerLine = IntStream.range(0, heading.length())
                .filter(at -> heading.charAt(at) == ' ')
                .mapToDouble(
                        space -> Math.max(widthOf(heading.substring(0, space)), widthOf(heading.substring(space + 1))))
                .min()
                .orElseGet(() -> widthOf(heading));
        return Math.max(66, Math.ceil(longerLine) + 13);
    }

    /** In the font that the stylesheet gives tall headings. */
    private static double widthOf(String line) {
        Text text = new Text(line);
        text.setFont(Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 11));
        return text.getLayoutBounds().getWidth();
    }

    /** Sorting is no choice of a row. */
    @Override
    public void sort() {
        boolean wasUpdating = updating;
        updating = true;
        super.sort();
        updating = wasUpdating;
    }

    public void show(List<T> newRows, Predicate<T> selected) {
        updating = true;
        if (!newRows.equals(rows)) {
            rows.setAll(newRows);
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

    /** The filled row under a point of the table. */
    public Optional<TableRow<T>> rowAt(Point point) {
        return new RowsInSight<TableRow<T>>(this).at(point);
    }

    public void scrollBy(double pixels) {
        new RowsInSight<TableRow<T>>(this).scrollBy(pixels);
    }

    private <V> TableColumn<T, V> column(String title, double width) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        getColumns().add(column);
        return column;
    }
}
