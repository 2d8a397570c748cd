package evenroute.ui.tables;

import evenroute.format.sheet.Finding;
import evenroute.ui.tables.SheetModel.At;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Shows one cell of a list with its fault, and edits it as a spreadsheet does: leaving the cell keeps what was typed. */
final class SheetCell extends TableCell<Integer, Integer> {
    private static final PseudoClass BAD = PseudoClass.getPseudoClass("bad");
    private static final PseudoClass DOUBTFUL = PseudoClass.getPseudoClass("doubtful");

    private final SheetTable table;
    private final SheetModel model;
    private final int column;

    /** The model outlives its cells, so it must hold their listeners weakly, and each cell its own strongly. */
    private final InvalidationListener repaint = unused -> paint();

    private @Nullable TextField editor;
    private int editedRow;

    /** Column -1 shows the rows' numbers. */
    SheetCell(SheetTable table, SheetModel model, int column) {
        this.table = table;
        this.model = model;
        this.column = column;
        model.listing().addListener(new WeakInvalidationListener(repaint));
        model.findings().addListener(new WeakInvalidationListener(repaint));
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        paint();
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (isEditing() && editor == null) {
            editedRow = getIndex();
            Optional<String> typed = table.takeTyped();
            TextField field = new TextField(typed.orElse(model.textAt(new At(editedRow, column))));
            field.addEventFilter(KeyEvent.KEY_PRESSED, this::leaveBy);
            editor = field;
            paint();
            // A field takes no keys until it has a skin, and a quick typist does not wait for the next frame.
            applyCss();
            field.requestFocus();
            field.selectRange(typed.map(String::length).orElse(0), field.getLength());
            field.focusedProperty().addListener((unused, before, focused) -> cancelEdit());
        }
    }

    @Override
    public void cancelEdit() {
        TextField closing = editor;
        editor = null;
        super.cancelEdit();
        if (closing != null) {
            model.edit(new At(editedRow, column), closing.getText());
        }
        paint();
    }

    private void leaveBy(KeyEvent key) {
        At here = new At(editedRow, column);
        At next;
        switch (key.getCode()) {
            case ENTER, DOWN -> next = new At(editedRow + 1, column);
            case UP -> next = new At(editedRow - 1, column);
            case TAB -> next = new At(editedRow, column + (key.isShiftDown() ? -1 : 1));
            case ESCAPE -> {
                editor = null;
                next = here;
            }
            default -> {
                return;
            }
        }
        key.consume();
        table.requestFocus();
        cancelEdit();
        table.moveTo(next);
    }

    private void paint() {
        At at = new At(getIndex(), column);
        String text = column < 0 ? model.numberOf(at.row()) : model.textAt(at);
        Optional<Finding> finding = model.findingAt(at).filter(found -> found.severity() != Finding.Severity.NOTE);
        setText(editor == null ? text : "");
        setGraphic(editor);
        pseudoClassStateChanged(BAD, finding.filter(Finding::isError).isPresent());
        pseudoClassStateChanged(
                DOUBTFUL, finding.filter(found -> !found.isError()).isPresent());
        setAccessibleHelp(finding.map(Finding::message).orElse(null));
        setTooltip(finding.map(found -> new Tooltip(found.message())).orElse(null));
    }
}
