package evenroute.ui.compare;

import evenroute.ui.widgets.Controls;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks for a plan's name on the shortlist, and says at once what is wrong with one. */
final class NameDialog extends Dialog<String> {
    private NameDialog(String action, String suggestion, UnaryOperator<String> objection) {
        TextField name = new TextField(suggestion);
        name.setId("plan-name");
        Label title = new Label("Name on the shortlist");
        title.setLabelFor(name);
        Label error = Controls.styled(new Label(), "error-text");
        error.setId("name-error");
        error.textProperty().bind(name.textProperty().map(objection));
        VBox content = new VBox(6, title, name, error);
        content.setPrefWidth(440);
        content.setPadding(new Insets(14, 12, 0, 12));
        ButtonType accept = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        setTitle("Shortlist");
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().addAll(accept, ButtonType.CANCEL);
        getDialogPane()
                .lookupButton(accept)
                .disableProperty()
                .bind(error.textProperty().isNotEmpty());
        setResultConverter(pressed -> accept.equals(pressed) ? name.getText() : "");
        setOnShown(event -> Platform.runLater(() -> {
            name.requestFocus();
            name.selectAll();
        }));
    }

    /** Does not block, so a run goes on behind it. The consumer hears nothing if the user cancels. */
    static void ask(
            Window owner, String action, String suggestion, UnaryOperator<String> objection, Consumer<String> named) {
        NameDialog dialog = new NameDialog(action, suggestion, objection);
        dialog.initOwner(owner);
        dialog.resultProperty().addListener((unused, before, name) -> {
            if (name != null && !name.isEmpty()) {
                named.accept(name);
            }
        });
        dialog.show();
    }
}
