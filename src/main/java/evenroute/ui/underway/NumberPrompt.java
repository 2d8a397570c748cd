package evenroute.ui.underway;

import evenroute.model.BadInputException;
import evenroute.ui.widgets.Controls;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Asks for one time or delay, and stays open until it has one. */
final class NumberPrompt extends Dialog<ButtonType> {
    private final TextField field;

    /** The reader throws a {@link BadInputException} for text that will not do. */
    NumberPrompt(
            String title,
            String question,
            String suggestion,
            ToDoubleFunction<String> reader,
            DoubleConsumer answered) {
        field = new TextField(suggestion);
        field.setId("answer");
        Label error = Controls.text("warning-text");
        error.setId("answer-error");
        VBox content = new VBox(8, field, Controls.unseenLabel(question, field), error);
        content.setPrefWidth(360);
        setTitle(title);
        setHeaderText(question);
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                answered.accept(reader.applyAsDouble(field.getText()));
            } catch (BadInputException refusal) {
                event.consume();
                error.setText(refusal.getMessage());
                getDialogPane().getScene().getWindow().sizeToScene();
            }
        });
    }

    void showOver(Stage owner) {
        initOwner(owner);
        show();
        field.requestFocus();
        field.selectAll();
    }
}
