package evenroute.ui.saving;

import evenroute.app.platform.Preferences;
import evenroute.app.saving.WorkFiles;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.files.OpenViewModel;
import evenroute.ui.state.work.SharedState;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.Work;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** A workbench that saves, with a user who answers when told to, and a clock that moves when told to. */
final class SavingFixture {
    final WorkbenchFixture fixture = new WorkbenchFixture();
    final SharedState state = fixture.state;
    final FixedFileChoosers chosen = new FixedFileChoosers();
    final Deque<Question> questions = new ArrayDeque<>();
    final OpenViewModel opening;
    final SavingViewModel saving;
    final Autosave autosave;
    final RecoveryViewModel recovery;
    private final Deque<Runnable> timed = new ArrayDeque<>();

    /** Fixtures with the same folder of settings are one user's windows. */
    SavingFixture(Path settings) {
        Preferences preferences = new Preferences(settings.resolve("preferences"));
        Path home = preferences.beside("recovery");
        opening = new OpenViewModel(state, fixture.loader, chosen, preferences);
        saving = new SavingViewModel(state, fixture.loader, chosen, preferences, questions::add, opening::remember);
        autosave = new Autosave(state, home, (pause, action) -> timed.add(action));
        recovery = new RecoveryViewModel(state, fixture.loader, home, autosave, questions::add);
    }

    void answer(String button) {
        Question question = questions.remove();
        Stream.of(question.safe(), question.drastic(), question.cancel())
                .filter(answer -> answer.text().equals(button))
                .findFirst()
                .orElseThrow()
                .action()
                .run();
    }

    void letTimePass() {
        while (!timed.isEmpty()) {
            timed.remove().run();
        }
    }

    /** Makes this the only plan of the shortlist. */
    void shortlist(String name) {
        state.picked().change(picks -> picks.withShortlist(List.of(new NamedPlan(name, WorkbenchFixture.FAIR))));
    }

    String shortlisted() {
        return state.picked().picks().getValue().shortlist().get(0).name();
    }

    void saveAs(Path file) {
        chosen.file = file;
        saving.saveAs();
    }

    Work work() {
        return state.document().work().orElseThrow();
    }

    Work workIn(Path file) {
        return WorkFiles.open(file, state.methods());
    }

    String title() {
        return saving.title().getValue();
    }
}
