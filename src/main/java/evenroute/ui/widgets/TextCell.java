package evenroute.ui.widgets;

import java.util.function.Function;
import javafx.scene.control.TableCell;
import org.jspecify.annotations.Nullable;

/** A long text may be cut short, so it is in a tooltip too. */
final class TextCell<T, V> extends TableCell<T, V> {
    private static final int LONG = 11;

    private final Function<V, String> words;

    TextCell(Function<V, String> words) {
        this.words = words;
        // A tooltip is slow to make, so it waits for the pointer.
        hoverProperty().addListener((unused, before, after) -> explain());
    }

    @Override
    protected void updateItem(@Nullable V item, boolean empty) {
        super.updateItem(item, empty);
        setText(item == null ? null : words.apply(item));
        explain();
    }

    private void explain() {
        setTooltip(null);
        if (isHover() && getText() != null && getText().length() > LONG) {
            Controls.explained(this, getText());
        }
    }
}
