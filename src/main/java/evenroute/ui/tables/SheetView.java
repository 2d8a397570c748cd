package evenroute.ui.tables;

import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Captions;
import evenroute.ui.tables.SheetModel.At;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** An editable list, with buttons to add, remove and paste rows. */
public final class SheetView extends BorderPane {
    private final SheetModel model;
    private final SheetTable table;

    /**
     * Makes the table with the id given, and its buttons with ids that start with it.
     *
     * @param mappable whether each column offers a choice of its meaning
     * @param wholeListPasted takes pasted stops that come with their own titles
     */
    public SheetView(String id, SheetModel model, boolean mappable, Consumer<String> wholeListPasted) {
        this.model = model;
        table = new SheetTable(model, mappable, wholeListPasted);
        table.setId(id);
        table.setAccessibleText(Captions.of(model.listing().getValue().kind()));
        var selected = Bindings.isNotEmpty(table.getSelectionModel().getSelectedCells());
        setCenter(table);
        setLeft(Controls.styled(
                new VBox(
                        new Command(
                                        id + "-add",
                                        "Add a row",
                                        Feather.PLUS,
                                        "",
                                        () -> table.open(new At(model.addRow(), 0)))
                                .iconButton(),
                        new Command(
                                        id + "-remove",
                                        "Remove the selected rows",
                                        Feather.TRASH_2,
                                        "",
                                        selected,
                                        this::removeRows)
                                .iconButton(),
                        new Command(id + "-paste", "Paste cells here", Feather.CLIPBOARD, "Shortcut+V", table::paste)
                                .iconButton()),
                "sheet-tools"));
    }

    /** The styles of tables and of the import, for a scene or a node that holds them. */
    public static String stylesheet() {
        return Objects.requireNonNull(SheetView.class.getResource("sheets.css")).toExternalForm();
    }

    /** Goes to the finding's cell, ready to fix it. */
    public void reveal(Finding finding) {
        table.open(model.placeOf(finding));
    }

    /** Follows a selection that was made elsewhere. It never takes the user away from a cell that they are in. */
    void showRow(int row) {
        if (!table.isFocusWithin() && table.getSelectionModel().getSelectedIndex() != row) {
            table.getSelectionModel().clearAndSelect(row, table.getVisibleLeafColumn(1));
            table.scrollTo(row);
        }
    }

    /** Selects the row's first cell, wherever the focus is. */
    void goToRow(int row) {
        table.moveTo(new At(row, 0));
    }

    void onRowPicked(IntConsumer picked) {
        table.getSelectionModel()
                .selectedIndexProperty()
                .addListener((unused, before, row) -> picked.accept(row.intValue()));
    }

    private void removeRows() {
        Set<Integer> rows = table.selection().stream().map(At::row).collect(Collectors.toSet());
        table.getSelectionModel().clearSelection();
        model.removeRows(rows);
    }
}
