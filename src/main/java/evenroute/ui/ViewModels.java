package evenroute.ui;

import evenroute.app.platform.Log;
import evenroute.app.platform.Preferences;
import evenroute.ui.files.ExportViewModel;
import evenroute.ui.files.FileChoosers;
import evenroute.ui.files.OpenViewModel;
import evenroute.ui.importing.Importer;
import evenroute.ui.settings.ImprovementViewModel;
import evenroute.ui.settings.SettingsViewModel;
import evenroute.ui.settings.SolveViewModel;
import evenroute.ui.state.Loader;
import evenroute.ui.state.SharedFirm;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import org.kordamp.ikonli.feather.Feather;

/** The shared state, and the view models that more than one part of the window acts on. */
record ViewModels(
        SharedState state,
        Runner runner,
        Loader loader,
        SettingsViewModel settings,
        SolveViewModel solving,
        ImprovementViewModel improvement,
        OpenViewModel opening,
        ExportViewModel exporting,
        Importer importer,
        SharedFirm firm,
        Log log) {

    static ViewModels of(SharedState state, FileChoosers choosers, Preferences preferences) {
        Runner runner = new Runner(state);
        Loader loader = new Loader(state, runner);
        SettingsViewModel settings = new SettingsViewModel(state, loader);
        OpenViewModel opening = new OpenViewModel(state, loader, choosers, preferences);
        SharedFirm firm = new SharedFirm(state, preferences);
        Importer importer = new Importer(state, loader, firm, opening::opened);
        opening.offerFirstTo(importer::openOr);
        SolveViewModel solving = new SolveViewModel(state, runner, loader, settings);
        return new ViewModels(
                state,
                runner,
                loader,
                settings,
                solving,
                new ImprovementViewModel(state, runner, solving),
                opening,
                new ExportViewModel(state, choosers, preferences),
                importer,
                firm,
                new Log(preferences));
    }

    Command solve() {
        return new Command("solve", "Plan routes", Feather.PLAY, "Shortcut+R", solving.canSolve(), solving::solve);
    }

    Command stop() {
        return new Command("stop", "Stop", Feather.SQUARE, "Shortcut+Shift+R", runner.running(), runner::stop);
    }

    Command keepImproving() {
        return new Command(
                "keep-improving",
                "Keep improving",
                Feather.FAST_FORWARD,
                "Shortcut+K",
                improvement.canGoOn(),
                improvement::keepImproving);
    }

    Command compareAll() {
        return new Command(
                "compare-all",
                "Compare all methods",
                Feather.LAYERS,
                "",
                solving.canSolve(),
                solving::compareAllMethods);
    }
}
