package evenroute.ui.compare;

import evenroute.app.open.ActualSchedule;
import evenroute.app.platform.Preferences;
import evenroute.ui.files.FileChoosers;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.nio.file.Path;
import javafx.beans.value.ObservableValue;

/** Loads the schedule that is really driven, to set the plans against, and removes it again. */
public final class BaselinesViewModel {
    private final SharedState state;
    private final Loader loader;
    private final FileChoosers choosers;
    private final Preferences preferences;

    public BaselinesViewModel(SharedState state, Loader loader, FileChoosers choosers, Preferences preferences) {
        this.state = state;
        this.loader = loader;
        this.choosers = choosers;
        this.preferences = preferences;
    }

    ObservableValue<Boolean> isOneSelected() {
        return state.selection()
                .plan()
                .map(selected -> selected.filter(BaselinesViewModel::isBaseline).isPresent());
    }

    void chooseAndLoad() {
        choosers.toOpen(preferences.folder(Preferences.Folder.IMPORT))
                .ifPresent(file -> loader.whenSettled(() -> load(file)));
    }

    void removeSelected() {
        state.selection()
                .plan()
                .getValue()
                .filter(BaselinesViewModel::isBaseline)
                .map(ShownPlan::name)
                .ifPresent(name -> loader.edit(
                        "remove baseline “" + name + "”",
                        scenario -> scenario.withBaselines(scenario.baselines().stream()
                                .filter(baseline -> !baseline.name().equals(name))
                                .toList()),
                        () -> {
                            state.selectAfresh();
                            state.status().set("Removed “" + name + "”. Undo brings it back.");
                        }));
    }

    /** The file is read before anything is changed, so a bad one does not even stop a run. */
    private void load(Path file) {
        OpenProblem open = state.open().getValue().orElseThrow();
        state.threads()
                .run(
                        () -> {
                            preferences.useFolderOf(file, Preferences.Folder.IMPORT);
                            preferences.save();
                            return ActualSchedule.read(file, open.problem());
                        },
                        schedule -> loader.whenSettled(() -> {
                            if (state.open().getValue().orElseThrow().source().equals(open.source())) {
                                loader.edit("load " + file.getFileName(), schedule::addedTo, () -> loaded(schedule));
                            }
                        }),
                        state.errors().about("Could not load " + file.getFileName()));
    }

    private void loaded(ActualSchedule schedule) {
        ShownPlan baseline = state.baselines().get(0);
        state.selection().pick(baseline);
        state.status()
                .set(("Loaded “" + baseline.name() + "” as the baseline. " + String.join(" ", schedule.remarks()))
                        .strip());
    }

    private static boolean isBaseline(ShownPlan plan) {
        return plan.kind() == ShownPlan.Kind.BASELINE;
    }
}
