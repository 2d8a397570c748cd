package evenroute.ui;

import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** A day's planning in a few lines, for whoever has the program and not its manual. */
final class FirstSteps {
    private record Step(String name, String keys, String advice) {}

    private static final List<Step> STEPS = List.of(
            new Step(
                    "Import",
                    "Shortcut+I",
                    "Choose your order list, as CSV, XLSX or XLS. Each stop needs a position, or with a map of roads its address."),
            new Step("Plan routes", "Shortcut+R", "Plans appear at once, and improve until the time is up."),
            new Step(
                    "Pick",
                    "Shortcut+1",
                    "Click a card: the cheapest, the recommended or the fairest plan. Each point of the chart under them is a plan too."),
            new Step("Compare", "Shortcut+B", "Bookmark two to four plans, and open the Compare tab."),
            new Step(
                    "Adjust",
                    "Shortcut+F",
                    "Drag a stop to another driver, in the list, on the map or on the timeline. Untick a driver who is off today."),
            new Step("Send", "Shortcut+P", "Send has a sheet for each driver, and files for other systems."),
            new Step("Save", "Shortcut+S", "One file keeps the day with all its plans."));

    private FirstSteps() {}

    static Command command(Stage owner) {
        return new Command("first-steps", "First steps", Feather.HELP_CIRCLE, "F1", () -> show(owner));
    }

    private static void show(Stage owner) {
        GridPane steps = new GridPane(16, 12);
        for (Step step : STEPS) {
            Label name = Controls.styled(new Label(step.name()), "section-title");
            Label keys = Controls.styled(
                    new Label(KeyCombination.valueOf(step.keys()).getDisplayText()), "quiet");
            List.of(name, keys).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
            Label advice = Controls.text();
            advice.setText(step.advice());
            advice.setPrefWidth(420);
            steps.addRow(steps.getRowCount(), name, advice, keys);
        }
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("First steps");
        dialog.setHeaderText("From an order list to the drivers' sheets");
        dialog.getDialogPane().setContent(steps);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
