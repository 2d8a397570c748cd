package evenroute.app.saving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.app.Methods;
import evenroute.app.edit.DayChanges;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.open.Samples;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.json.WorkReader;
import evenroute.model.BadInputException;
import evenroute.model.Baseline;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.TravelTable;
import evenroute.solver.Settings;
import evenroute.solver.Trace;
import evenroute.testing.FrozenWork;
import evenroute.testing.RandomProblems;
import evenroute.testing.TinyTown;
import evenroute.workspace.KeptRun;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WorkFilesTest {
    private static final String FIRST = FrozenWork.inVersion(1);

    @TempDir
    Path folder;

    static IntStream versions() {
        return IntStream.rangeClosed(1, WorkReader.VERSION);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void everyVersionOpensAndLosesNothingWhenSavedAgain(int version) throws IOException {
        Work work = open(FrozenWork.inVersion(version));

        assertThat(savedAndOpened(work)).isEqualTo(work);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void workIsWrittenInTheLowestVersionThatHoldsItAndAsThatAlwaysWas(int version) throws IOException {
        String frozen = FrozenWork.inVersion(version);

        savedAndOpened(open(frozen));

        assertThat(Files.readString(file())).isEqualTo(frozen);
    }

    @Test
    void aDayOnRoadsKeepsItsShapesAndIsWrittenAsItWas() throws IOException {
        Work work = open(FrozenWork.onRoadsInVersion(1));
        Problem day = work.scenario().problem();

        assertThat(day.pathBetween(
                        day.stops().get(0).place(), day.depots().get(0).place()))
                .containsSubsequence(TinyTown.at(1, 0), TinyTown.at(0, 0));
        assertThat(savedAndOpened(work)).isEqualTo(work);
        assertThat(Files.readString(file())).isEqualTo(FrozenWork.onRoadsInVersion(1));
    }

    @Test
    void versionOneMeansWhatItAlwaysDid() throws IOException {
        Work work = open(FIRST);
        Problem problem = work.scenario().problem();
        Judge judge = new Judge(problem);

        assertThat(problem.name()).isEqualTo("Łódź, Monday");
        assertThat(problem.pins().vehicleOf("b")).contains("van-1");
        assertThat(work.scenario().baselines().get(0).statedDurations()).isEqualTo(Map.of("van-1", 45.0));
        assertThat(work.setup().seed()).isEqualTo(123456789012345678L);
        assertThat(work.setup().goal().tolerances()).isEqualTo(Map.of(Resource.LOAD, 500.0));
        assertThat(work.runs()).extracting(KeptRun::status).containsExactly(Run.Status.STOPPED, Run.Status.FINISHED);
        // One van: 5 + 3 + 14.5 + 10. Two: 5 + 3 + 8, and 10 + 10.
        assertThat(work.shownRun().orElseThrow().judgedBy(judge).front().plans())
                .extracting(JudgedPlan::distance)
                .containsExactly(32.5, 36.0);
        // 5 + 6, and 10 + 14.5 + 8, with b away from the van that it is pinned to.
        JudgedPlan mine = judge.judge(work.picks().edited().get(0).plan());
        assertThat(mine.distance()).isEqualTo(43.5);
        assertThat(mine.violations()).hasSize(1);
    }

    @Test
    void anyWorkReadsBackAsItWas() {
        for (int seed = 0; seed < 60; seed++) {
            Work work = randomWork(seed);

            assertThat(savedAndOpened(work)).as("seed %d", seed).isEqualTo(work);
        }
    }

    @Test
    void aDayAfterACancellationAndASickDriverReadsBackAsItWas() {
        for (String name : List.of(Samples.STORE_CASE, "planned-morning")) {
            Scenario day = Samples.open(name);
            Scenario changed = DayChanges.withoutVehicle(
                    DayChanges.cancelled(day, day.problem().stops().get(0).id()),
                    day.problem().vehicles().get(0).id(),
                    Plan.EMPTY);
            Work work = new Work(changed, Setup.defaultsOf(Methods.byDefault()), List.of(), Picks.NONE, OnShow.NOTHING);

            assertThat(savedAndOpened(work)).as(name).isEqualTo(work);
        }
    }

    @Test
    void everySampleReadsBackAsItWas() {
        for (Samples.Sample sample : Samples.all()) {
            String name = sample.name();
            Work work = new Work(
                    Samples.open(name), Setup.defaultsOf(Methods.byDefault()), List.of(), Picks.NONE, OnShow.NOTHING);

            assertThat(savedAndOpened(work)).as(name).isEqualTo(work);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 1, | \"version\": 99, \"shapes\": 1, | line 3: the file is in version 99",
                "\"shortlist\"   | \"shortlst\"                    | Did you mean \"shortlist\"?",
                "evenroute-work  | another-program                 | not work that Evenroute has saved",
                "pareto-ga       | tabu                            | \"method\" is \"tabu\", but must be one of",
                "\"number\": 3   | \"number\": 1                   | numbered upwards",
                "\"run\": 3      | \"run\": 2                      | the number of one of the runs"
            })
    void aDamagedOrNewerFileIsRefusedByNameAndLeftAsItWas(String sound, String damaged, String cause) {
        String text = FIRST.replaceFirst(sound, damaged);

        assertThatThrownBy(() -> open(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("day.evenroute")
                .hasMessageContaining(cause);
        assertThat(file()).content(StandardCharsets.UTF_8).isEqualTo(text);
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        for (int length = 0; length < FIRST.strip().length(); length += 13) {
            String cut = FIRST.substring(0, length);

            assertThatThrownBy(() -> open(cut))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("day.evenroute");
        }
    }

    @Test
    void noDamageIsTakenForAFaultOfOurs() throws IOException {
        List<String> scraps = List.of("", "null", "[", "{}", "[[1]]", "\"", "-", "1e99", "true", "0", "\"\"", "\0");
        int refused = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            int at = random.nextInt(FIRST.length() - 9);
            try {
                Work work = open(FIRST.substring(0, at)
                        + scraps.get(random.nextInt(scraps.size()))
                        + FIRST.substring(at + random.nextInt(9)));
                work.runs()
                        .forEach(run -> run.judgedBy(new Judge(work.scenario().problem())));
            } catch (BadInputException clear) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aRenamedFileIsKnownByItsContent() throws IOException {
        Path renamed = Files.writeString(folder.resolve("day.bak"), FIRST);

        assertThat(Opening.contentsOf(renamed.toString(), OpenOptions.DEFAULTS).work())
                .contains(open(FIRST));
    }

    @Test
    void savingClearsOldDraftsButNotOneBeingWritten() throws IOException {
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".evenroute-old.tmp")), FileTime.fromMillis(0));
        Files.setLastModifiedTime(Files.createFile(folder.resolve("notes.tmp")), FileTime.fromMillis(0));
        Path killed = Files.createFile(folder.resolve(".evenroute-killed.tmp"));
        Path busy = Files.createFile(folder.resolve(".evenroute-new.tmp"));
        for (Path draft : List.of(killed, busy)) {
            Files.setLastModifiedTime(draft, FileTime.from(Instant.now().minusSeconds(10)));
        }

        try (FileChannel writer = FileChannel.open(busy, StandardOpenOption.WRITE)) {
            writer.lock();
            savedAndOpened(open(FIRST));
        }

        assertThat(folder.toFile().list()).containsOnly("day.evenroute", "notes.tmp", ".evenroute-new.tmp");
    }

    private static Work randomWork(int seed) {
        RandomProblems random = new RandomProblems(seed);
        Problem free = withGapsInBothTables(random.problem(1 + seed % 12));
        Problem problem = free.withPins(random.pins(free, random.anyPlan(free)));
        Plan plan = random.anyPlan(problem);
        Setup setup = new Setup(
                Methods.all().get(seed % Methods.all().size()).name(),
                random.goal().withAnchor(seed % 2 == 0 ? Plan.EMPTY : plan),
                Settings.DEFAULTS.with("population", "1" + seed),
                seed % 3 == 0 ? OptionalDouble.empty() : OptionalDouble.of(seed / 7.0),
                -seed);
        List<NamedPlan> named =
                List.of(new NamedPlan("\"Ζ\"\n\\ 🚚", random.anyPlan(problem)), new NamedPlan("", plan));
        KeptRun run = new KeptRun(
                2,
                Run.Status.FINISHED,
                setup,
                seed / 3.0,
                seed,
                List.of(plan, Plan.EMPTY),
                List.of(new Trace.Generation(seed, 1 / 3.0, 1e-7)),
                named);
        return new Work(
                new Scenario(problem, Map.of(), List.of(new Baseline("Today", plan, Map.of())), "", List.of("Odd")),
                setup,
                List.of(run),
                new Picks(named, named.subList(0, 1)),
                new OnShow(OptionalInt.of(2), Optional.of(new OnShow.Selected(OnShow.Origin.RUN, "", plan))));
    }

    /** A way that one table closes is saved as closed in both, which means the same. */
    private static Problem withGapsInBothTables(Problem problem) {
        if (!(problem.travel() instanceof TravelTable table)) {
            return problem;
        }
        List<Place> places = table.ids().stream().map(Place::withoutPosition).toList();
        Function<ToDoubleBiFunction<Place, Place>, double[][]> rows = leg -> places.stream()
                .map(from -> places.stream()
                        .mapToDouble(to -> leg.applyAsDouble(from, to))
                        .toArray())
                .toArray(double[][]::new);
        return problem.withTravel(
                new TravelTable(table.ids(), rows.apply(table::distance), rows.apply(table::time), false));
    }

    private Path file() {
        return folder.resolve("day.evenroute");
    }

    private Work open(String text) throws IOException {
        return WorkFiles.open(Files.writeString(file(), text), Methods.all());
    }

    private Work savedAndOpened(Work work) {
        WorkFiles.save(file(), work);
        return WorkFiles.open(file(), Methods.all());
    }
}
