package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.saving.WorkFiles;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Violation;
import evenroute.library.Dispatch;
import evenroute.library.Evenroute;
import evenroute.library.Planner;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.internal.Keywords;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Setup;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DayUnderWayCommandTest {
    /** A km takes a minute, and a stop ten. East serves a, b and c, at 10, 20 and 30 km; west serves w. */
    private static final String DAY = """
            {"version": 2, "date": "2027-03-01", "travel": {"speed": 60},
             "depots": [{"id": "yard", "x": 0, "y": 0}],
             "stops": [{"id": "a", "x": 10, "y": 0, "demand": 2, "service": 10, "to": "08:15"},
                       {"id": "b", "x": 20, "y": 0, "demand": 2, "service": 10},
                       {"id": "c", "x": 30, "y": 0, "demand": 2, "service": 10, "to": "12:00"},
                       {"id": "w", "x": -10, "y": 0, "demand": 2, "service": 10}],
             "fleet": [{"id": "east", "capacity": 6, "from": "08:00", "to": "14:00", "reload": {"minutes": 5} %s},
                       {"id": "west", "capacity": 6, "from": "08:00", "to": "14:00", "reload": {"minutes": 5}}]
             %s}
            """;

    private static final String HELD = """
            {"plans": [{"routes": [{"vehicle": "east", "stops": ["a", "b", "c"]}, {"vehicle": "west", "stops": ["w"]}]}]}
            """;
    private static final String WEST_IS_OUT = "{'vehicle': 'west', 'left': '08:00', 'done': ['w']}";

    @TempDir
    private Path folder;

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content.replace('\'', '"'));
    }

    private Path day(String ofEast, String ofDay) throws IOException {
        return write("day.json", DAY.formatted(ofEast, ofDay));
    }

    private static String progress(String now, String... vehicles) {
        return ", 'progress': {'now': '" + now + "', 'vehicles': [" + String.join(", ", vehicles) + "]}";
    }

    private Path dayAt(String now, String... vehicles) throws IOException {
        return day("", progress(now, vehicles));
    }

    private static Outcome solve(Path day, Object... options) {
        return Outcome.of(Stream.concat(
                        Stream.of("solve", day, "--objectives=distance", "--iterations=300", "--threads=1"),
                        Stream.of(options))
                .toArray());
    }

    private Outcome planAgain(Object... news) throws IOException {
        return solve(
                day("", ""),
                Stream.concat(Stream.of("--held", write("held.json", HELD), "--pick=fewest-changes"), Stream.of(news))
                        .toArray());
    }

    private static JudgedPlan shortest(Path day) {
        return Planner.of(Evenroute.open(day))
                .withGoal(Goal.DEFAULT.withObjectives(Objective.DISTANCE))
                .withIterations(200)
                .withThreads(1)
                .solve()
                .first();
    }

    /** Such as "stop b 550", and with "done" before what is. */
    private static List<String> timetable(JudgedPlan plan, String vehicle) {
        return plan.routes().stream()
                .filter(route -> route.vehicle().id().equals(vehicle))
                .flatMap(route -> route.activities().stream())
                .map(at -> (at.isDone() ? "done " : "") + Keywords.of(at.type())
                        + at.place().map(place -> " " + place.id()).orElse("") + " " + Math.round(at.start()))
                .toList();
    }

    @Test
    void aVehicleGoesOnFromItsLastStopAndReloadsForGoodsThatAreNotOnBoard() throws IOException {
        JudgedPlan plan = shortest(dayAt(
                "08:30",
                "{'vehicle': 'east', 'left': '08:00', 'done': ['a'], 'on_board': ['b', 'c'], 'free_at': '09:00'}",
                "{'vehicle': 'west', 'out_of_action': true}"));

        assertThat(timetable(plan, "east")).hasSize(7).startsWith("done start yard 480", "done stop a 490");
        // Out to c and back is 60 km, and w 20 more. It stood for 40 min, drove 80, served for 40 and reloaded for 5.
        assertThat(plan.routes().get(0).route().calls()).endsWith("yard", "w");
        assertThat(plan.distance()).isEqualTo(80);
        assertThat(plan.time()).isEqualTo(165);
        assertThat(plan.waiting()).isEqualTo(40);
    }

    @Test
    void strandedGoodsAreFetchedWhereTheirVehicleStands() throws IOException {
        Path day = dayAt(
                "09:00",
                "{'vehicle': 'east', 'left': '08:00', 'done': ['a', 'b'], 'on_board': ['c'], 'out_of_action': true}",
                WEST_IS_OUT);
        JudgedPlan plan = shortest(day);

        assertThat(timetable(plan, "east"))
                .containsExactly("done start yard 480", "done stop a 490", "done stop b 510");
        assertThat(timetable(plan, "west"))
                .containsExactly("done start yard 480", "done stop w 490", "fetch b 570", "stop c 585", "end yard 625");
        solve(day, "--out", folder.resolve("out.json"));
        assertThat(Files.readString(folder.resolve("out.json")))
                .contains("{'type': 'fetch', 'id': 'b', 'from': 'east', 'orders': ['c'], 'start': 570.000"
                        .replace('\'', '"'));
        assertThat(Outcome.of("check", day, folder.resolve("out.json")).status())
                .isZero();
    }

    @Test
    void replacedGoodsAreLoadedAnewAtTheDepot() throws IOException {
        JudgedPlan plan = shortest(dayAt(
                "09:00",
                "{'vehicle': 'east', 'left': '08:00', 'done': ['a', 'b'], 'on_board': ['c'], 'out_of_action': true, 'goods': 'replace'}",
                WEST_IS_OUT));

        assertThat(timetable(plan, "west")).endsWith("reload yard 550", "stop c 585", "end yard 625");
    }

    @Test
    void anOverdueBreakIsTakenAtOnceAndOneThatWasTakenCounts() throws IOException {
        String lunch = ", 'breaks': [{'minutes': 30, 'from': '09:00', 'to': '09:30'}]";
        String east = "{'vehicle': 'east', 'left': '08:00', 'done': ['a', 'b'], 'on_board': ['c'], 'breaks_taken': %d}";

        JudgedPlan overdue = shortest(day(lunch, progress("10:00", east.formatted(0), WEST_IS_OUT)));
        assertThat(timetable(overdue, "east")).endsWith("break 600", "stop c 640", "end yard 680");
        assertThat(overdue.flags()).extracting(Violation::rule).containsExactly(Violation.Rule.BREAK);

        JudgedPlan rested = shortest(day(lunch, progress("10:00", east.formatted(1), WEST_IS_OUT)));
        assertThat(timetable(rested, "east")).endsWith("done break 540", "stop c 610", "end yard 650");
        assertThat(rested.flags()).isEmpty();
    }

    @Test
    void aLateStopAndAVehicleThatCannotGetHomeInTimeAreFlaggedAndTheRestIsPlanned() throws IOException {
        Path day = dayAt(
                "13:00",
                "{'vehicle': 'east', 'left': '08:30', 'done': ['a', 'c'], 'on_board': ['b'], 'free_at': '13:50'}");
        JudgedPlan plan = shortest(day);

        assertThat(plan.flags())
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.WINDOW, Violation.Rule.SHIFT);
        assertThat(plan.unserved()).extracting(Stop::id).containsExactly("b");
        assertThat(timetable(plan, "west")).startsWith("start yard 780", "stop w 790");
        assertThat(solve(day).status()).isEqualTo(3);
    }

    @Test
    void aLockedStopThatIsLateIsFlaggedAndOthersFollowIt() throws IOException {
        Path day = day(
                "",
                ", 'locks': [{'vehicle': 'east', 'stops': ['b', 'a']}], 'pins': [{'stop': 'c', 'vehicle': 'east'}]");

        assertThat(shortest(day).unserved()).isEmpty();
        assertThat(solve(day).status()).isEqualTo(3);
        assertThat(solve(day).out()).contains("Flagged: Vehicle east reaches stop a at 08:40, 25 min after");
    }

    @Test
    void aLockMayHoldAPickupWithoutItsDeliveryButNotTheOtherWayRound() throws IOException {
        String locked =
                ", 'shipments': [{'pickup': 'b', 'delivery': 'w', 'load': 1}], 'locks': [{'vehicle': 'east', 'stops': ['%s']}]";

        assertThat(shortest(day("", locked.formatted("b"))).plan().vehicleByStop())
                .containsEntry("w", "east");
        assertThat(solve(day("", locked.formatted("w"))).err())
                .contains("without the shipment from stop b", "Lock its pickup too");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'on_board': ['b']                        | 'on_board': ['b'] | Stop b is on board both east and west
            'done': ['a']                            | 'done': ['a']     | Stop a is done by east, and again by west
            'done': ['a']                            | 'on_board': ['a'] | Stop a is done by east, and still on board west
            'done': ['z']                            | 'done': []        | must be the id of one of the stops
            'left': '11:00'                          | 'done': []        | Vehicle east has left later than now
            'left': '09:00', 'free_at': '08:00'      | 'done': []        | Vehicle east is free before it left
            'goods': 'replace'                       | 'done': []        | is for a vehicle that is out of action
            'done': ['a', 'b'], 'times': ['09:00']   | 'done': []        | for each of the 2 calls
            """)
    void progressThatContradictsItselfIsNamedAndNothingIsWritten(String east, String west, String message)
            throws IOException {
        Outcome refused = solve(
                dayAt("10:00", "{'vehicle': 'east', " + east + "}", "{'vehicle': 'west', " + west + "}"),
                "--out",
                folder.resolve("out.json"));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("day.json", message);
        assertThat(folder.resolve("out.json")).doesNotExist();
    }

    @Test
    void thePapersMethodsRefuseProgressByName() throws IOException {
        assertThat(Outcome.of("solve", dayAt("07:00"), "--method=savings").err())
                .contains("a day under way");
    }

    @Test
    void withNoNewsNothingChanges() throws IOException {
        assertThat(planAgain("--now=08:25").out())
                .contains("No driver's route changes.")
                .doesNotContain("time has moved");
    }

    @Test
    void eachDriverIsToldWhatChangesAndTheDayGoesOnFromItsFile() throws IOException {
        Path told = folder.resolve("changes.txt");
        Path next = folder.resolve("next.json");
        planAgain("--now=08:15", "--out-of-action=east", "--cancel=b", "--changes", told, "--write-day", next);

        // West is free at w at 08:20, at a 20 min later, loads for 5, and drives 20 to c.
        assertThat(told).hasContent("""
                Vehicle east, changes at 08:15:
                - Cancelled: b
                - Skip c: west takes it
                No more calls today.

                Vehicle west, changes at 08:15:
                - Fetch c from east, who is at a, at 08:40, next
                - Add c at 09:05, after the fetch
                Next: a at 08:40. Back at 09:45.

                Customers whose time has moved:
                - c: now 09:05, was 08:50
                """);
        assertThat(solve(next, "--now=08:50", "--pick=fewest-changes").out()).contains("No driver's route changes.");
    }

    @Test
    void aDelayShowsWhatWillBeLateBeforeAnythingIsSolved() throws IOException {
        Outcome expected =
                Outcome.of("check", day("", ""), "--held", write("held.json", HELD), "--now=08:15", "--late=east=200");

        assertThat(expected.out())
                .contains("Vehicle east reaches stop c at 12:10, 10 min after", "- b: now 11:50, was 08:30");
    }

    @Test
    void aFailedStopIsTriedAgainLaterOrGivenUp() throws IOException {
        assertThat(planAgain("--now=08:35", "--failed=b=10:00").out()).contains("- Add b at 10:00, after c");
        assertThat(planAgain("--now=08:35", "--failed=b").out()).contains("Stop b is unserved. A call has failed");
    }

    @Test
    void aDriverWhoIsBehindHasTheGoodsStillAndOneWhoIsAheadHasNot() throws IOException {
        Problem problem = Evenroute.open(day("", "")).problem();
        Dispatch sent = Dispatch.sendOut(
                problem,
                Evenroute.judge(
                        problem,
                        Evenroute.openPlans(write("held.json", HELD), problem).get(0)));

        Dispatch behind = sent.at(540).doneUpTo("a");
        assertThat(behind.problem().progress().orElseThrow().of("east").onBoard())
                .containsExactly("b", "c");
        assertThat(timetable(behind.expected(), "east"))
                .endsWith("done stop a 490", "stop b 550", "stop c 570", "end yard 610");

        Dispatch ahead = sent.at(515).doneUpTo("c");
        assertThat(ahead.problem().progress().orElseThrow().of("east").onBoard())
                .isEmpty();
        assertThat(timetable(ahead.expected(), "east")).endsWith("end yard 545");

        assertThat(timetable(sent.at(700).at(505).expected(), "east"))
                .isEqualTo(timetable(sent.at(505).expected(), "east"))
                .contains("stop b 510");
    }

    @Test
    void savedWorkKeepsEveryKeyOfProgress() throws IOException {
        Scenario day = Evenroute.open(day("", """
                , 'progress': {'now': '10:00', 'cancelled': ['w'], 'vehicles': [
                  {'vehicle': 'east', 'left': '08:00', 'done': ['a'], 'out_of_action': true, 'goods': 'replace', 'breaks_taken': 1},
                  {'vehicle': 'west', 'left': '08:00', 'done': ['yard'], 'times': ['08:10'], 'on_board': ['b', 'c'],
                   'fetched': [{'from': 'east', 'orders': ['b'], 'at': '08:40'}], 'failed': [{'stop': 'b', 'again': '11:00'}],
                   'breaks': [{'from': '09:30', 'to': '09:50'}], 'heading': {'to': 'c', 'minutes': 4}, 'free_at': '10:05'}],
                  'held': {'routes': [{'vehicle': 'east', 'stops': ['a', 'b']}], 'times': {'b': '08:30'}, 'left_out': ['c']}}
                """));
        Path saved = folder.resolve("day.evenroute");
        WorkFiles.save(
                saved, new Work(day, Setup.defaultsOf(Methods.byDefault()), List.of(), Picks.NONE, OnShow.NOTHING));

        assertThat(Evenroute.open(saved).problem().progress())
                .isEqualTo(day.problem().progress());
        assertThat(timetable(shortest(saved), "west")).contains("done failed b 535", "done break 570", "stop b 660");
    }

    @Test
    void anEditThatWouldLoseWhatIsDoneIsRefused() throws IOException {
        Outcome refused = solve(dayAt("09:00", WEST_IS_OUT), "--first=2");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("names stop w, which the day lacks");
    }
}
