package evenroute.ui.saving;

import evenroute.ui.widgets.Controls;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Puts a question. It does not block, so a run and the autosave go on behind it. */
final class QuestionDialog {
    private QuestionDialog() {}

    static void show(Question question, Stage window) {
        ButtonType safe = new ButtonType(question.safe().text(), ButtonBar.ButtonData.YES);
        ButtonType drastic = new ButtonType(question.drastic().text(), ButtonBar.ButtonData.LEFT);
        ButtonType cancel = new ButtonType(question.cancel().text(), ButtonBar.ButtonData.CANCEL_CLOSE);
        Alert alert = new Alert(Alert.AlertType.CONFIRMATION, "", safe, drastic, cancel);
        alert.initOwner(topmostOver(window));
        alert.setTitle("Evenroute");
        alert.setHeaderText(question.heading());
        Label text = Controls.text();
        text.setId("question");
        text.setText(question.message());
        text.setPrefWidth(520);
        alert.getDialogPane().setContent(text);
        alert.setOnShown(event -> Platform.runLater(alert.getDialogPane().lookupButton(safe)::requestFocus));
        alert.setOnHidden(event -> {
            ButtonType pressed = alert.getResult();
            Question.Answer answer = safe.equals(pressed)
                    ? question.safe()
                    : drastic.equals(pressed) ? question.drastic() : question.cancel();
            // Once this dialog has gone, since the answer may open another.
            Platform.runLater(answer.action());
        });
        alert.show();
    }

    /** A question that comes out of an import must not hide behind its dialog. */
    private static Window topmostOver(Stage window) {
        return Window.getWindows().stream()
                .filter(other -> other instanceof Stage dialog
                        && window.equals(dialog.getOwner())
                        && dialog.getModality() == Modality.WINDOW_MODAL)
                .findFirst()
                .orElse(window);
    }
}
