package evenroute.ui.widgets;

import evenroute.ui.state.async.Memo;
import java.util.List;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** Several views within one tab, chosen down its left edge, where that costs no height. Each is made when first shown. */
public final class Pages extends BorderPane {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    private final VBox buttons = Controls.styled(new VBox(), "pages");

    public Pages() {
        setLeft(buttons);
        setMinSize(0, 0);
    }

    /** The button's id is the given one with {@code -page} after it. The first page is on show. */
    public Pages with(String id, String title, Supplier<Node> view) {
        Memo<Node> made = new Memo<>();
        Button button = Controls.button(id + "-page", title, () -> setCenter(made.get(List.of(), view)));
        button.setMaxWidth(Double.MAX_VALUE);
        button.addEventHandler(
                ActionEvent.ACTION,
                event -> buttons.getChildren()
                        .forEach(other -> other.pseudoClassStateChanged(SELECTED, other.equals(button))));
        buttons.getChildren().add(button);
        if (getCenter() == null) {
            button.fire();
        }
        return this;
    }
}
