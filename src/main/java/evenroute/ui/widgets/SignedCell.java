package evenroute.ui.widgets;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.control.TableCell;
import org.jspecify.annotations.Nullable;

/** A row's text, after a coloured sign. */
final class SignedCell<T> extends TableCell<T, T> {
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
