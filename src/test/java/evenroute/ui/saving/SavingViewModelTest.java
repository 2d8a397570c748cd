package evenroute.ui.saving;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.VehicleType;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.settings.SettingsViewModel;
import evenroute.ui.state.work.ShownPlan;
import evenroute.ui.state.work.Source;
import evenroute.workspace.NamedPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingViewModelTest {
    @TempDir
    Path folder;

    private SavingFixture mine;
    private Path file;
    private final List<String> outcomes = new ArrayList<>();

    @BeforeEach
    void sitDown() {
        mine = new SavingFixture(folder.resolve("settings"));
        file = folder.resolve("monday.evenroute");
    }

    private void close() {
        mine.state.document().beforeLeaving(() -> outcomes.add("closed"), () -> outcomes.add("stayed"));
    }

    private SavingFixture anotherWindowOn(Path saved) {
        SavingFixture other = new SavingFixture(folder.resolve("settings"));
        other.opening.open(Source.of(saved));
        return other;
    }

    @Test
    void workOpensAsItWasLeft() {
        mine.fixture.open(WorkbenchFixture.withBaseline(WorkbenchFixture.WASTEFUL, Map.of()));
        mine.fixture.solve(WorkbenchFixture.SHORT, WorkbenchFixture.MIDDLE, WorkbenchFixture.FAIR);
        mine.fixture.solve(WorkbenchFixture.SHORT);
        mine.state.show(mine.fixture.runs().get(0));
        mine.fixture.tolerate(Resource.LOAD, 1);
        mine.shortlist("Fair");
        mine.state
                .picked()
                .change(picks -> picks.withEdited(List.of(new NamedPlan("Mine", WorkbenchFixture.WASTEFUL))));
        mine.state.selection().pick(mine.state.picked().edited().getValue().get(0));
        mine.saveAs(file);

        SavingFixture later = anotherWindowOn(file);

        assertThat(later.work()).isEqualTo(mine.work());
        assertThat(later.fixture.front()).containsExactly(WorkbenchFixture.MIDDLE, WorkbenchFixture.FAIR);
        assertThat(later.state.selection().plan().getValue().orElseThrow().kind())
                .isEqualTo(ShownPlan.Kind.EDITED);
        assertThat(later.title()).isEqualTo("monday.evenroute – Evenroute");
        assertThat(later.state.history().toUndo().getValue()).isEmpty();
        assertThat(later.opening.recentFiles().getValue()).containsExactly(file);
    }

    @Test
    void theStarShowsExactlyWhileTheFileLacksSomething() {
        mine.fixture.tolerate(Resource.LOAD, 2);
        assertThat(mine.title()).doesNotStartWith("*");
        mine.fixture.solve(WorkbenchFixture.SHORT, WorkbenchFixture.FAIR);
        assertThat(mine.title()).startsWith("*");

        mine.saveAs(file);
        mine.fixture.pick(WorkbenchFixture.FAIR);
        assertThat(mine.title()).doesNotStartWith("*");

        mine.shortlist("Fair");
        assertThat(mine.title()).isEqualTo("*monday.evenroute – Evenroute");
        mine.fixture.loader.undo();
        assertThat(mine.title()).doesNotStartWith("*");
        mine.fixture.tolerate(Resource.LOAD, 1);
        assertThat(mine.title()).startsWith("*");
    }

    @Test
    void aChangeDuringASaveIsStillUnsaved() {
        mine.shortlist("First");
        mine.fixture.holdsWork = true;
        mine.saveAs(file);
        mine.shortlist("Second");
        close();
        assertThat(mine.questions).isEmpty();

        mine.fixture.releaseWork();

        assertThat(mine.workIn(file).picks().shortlist().get(0).name()).isEqualTo("First");
        assertThat(mine.questions).hasSize(1);
    }

    @Test
    void closingAsksUntilTheWorkIsSavedOrLetGo() {
        close();
        mine.shortlist("Fair");
        close();
        mine.answer("Cancel");
        close();
        mine.answer("Save"); // And then cancels the choice of a file.
        close();
        mine.answer("Don't save");
        assertThat(outcomes).containsExactly("closed", "stayed", "stayed", "closed");

        mine.chosen.file = file;
        close();
        mine.answer("Save");

        assertThat(outcomes).hasSize(5).endsWith("closed");
        assertThat(mine.workIn(file)).isEqualTo(mine.work());
    }

    @Test
    void aSaveThatFailsKeepsTheWindowOpenAndTheWorkUnsaved() {
        mine.shortlist("Fair");
        mine.chosen.file = folder.resolve("unplugged/monday.evenroute");

        close();
        mine.answer("Save");

        assertThat(outcomes).containsExactly("stayed");
        assertThat(mine.fixture.errors).singleElement().asString().contains("not saved", "no folder");
        assertThat(mine.title()).startsWith("*");
    }

    @Test
    void editsWithErrorsAreWorthAQuestion() {
        mine.state.unfinishedEdit().set("Mend the Stops tab.");

        close();

        assertThat(mine.questions.element().message()).contains("while they have errors");
    }

    @Test
    void anotherProblemAsksFirstAndIsNeverSavedOverTheLastOnesFile() {
        mine.saveAs(file);
        mine.shortlist("Fair");
        mine.opening.open(Source.named("clustered-25"));
        mine.answer("Cancel");
        mine.fixture.loader.keepFirst(OptionalInt.of(2));
        mine.answer("Cancel");
        assertThat(mine.shortlisted()).isEqualTo("Fair");

        mine.opening.open(Source.named("clustered-25"));
        mine.answer("Save");
        mine.chosen.file = null;
        mine.saving.save();

        assertThat(mine.work().scenario().problem().stops()).hasSize(25);
        assertThat(mine.workIn(file).picks().shortlist()).hasSize(1);
    }

    @Test
    void aNewerFileLeavesTheOpenWorkAndItsFileAsTheyWere() throws IOException {
        mine.saveAs(file);
        Path newer = Files.writeString(
                folder.resolve("next.evenroute"), "{\"format\": \"evenroute-work\", \"version\": 1000}");

        mine.opening.open(Source.of(newer));

        assertThat(mine.fixture.errors).singleElement().asString().contains("next.evenroute", "newer Evenroute");
        assertThat(mine.title()).isEqualTo("monday.evenroute – Evenroute");
    }

    @Test
    void whatAnotherWindowSavedIsNotReplacedUnasked() {
        mine.saveAs(file);
        SavingFixture other = anotherWindowOn(file);
        other.shortlist("Theirs");
        other.saving.save();

        mine.shortlist("Mine");
        mine.saving.save();
        assertThat(mine.questions.element().heading()).isEqualTo("monday.evenroute has changed");
        assertThat(mine.workIn(file)).isEqualTo(other.work());

        mine.answer("Replace");
        assertThat(mine.workIn(file)).isEqualTo(mine.work());
    }

    @Test
    void aNameGetsItsEndingAndIfThatIsTakenTheUserIsAsked() throws IOException {
        Files.writeString(file, "last week");

        mine.saveAs(folder.resolve("monday"));
        assertThat(mine.questions.element().heading()).isEqualTo("monday.evenroute already exists");
        mine.chosen.file = folder.resolve("orders.csv");
        mine.answer("Save as…");

        assertThat(file).hasContent("last week");
        assertThat(folder.resolve("orders.csv.evenroute")).exists();
    }

    @Test
    void milesChangeTheWordsAndNotTheWork() {
        // 160.9344 km is 100 miles, and the far stop is 200 km there and back.
        Problem line = WorkbenchFixture.LINE.problem();
        mine.fixture.open(
                Scenario.of(line.withFleet(List.of(new VehicleType(SmallProblems.VAN.withMaxDistance(160.9344), 4)))));
        new SettingsViewModel(mine.state, mine.fixture.loader); // Its fields show rounded miles.
        mine.fixture.tolerate(Resource.DISTANCE, 10);
        mine.shortlist("Fair");
        mine.saveAs(file);

        mine.fixture.loader.useScale(DistanceScale.MILES);

        assertThat(mine.state.picked().shortlist().getValue().get(0).judged().violations())
                .extracting(Violation::message)
                .anyMatch(message -> message.contains("drives 124.27 mi, 24.27 mi more than its limit of 100 mi"));
        assertThat(mine.title()).doesNotStartWith("*");
    }
}
