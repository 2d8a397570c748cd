package evenroute.ui.tables;

import atlantafx.base.theme.Styles;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.Workbook;
import evenroute.ui.tables.SheetModel.At;
import evenroute.ui.widgets.Controls;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableViewSkin;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A list as a grid that works like a spreadsheet's. Its items are only the rows' indexes; each cell reads the model. */
final class SheetTable extends TableView<Integer> {
    private final SheetModel model;
    private final boolean mappable;
    private final Consumer<String> wholeListPasted;
    private List<String> titles = List.of();
    private String source = "";
    private Optional<String> typed = Optional.empty();

    /**
     * @param mappable whether each column offers a choice of its meaning
     * @param wholeListPasted takes pasted stops that come with their own titles
     */
    SheetTable(SheetModel model, boolean mappable, Consumer<String> wholeListPasted) {
        this.model = model;
        this.mappable = mappable;
        this.wholeListPasted = wholeListPasted;
        setEditable(true);
        setFixedCellSize(26);
        getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "edge-to-edge", "sheet");
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setPlaceholder(Controls.hint("There are no rows. Add one, or paste some from a spreadsheet."));
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        addEventHandler(KeyEvent.KEY_TYPED, this::typed);
        model.listing().addListener((unused, before, after) -> follow(after));
        follow(model.listing().getValue());
    }

    /** The selected cells, without those of the column of numbers. */
    List<At> selection() {
        return getSelectionModel().getSelectedCells().stream()
                .map(cell -> new At(cell.getRow(), Math.max(0, cell.getColumn() - 1)))
                .toList();
    }

    /** Selects the nearest cell, and leaves the scrolling alone if that cell is in sight. */
    void moveTo(At at) {
        int row = Math.max(0, Math.min(at.row(), getItems().size() - 1));
        TableColumn<Integer, ?> column = getColumns().get(1 + Math.max(0, Math.min(at.column(), titles.size() - 1)));
        getSelectionModel().clearAndSelect(row, column);
        if (getSkin() instanceof TableViewSkin<?> skin) {
            skin.getChildren().stream()
                    .filter(VirtualFlow.class::isInstance)
                    .forEach(flow -> ((VirtualFlow<?>) flow).scrollTo(row));
        }
        scrollToColumn(column);
    }

    /** Goes to a cell and opens it for typing. With no row, only shows the column. */
    void open(At at) {
        // The table may have only just been put in the window, and its cells are made in the next layout.
        Platform.runLater(() -> {
            applyCss();
            layout();
            requestFocus();
            moveTo(at);
            layout();
            if (at.row() >= 0 && at.column() >= 0) {
                editFocusedCell();
            }
        });
    }

    /** The key that started an edit, which replaces the cell's text. */
    Optional<String> takeTyped() {
        Optional<String> taken = typed;
        typed = Optional.empty();
        return taken;
    }

    void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        if (model.listing().getValue().kind() == ListKind.STOPS && Workbook.startsWithTitles(text)) {
            wholeListPasted.accept(text);
        } else {
            model.paste(selection(), text);
        }
    }

    private void pressed(KeyEvent key) {
        if (!equals(key.getTarget())) {
            return;
        }
        if (key.isShortcutDown() && key.getCode() == KeyCode.V) {
            paste();
        } else if (key.isShortcutDown() && key.getCode() == KeyCode.C) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, model.copy(selection())));
        } else if (key.getCode() == KeyCode.DELETE || key.getCode() == KeyCode.BACK_SPACE) {
            model.clear(selection());
        } else if (key.getCode() == KeyCode.ENTER) {
            editFocusedCell();
        } else {
            return;
        }
        key.consume();
    }

    private void typed(KeyEvent key) {
        boolean shortcut = (key.isControlDown() && !key.isAltDown()) || key.isMetaDown();
        if (equals(key.getTarget()) && !shortcut && key.getCharacter().matches("[^\\p{Cntrl} ]+")) {
            typed = Optional.of(key.getCharacter());
            editFocusedCell();
            typed = Optional.empty();
        }
    }

    private void editFocusedCell() {
        var focused = getFocusModel().getFocusedCell();
        if (focused.getRow() >= 0 && focused.getColumn() > 0) {
            edit(focused.getRow(), getColumns().get(focused.getColumn()));
        }
    }

    private void follow(Listing list) {
        if (!list.titles().equals(titles)
                || !list.source().equals(source)
                || getItems().isEmpty()) {
            titles = list.titles();
            source = list.source();
            getColumns()
                    .setAll(IntStream.range(-1, titles.size())
                            .mapToObj(index -> column(index))
                            .toList());
        }
        int rows = list.rows().size();
        if (rows < getItems().size()) {
            getItems().remove(rows, getItems().size());
        }
        getItems().addAll(IntStream.range(getItems().size(), rows).boxed().toList());
    }

    private TableColumn<Integer, Integer> column(int index) {
        TableColumn<Integer, Integer> column = new TableColumn<>();
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new SheetCell(this, model, index));
        if (index < 0) {
            column.setEditable(false);
            column.setPrefWidth(46);
            column.getStyleClass().add("row-number");
        } else {
            ColumnHeading.put(column, model, index, mappable);
        }
        return column;
    }
}
