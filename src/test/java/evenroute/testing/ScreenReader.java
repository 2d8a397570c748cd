package evenroute.testing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;

/** Asks a scene graph what JavaFX would tell a screen reader. Call it on the window's thread. */
public final class ScreenReader {
    private ScreenReader() {}

    /** Everything in sight, without the inner parts of fields. */
    public static Stream<Node> nodesIn(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        Stream<Node> children = node instanceof Parent parent && !holdsAValue(node)
                ? parent.getChildrenUnmodifiable().stream()
                : Stream.empty();
        return Stream.concat(Stream.of(node), children.flatMap(ScreenReader::nodesIn));
    }

    public static List<Node> controlsIn(Node root) {
        return nodesIn(root)
                .filter(node -> node.isFocusTraversable() || node instanceof ButtonBase || holdsAValue(node))
                .toList();
    }

    /** A line for each control that would be announced badly. A tab pane goes by its selected tab. */
    public static List<String> faultsIn(Node root) {
        return controlsIn(root).stream()
                .filter(control -> !(control instanceof TabPane))
                .flatMap(control -> faultsOf(control).map(fault -> control + " " + fault))
                .toList();
    }

    private static Stream<String> faultsOf(Node control) {
        if (holdsAValue(control) && control.getAccessibleText() != null) {
            return Stream.of("has an accessible text, which is read in place of its value: give it a label");
        }
        return nameOf(control).chars().anyMatch(Character::isLetter) ? Stream.empty() : Stream.of("has no name");
    }

    private static String nameOf(Node control) {
        if (control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) instanceof Node label) {
            return label.getScene() == null ? "" : textOf(label);
        }
        return holdsAValue(control) ? "" : textOf(control);
    }

    private static String textOf(Node node) {
        return Objects.toString(node.queryAccessibleAttribute(AccessibleAttribute.TEXT), "");
    }

    private static boolean holdsAValue(Node node) {
        return node instanceof TextInputControl || node instanceof ComboBoxBase;
    }
}
