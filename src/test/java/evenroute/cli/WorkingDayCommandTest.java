package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import evenroute.app.export.Exporting;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.format.AtomicFile;
import evenroute.format.json.WorkWriter;
import evenroute.library.Evenroute;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.testing.FrozenWork;
import evenroute.testing.PublicData;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkingDayCommandTest {
    /**
     * A km takes a minute. The van holds one order, so it leaves at 480, serves a from 490 to 500, reloads from 510 to
     * 530, serves b from 550 to 560, and is back at 580 but for a break of 30 at 560. That is 60 km and €110. Stop c
     * would take 200 km more, and the courier takes €15.
     */
    private static final String DAY = """
            {"version": 2, "name": "Two trips", "date": "2027-03-01", "currency": "EUR", "travel": {"speed": 60},
             "depots": [{"id": "yard", "x": 0, "y": 0}],
             "stops": [{"id": "a", "x": 10, "y": 0, "demand": 10, "service": 10, "to": "08:10"},
                       {"id": "b", "x": 0, "y": 20, "demand": 10, "service": 10},
                       {"id": "c", "x": -100, "y": 0, "demand": 10, "fee": 15}],
             "fleet": [{"id": "van", "capacity": 10, "from": "08:00", "to": "18:00", "reload": {"minutes": 20},
                        "breaks": [{"minutes": 30, "from": "09:20", "to": "09:20"}],
                        "cost_per_vehicle": 50, "cost_per_distance": 1}]}
            """;

    private static final Plan TWO_TRIPS =
            new Plan(List.of(Route.calling("van", List.of("a", "yard", "b"), "yard"::equals)));

    @TempDir
    private Path folder;

    private Path day;

    @BeforeEach
    void writeTheDay() throws IOException {
        day = write("day.json", DAY);
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private Outcome solve(Object... options) {
        return Outcome.of(Stream.concat(Stream.of("solve", day, "--iterations=200", "--threads=1"), Stream.of(options))
                .toArray());
    }

    private List<Plan> plansIn(Path file) {
        return Evenroute.openPlans(file, Evenroute.open(day).problem());
    }

    @Test
    void aStopLeftToACourierIsNoShortfallWhenCostIsMinimised() throws IOException {
        Outcome checked =
                Outcome.of("check", day, write("plan.sol", "Route #1: 1 0 2\nCost 125\n"), "--objectives=cost");

        assertThat(checked.status()).isZero();
        assertThat(checked.out())
                .contains("Stop c is left to a courier, for a fee of €15.", "125.00", "which is its cost")
                .containsPattern("Stops +Trips +Distance +Duration +Work +Waiting +Breaks")
                .containsPattern("van +2 +2 +60.00 +130.0 +100.0 +0.0 +30.0 +20.00 +08:00 +10:10 +110.00")
                .doesNotContain("unserved");
    }

    @Test
    void itIsAShortfallWhenDistanceIs() throws IOException {
        Outcome checked = Outcome.of("check", day, write("plan.sol", "Route #1: 1 0 2\n"));

        assertThat(checked.status()).isEqualTo(ExitStatus.FALLS_SHORT);
        assertThat(checked.out()).contains("Stop c is unserved.", "With --objectives cost");
    }

    @Test
    void theResultFileHoldsTheTimetableTheMoneyAndTheSearch() throws IOException {
        Path out = folder.resolve("front.json");
        Outcome solved = solve("--objectives=cost", "--pick=cheapest", "--seed=7", "--out", out);
        JsonNode result = new ObjectMapper().readTree(out.toFile());
        JsonNode route = result.at("/plans/0/routes/0");

        assertThat(solved.status()).isZero();
        assertThat(result.at("/method").asText()).isEqualTo("evenroute");
        assertThat(result.at("/seed").asInt()).isEqualTo(7);
        assertThat(result.at("/plans/0/cost").asDouble()).isEqualTo(125);
        assertThat(result.at("/plans/0/unserved/0/fee").asDouble()).isEqualTo(15);
        assertThat(route.at("/work").asDouble()).isEqualTo(100);
        assertThat(route.at("/waiting").asDouble(-1)).isZero();
        assertThat(route.at("/activities"))
                .map(at -> at.path("type").asText() + " " + at.path("id").asText("-") + " "
                        + at.path("start").asInt() + " " + at.path("end").asInt())
                .containsExactly(
                        "start yard 480 480",
                        "stop a 490 500",
                        "reload yard 510 530",
                        "stop b 550 560",
                        "break - 560 590",
                        "end yard 610 610");
        assertThat(result.at("/version").asInt()).isEqualTo(2);
        assertThat(plansIn(out)).containsExactly(TWO_TRIPS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out", "sol"})
    void aFileThatWasMadeForCostIsCheckedSoUnlessToldOtherwise(String kind) {
        Path plan = folder.resolve("made." + kind);
        solve("--objectives=cost", "--" + kind, plan);

        assertThat(Outcome.of("check", day, plan).status()).isZero();
        assertThat(Outcome.of("check", day, plan, "--objectives=distance").status())
                .isEqualTo(ExitStatus.FALLS_SHORT);
    }

    @Test
    void theLibrarysScheduleNamesTheCourierWhenCostIsItsGoal() {
        Scenario scenario = Evenroute.open(day);
        Path file = folder.resolve("day.csv");
        Evenroute.writeSchedule(
                file,
                scenario,
                Evenroute.judge(scenario.problem(), TWO_TRIPS),
                Goal.DEFAULT.minimising(Objective.COST));

        assertThat(file).content(StandardCharsets.UTF_8).contains("Left to a courier for €15.");
    }

    @Test
    void aLockAndABaselineKeepTheirReloadsWhenSaved() throws IOException {
        String route =
                "{\"vehicle\": \"van\", \"stops\": [\"a\", \"b\"], \"reloads\": [{\"after\": 1, \"depot\": \"yard\"}]}";
        String held =
                "\"locks\": [" + route + "], \"baselines\": [{\"name\": \"Usual\", \"routes\": [" + route + "]}], ";
        Scenario read = Evenroute.open(write("day.json", DAY.replace("\"depots\"", held + "\"depots\"")));
        Path saved = folder.resolve("saved.json");
        Exporting.problem(saved, read);

        assertThat(Evenroute.open(saved)).isEqualTo(read);
        assertThat(read.baselines().get(0).plan()).isEqualTo(TWO_TRIPS);
        assertThat(read.problem().pins().locks().get("van").on("van"))
                .isEqualTo(TWO_TRIPS.routes().get(0));
        assertThat(solve().status()).isZero();
    }

    @Test
    void savedWorkKeepsItsPlansReloads() throws IOException {
        Work frozen = Opening.contentsOf(
                        write("frozen.evenroute", FrozenWork.inVersion(1)).toString(), OpenOptions.DEFAULTS)
                .work()
                .orElseThrow();
        Picks picks = new Picks(List.of(), List.of(new NamedPlan("By hand", TWO_TRIPS)));
        Work work = new Work(Evenroute.open(day), frozen.setup(), List.of(), picks, OnShow.NOTHING);
        Path again = folder.resolve("day.evenroute");
        AtomicFile.write(again, out -> WorkWriter.write(work, out));

        assertThat(plansIn(again)).containsExactly(TWO_TRIPS);
    }

    @Test
    void distanceIsMinimisedUnlessToldAndTheReportSaysSo() {
        assertThat(solve().out()).contains("but distance is minimised").containsPattern("van +3 +3 +260.00");
        assertThat(solve("--objectives=distance").out()).doesNotContain("but distance is minimised");
    }

    @Test
    void aPublishedMethodNamesWhatItCannotHandle() {
        Outcome refused = solve("--method=savings", "--objectives=cost");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("breaks", "reloading", "minimising cost");
    }

    @Test
    void costCannotBeMinimisedWhereNothingHasOne() {
        assertThat(Outcome.of("solve", "clustered-25", "--objectives=cost").err())
                .contains("no vehicle has any");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "sol"})
    void anExportReadsBackWithItsReloads(String kind) throws IOException {
        Path file = folder.resolve("exported." + kind);
        Outcome.of("export", day, write("plan.sol", "Route #1: 0 1 0 2 0\n"), "--" + kind, file);

        assertThat(plansIn(file)).containsExactly(TWO_TRIPS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vehicle,id|van,yard|van,a|van,yard|van,b|van,yard",
                "vehicle,sequence,id|van,1,a|van,3,b|van,0,yard|van,2,yard|van,4,yard",
                "vehicle,sequence,id|van,,yard|van,1,a|van,,yard|van,2,b|van,,yard",
                "vehicle,sequence,activity,id|van,,break,|van,2,reload,yard|van,3,stop,b|van,1,stop,a",
                "vehicle,id,activity|van,a,break|van,yard,|van,b,reload"
            })
    void aDepotsRowBetweenStopsIsAReload(String rows) throws IOException {
        assertThat(plansIn(write("by-hand.csv", rows.replace('|', '\n') + "\n")))
                .containsExactly(TWO_TRIPS);
    }

    @Test
    void aReloadWithAStopsNumberIsRefused() throws IOException {
        Path file =
                write("by-hand.csv", "vehicle,sequence,activity,id\nvan,1,stop,a\nvan,1,reload,yard\nvan,2,stop,b\n");

        assertThatThrownBy(() -> plansIn(file)).hasMessageContainingAll("line 3", "same sequence number");
    }

    @Test
    void activitiesThatReloadMustHaveTheRoutesStops() throws IOException {
        Path file = write("edited.json", """
                {"plans": [{"routes": [{"vehicle": "van", "stops": ["b", "a"], "activities": [
                  {"type": "stop", "id": "a"}, {"type": "reload", "id": "yard"}, {"type": "stop", "id": "b"}]}]}]}
                """);

        assertThatThrownBy(() -> plansIn(file)).hasMessageContaining("Make the two agree");
    }

    /** VROOM's own costs, which count distance and vehicles. */
    @ParameterizedTest
    @CsvSource({"courier-60, 383.99", "wholesale-60, 397.54"})
    void anotherSolversPlanIsAcceptedAtItsCost(String name, String cost) {
        assertAccepted(Path.of("src/test/resources/evenroute/days", name + ".json"), cost);
    }

    @ParameterizedTest
    @CsvSource({
        "courier-120, 784.94",
        "courier-300, 1702.62",
        "wholesale-120, 807.88",
        "wholesale-250, 1378.57",
        "wholesale-500, 2813.66"
    })
    void soAreItsPlansForLargerDays(String name, String cost) {
        assertAccepted(PublicData.file("days/" + name + ".json"), cost);
    }

    private static void assertAccepted(Path day, String cost) {
        Outcome checked = Outcome.of("check", day, day.toString().replace(".json", ".vroom.json"), "--objectives=cost");

        assertThat(checked.out()).contains(" " + cost + " ", "serves every stop and breaks no rule");
        assertThat(checked.status()).isZero();
    }

    /** The same day, but for the fee, as a bare list with every rule given as an option. */
    private Outcome checkList(String... rules) throws IOException {
        Path list = write("list.csv", "id,x,y,demand,service,to\nyard,0,0,,,\na,10,0,10,10,08:10\nb,0,20,10,10,\n");
        Path plan = write("plan.sol", "Route #1: 1 0 2\n");
        Stream<Object> fleet = Stream.of(
                "check",
                list,
                plan,
                "--depot=yard",
                "--speed=60",
                "--vehicles=1",
                "--capacity=10",
                "--shift=08:00-18:00");
        return Outcome.of(Stream.concat(fleet, Stream.of(rules)).toArray());
    }

    /** 50 for the van, 60 km at 1, two hours at 30, and ten minutes at 60. */
    @Test
    void aListsVehiclesTakeTheirRulesAndCostsFromOptions() throws IOException {
        Outcome checked = checkList(
                "--reload=20",
                "--break=30 at 09:20",
                "--cost-per-vehicle=50",
                "--cost-per-km=1",
                "--cost-per-hour=30",
                "--overtime-after=120",
                "--cost-per-overtime-hour=60",
                "--currency=EUR");

        assertThat(checked.status()).isZero();
        assertThat(checked.out())
                .containsPattern("2 +2 +60.00 +130.0 +100.0 +0.0 +30.0 +20.00 +08:00 +10:10 +180.00")
                .contains("€");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--max-reloads=0", "--max-stops=1", "--margin=1"})
    void aLimitGivenAsAnOptionIsJudged(String limit) throws IOException {
        assertThat(checkList("--reload=20").status()).isZero();
        assertThat(checkList("--reload=20", limit).status()).isEqualTo(ExitStatus.FALLS_SHORT);
    }

    /** The route drives for 60 minutes, and works for 100. */
    @ParameterizedTest
    @CsvSource({
        "15, 100.0",
        "15 after 1.5 h, 115.0",
        "15 after 90 driving, 100.0",
        "15 min after 45 driving, 115.0",
        "15 at 09:00-09:30, 115.0"
    })
    void aBreakIsTakenOnlyIfItFallsDue(String rest, String duration) throws IOException {
        assertThat(checkList("--reload=20", "--break=" + rest).out()).containsPattern("2 +2 +60.00 +" + duration);
    }

    @ParameterizedTest
    @CsvSource({
        "--break=lunch, is not a break",
        "--break=500, is not the length of a break",
        "--break=30 at 19:00-20:00, outside every vehicle's shift",
        "--max-reloads=2, --reload 20"
    })
    void aRuleThatCannotBeUsedIsRefusedWithItsRemedy(String option, String message) throws IOException {
        Outcome refused = checkList(option);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }

    /** Tables mark a pair with no road by a huge number. */
    @Test
    void aLegOfCountlessBreaksIsJudgedLikeAnyOther() throws IOException {
        write("day.json", DAY.replace("\"x\": -100", "\"x\": -1e12"));
        Outcome checked = Outcome.of(
                "check", day, write("plan.sol", "Route #1: 3\n"), "--break=30", "--break=15 after 2 h driving");

        assertThat(checked.status()).isEqualTo(ExitStatus.FALLS_SHORT);
        assertThat(checked.out()).contains("breaks a rule");
    }

    @Test
    void anOptionTakesAFilesBreaksAway() throws IOException {
        assertThat(Outcome.of("check", day, write("plan.sol", "Route #1: 1 0 2\n"), "--break=none")
                        .out())
                .containsPattern("van +2 +2 +60.00 +100.0");
    }
}
