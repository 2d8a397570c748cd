package evenroute.ui.adjust;

import evenroute.ui.settings.SolveViewModel;
import javafx.stage.Stage;

/** All that the window's views need to take part in adjusting. */
public record AdjustControls(AdjustViewModels model, AdjustCommands commands, StopGestures gestures) {
    public static AdjustControls of(AdjustViewModels model, SolveViewModel solving, Stage owner) {
        AdjustCommands commands = new AdjustCommands(model, solving, owner);
        return new AdjustControls(model, commands, new StopGestures(model, commands));
    }
}
