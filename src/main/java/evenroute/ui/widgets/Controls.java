package evenroute.ui.widgets;

import evenroute.drawing.Colour;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Small controls, made the same way everywhere. */
public final class Controls {
    private Controls() {}

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** Text that wraps, and takes no room while it is empty. */
    public static Label text(String... styleClasses) {
        Label label = styled(new Label(), styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        showWhile(label, label.textProperty().isNotEmpty());
        return label;
    }

    /** One that is never cut short. */
    public static Button button(String id, String text, Runnable action) {
        Button button = new Button(text);
        button.setId(id);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** What an empty panel says. */
    public static Label hint(String text) {
        Label hint = styled(new Label(text), "hint");
        hint.setWrapText(true);
        hint.setMouseTransparent(true);
        return hint;
    }

    /** The strip on top of a panel: its title, then the given nodes. */
    public static HBox header(String title, Node... nodes) {
        Label label = styled(new Label(title), "panel-title");
        label.setMinWidth(Region.USE_PREF_SIZE);
        HBox header = styled(new HBox(label), "panel-header");
        header.getChildren().addAll(nodes);
        return header;
    }

    public static void showWhile(Node node, ObservableValue<Boolean> shown) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(node.visibleProperty());
    }

    /** Says what a control means, to the pointer and to screen readers. */
    public static <C extends Control> C explained(C control, String meaning) {
        Tooltip tooltip = new Tooltip(meaning);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(340);
        tooltip.setShowDuration(Duration.INDEFINITE);
        control.setTooltip(tooltip);
        control.setAccessibleHelp(meaning);
        return control;
    }

    /** Text that may be cut short is in a tooltip too. One is slow to make, so it waits for the pointer. */
    public static Label explainedIfCut(Label label) {
        label.hoverProperty().addListener((unused, before, hovered) -> {
            label.setTooltip(null);
            if (hovered && label.prefWidth(-1) > label.getWidth() + 1) {
                explained(label, label.getText());
            }
        });
        return label;
    }

    /**
     * A name for a field that has no label in sight, to put beside it. An accessible text would not do: screen readers
     * are given that in place of the field's value.
     */
    public static Label unseenLabel(String name, Control field) {
        Label label = new Label(name);
        label.setLabelFor(field);
        label.setVisible(false);
        label.setManaged(false);
        return label;
    }

    /** For controls that show values and never read them back. */
    public static <T> StringConverter<T> converter(Function<T, String> words) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : words.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The control is not editable.");
            }
        };
    }

    public static Color colorOf(Colour colour) {
        int rgb = colour.rgb();
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF, colour.opacity());
    }
}
