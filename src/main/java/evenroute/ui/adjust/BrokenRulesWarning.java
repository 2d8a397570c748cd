package evenroute.ui.adjust;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.ui.widgets.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.stage.Stage;

/** Asks before plans that break a rule go out to drivers. */
public final class BrokenRulesWarning {
    private static final int MOST_LISTED = 6;

    private BrokenRulesWarning() {}

    /** True at once if the plans, given by name, keep every rule, and otherwise if the user still wants them exported. */
    public static boolean isAccepted(Stage owner, Map<String, JudgedPlan> plans) {
        return isAccepted(owner, plans, "Export anyway");
    }

    /** The same, with other words on the button that goes ahead. */
    public static boolean isAccepted(Stage owner, Map<String, JudgedPlan> plans, String goAhead) {
        List<String> broken = new ArrayList<>();
        plans.forEach((name, plan) ->
                plan.violations().forEach(rule -> broken.add((plans.size() == 1 ? "" : name + ": ") + rule.message())));
        if (broken.isEmpty()) {
            return true;
        }
        Label list = Controls.text();
        list.setId("broken-rules");
        list.setPrefWidth(520);
        list.setText(Wording.lines(
                String.join("\n", broken.subList(0, Math.min(MOST_LISTED, broken.size()))),
                broken.size() > MOST_LISTED
                        ? "And " + (broken.size() - MOST_LISTED) + " more, which Problems lists."
                        : ""));
        ButtonType export = new ButtonType(goAhead, ButtonBar.ButtonData.OTHER);
        Alert alert = new Alert(Alert.AlertType.WARNING, "", export, ButtonType.CANCEL);
        alert.initOwner(owner);
        alert.setTitle("Evenroute");
        alert.setHeaderText((plans.size() == 1 ? "This plan breaks " : "These plans break ")
                + Figures.count(broken.size(), "rule"));
        alert.getDialogPane().setContent(list);
        return alert.showAndWait().equals(Optional.of(export));
    }
}
