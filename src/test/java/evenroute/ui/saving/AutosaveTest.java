package evenroute.ui.saving;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.saving.RecoveryCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs no crash to show. {@link CrashTest} has the rest. */
class AutosaveTest {
    @TempDir
    Path settings;

    private SavingFixture mine;

    @BeforeEach
    void sitDown() {
        mine = new SavingFixture(settings);
    }

    @AfterEach
    void leave() {
        mine.autosave.close();
    }

    private List<Path> copies() throws IOException {
        try (Stream<Path> files = Files.walk(settings)) {
            return files.filter(file -> file.endsWith("work.evenroute")).toList();
        }
    }

    /** As a window that crashed leaves it. Returns the copy's file. */
    private Path leaveBehind(String name) {
        SavingFixture crashed = new SavingFixture(settings.resolve("elsewhere"));
        crashed.shortlist(name);
        RecoveryCopy copy = RecoveryCopy.createIn(settings.resolve("recovery"));
        copy.keep(crashed.work(), new RecoveryCopy.Origin(name, "line", Optional.empty()));
        copy.release();
        return copy.file().path();
    }

    @Test
    void thereIsACopyOnlyWhileTheWorkIsUnsavedAndItIsWrittenInTheBackground() throws IOException {
        mine.fixture.holdsWork = true;
        mine.shortlist("First");
        mine.letTimePass();
        mine.shortlist("Second");
        mine.letTimePass();
        assertThat(copies()).isEmpty();

        mine.fixture.releaseWork();
        assertThat(copies()).map(mine::workIn).containsExactly(mine.work());

        mine.saveAs(settings.resolve("day.evenroute"));
        mine.letTimePass();
        assertThat(copies()).isEmpty();
    }

    @Test
    void aWindowThatIsClosedLeavesNothing() {
        mine.shortlist("First");
        mine.letTimePass();
        mine.shortlist("Second");

        mine.autosave.close();
        mine.letTimePass();

        assertThat(settings.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void aCopyIsKeptUntilItIsDiscarded() throws IOException {
        Path older = Files.setLastModifiedTime(leaveBehind("Older"), FileTime.fromMillis(0));
        Path newer = leaveBehind("Newer");

        mine.recovery.offer();
        assertThat(mine.questions.element().heading()).contains("Newer");
        mine.answer("Not now");
        mine.answer("Discard");
        assertThat(mine.questions).isEmpty();
        assertThat(older).doesNotExist();

        mine.recovery.offerAgain();
        mine.answer("Recover");
        mine.letTimePass();
        assertThat(mine.shortlisted()).isEqualTo("Newer");
        assertThat(mine.title()).startsWith("*");
        assertThat(copies()).containsExactly(newer);
    }

    @Test
    void recoveringOverUnsavedWorkAsksAboutThatFirst() throws IOException {
        leaveBehind("Lost");
        mine.shortlist("Present");
        mine.letTimePass();

        mine.recovery.offerAgain();
        mine.answer("Recover");
        mine.answer("Don't save");
        mine.letTimePass();

        assertThat(mine.shortlisted()).isEqualTo("Lost");
        assertThat(copies()).map(mine::workIn).containsExactly(mine.work());
    }

    @Test
    void aDamagedCopyIsNamedAndLeft() throws IOException {
        Path copy = Files.writeString(leaveBehind("Lost"), "{\"format\": \"evenroute-work\", ");

        mine.recovery.offer();
        mine.answer("Recover");

        assertThat(mine.fixture.errors).singleElement().asString().contains("cut short", copy.toString());
        assertThat(copy).exists();
    }

    @Test
    void anAutosaveThatCannotWriteSaysSoOnceAndKeepsTrying() throws IOException {
        Path inTheWay = Files.createFile(settings.resolve("recovery"));
        for (String name : List.of("First", "Second")) {
            mine.shortlist(name);
            mine.letTimePass();
        }
        assertThat(mine.fixture.errors).singleElement().asString().contains("Autosave is not working");

        Files.delete(inTheWay);
        mine.shortlist("Third");
        mine.letTimePass();
        assertThat(copies()).hasSize(1);
    }
}
