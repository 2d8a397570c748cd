package evenroute.ui.saving;

import evenroute.app.FileContents;
import evenroute.app.platform.FileStamp;
import evenroute.app.saving.RecoveryCopy;
import evenroute.model.BadInputException;
import evenroute.ui.saving.Question.Answer;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Offers back the work of windows that crashed, newest first, until one is taken. The rest wait for another window. */
final class RecoveryViewModel {
    private record Find(RecoveryCopy copy, RecoveryCopy.Origin origin, FileStamp file) {}

    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("HH:mm 'on' EEEE d MMMM", Locale.ENGLISH);

    private final SharedState state;
    private final Loader loader;
    private final Path home;
    private final Autosave autosave;
    private final Consumer<Question> user;
    private final Set<Path> offered = new HashSet<>();

    RecoveryViewModel(SharedState state, Loader loader, Path home, Autosave autosave, Consumer<Question> user) {
        this.state = state;
        this.loader = loader;
        this.home = home;
        this.autosave = autosave;
        this.user = user;
    }

    /** For a window that has just opened. */
    void offer() {
        offerNext(() -> {});
    }

    /** When the user asks for it. */
    void offerAgain() {
        offered.clear();
        offerNext(() -> state.status().set("There is no unsaved work to recover"));
    }

    private void offerNext(Runnable none) {
        Set<Path> passedOver = Set.copyOf(offered);
        state.threads()
                .run(
                        () -> RecoveryCopy.leftIn(home, passedOver)
                                .map(copy -> new Find(copy, copy.origin(), copy.file())),
                        found -> found.ifPresentOrElse(this::ask, none),
                        state.errors().about("Could not look for unsaved work"));
    }

    private void ask(Find find) {
        offered.add(find.file().path());
        String when = WHEN.format(Instant.ofEpochMilli(find.file().modified()).atZone(ZoneId.systemDefault()));
        user.accept(new Question(
                "Recover your work on " + find.origin().title() + "?",
                "Evenroute ended before it was saved, and kept a copy at " + when
                        + ". Recovering it changes no file until you save.",
                new Answer("Recover", () -> state.document().beforeLeaving(() -> recover(find), find.copy()::release)),
                new Answer("Discard", () -> goOnAfter(find.copy()::discard)),
                new Answer("Not now", () -> goOnAfter(find.copy()::release))));
    }

    private void goOnAfter(Runnable slow) {
        state.threads().background().execute(() -> {
            slow.run();
            state.threads().window().execute(this::offer);
        });
    }

    private void recover(Find find) {
        RecoveryCopy copy = find.copy();
        loader.openContents(Source.named(find.origin().source()), () -> read(find), () -> {
            state.document().markUnsaved();
            autosave.adopt(copy);
            state.status().set("Recovered your work on " + find.origin().title() + " · not saved yet");
        });
    }

    private FileContents read(Find find) {
        try {
            return find.copy().read(state.methods());
        } catch (BadInputException refusal) {
            find.copy().release();
            throw new BadInputException(
                    refusal.getMessage() + " It is the recovery copy, "
                            + find.file().path() + ".",
                    refusal);
        }
    }
}
