package evenroute.ui.adjust;

import evenroute.ui.settings.SolveViewModel;

import javafx.stage.Stage;

/** All that the window's views need to take part in adjusting. */
public record AdjustControls(Adjusting model, AdjustCommands commands, Gestures gestures) {
    public static AdjustControls of(Adjusting model, SolveViewModel solving, Stage owner) {
        AdjustCommands commands = new AdjustCommands(model, solving, owner);
        return new AdjustControls(model, commands, new Gestures(model, commands));
    }
}
