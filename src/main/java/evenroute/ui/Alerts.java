package evenroute.ui;

import evenroute.ui.state.async.ErrorReporter;
import evenroute.ui.widgets.Controls;
import javafx.scene.control.Alert;
import javafx.scene.control.Label;
import javafx.stage.Stage;

/** The window's message dialogs. They do not block, so a run goes on behind them. */
final class Alerts {
    private Alerts() {}

    static ErrorReporter errorReporterOver(Stage owner) {
        return (heading, message) -> show(owner, Alert.AlertType.ERROR, heading, message);
    }

    private static void show(Stage owner, Alert.AlertType type, String heading, String message) {
        Alert alert = new Alert(type);
        alert.initOwner(owner);
        alert.setTitle("Evenroute");
        alert.setHeaderText(heading);
        Label text = Controls.text();
        text.setId("message");
        text.setText(message);
        text.setPrefWidth(520);
        alert.getDialogPane().setContent(text);
        alert.show();
    }
}
