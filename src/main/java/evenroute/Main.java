package evenroute;

import evenroute.app.open.Samples;
import evenroute.app.platform.Log;
import evenroute.app.platform.Preferences;
import evenroute.app.platform.Utf8Restart;
import evenroute.cli.Cli;
import evenroute.ui.NoWindowException;
import evenroute.ui.Workbench;
import java.util.List;

/** Starts the command line or the window. It does not extend JavaFX's Application, so it runs from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        List<String> args = List.of(arguments);
        System.exit(Utf8Restart.ifNeeded(args).orElseGet(() -> run(args)));
    }

    private static int run(List<String> args) {
        new Log(Preferences.ofUser()).takeOver();
        return Cli.handles(args) ? Cli.run(args) : showWorkbench(args);
    }

    private static int showWorkbench(List<String> args) {
        try {
            Workbench.launch(args);
            return 0;
        } catch (NoWindowException noWindow) {
            String file = args.isEmpty() ? Samples.STORE_CASE : args.get(0);
            System.err.println(noWindow.getMessage());
            System.err.println("Solving " + file + " in the terminal instead.");
            System.err.println();
            return Cli.run(List.of("solve", file));
        }
    }
}
