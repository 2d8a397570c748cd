package evenroute.ui;

import evenroute.ui.state.Complaints;
import evenroute.ui.widgets.Controls;
import javafx.scene.control.Alert;
import javafx.scene.control.Label;
import javafx.stage.Stage;

/** The window's message dialogs. They do not block, so a run goes on behind them. */
final class Alerts {
    private Alerts() {}

    static Complaints complaintsOver(Stage owner) {
        return (heading, message) -> show(owner, Alert.AlertType.ERROR, heading, message);
    }

    static void about(Stage owner) {
        String version = Alerts.class.getPackage().getImplementationVersion();
        show(owner, Alert.AlertType.INFORMATION, version == null ? "Evenroute" : "Evenroute " + version, """
                Plans delivery routes, and shows what fairness between drivers costs.

                Press Solve, then pick a point under Trade-offs: further left is shorter, further down is fairer. \
                The recommended plan is the one past which fairness gets dear: each 1% more distance must remove \
                a tenth of the shortest plan's imbalance, and a vehicle is worth 5% of the distance.

                Built with OpenJFX, AtlantaFX, ControlsFX, Ikonli and ChartFX (LGPL 3).""");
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
