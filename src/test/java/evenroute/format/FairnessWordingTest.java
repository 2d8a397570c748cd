package evenroute.format;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.problem;
import static evenroute.testing.SmallProblems.stop;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.fairness.GapCause;
import evenroute.evaluation.internal.fairness.OverlongDay;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Costs;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who gains, why a gap stays, and who is overworked. A km takes a minute. */
class FairnessWordingTest {
    private static final Vehicle ONE = VAN.withId("van-1");
    private static final Vehicle TWO = VAN.withId("van-2");
    private static final Stop NORTH = stop("north", 0, 50).withService(265);
    private static final Stop SOUTH = stop("south", 0, -50).withService(200);
    private static final Stop SMALL = stop("small", 0, 4.5).withService(65);

    private static Judge day(Vehicle one, Vehicle two, Stop... stops) {
        return new Judge(problem(List.of(new VehicleType(one, 1), new VehicleType(two, 1)), List.of(stops))
                .withUnits(Units.METRIC)
                .withCurrency("EUR"));
    }

    /** The stops of van-1, and after a slash those of van-2. */
    private static JudgedPlan plan(Judge judge, String routes) {
        String[] parts = routes.split("/", -1);
        return judge.judge(new Plan(IntStream.range(0, parts.length)
                .mapToObj(i -> new Route("van-" + (i + 1), List.of(parts[i].split(" ", -1))))
                .toList()));
    }

    private static Front front(Judge judge, Goal goal, String... plans) {
        return Front.of(
                goal, Stream.of(plans).map(routes -> plan(judge, routes)).toList());
    }

    private static String sentenceOnTheLast(Judge judge, Goal goal, String... plans) {
        return new TradeOffSentence(front(judge, goal, plans), judge.figures())
                .of(plan(judge, plans[plans.length - 1]));
    }

    private static Optional<String> cause(Judge judge, String... plans) {
        Front front = front(judge, Goal.DEFAULT, plans);
        return GapCause.of(judge, front, front.first());
    }

    @Test
    void theSentenceSaysWhoGainsAndAtWhatPrice() {
        // Work 430 and 300 for 200 km, or 365 and 374 for 209.
        Costs perKm = new Costs(1, 0, 0);
        Judge judge = day(ONE.withCosts(perKm), TWO.withCosts(perKm), NORTH, SOUTH, SMALL);

        assertThat(sentenceOnTheLast(
                        judge, Goal.DEFAULT.minimising(Objective.COST), "small north/south", "north/small south"))
                .isEqualTo(
                        "€9 more takes 1 h 05 off van-1's day and cuts the gap between drivers to 9 min (cost +4.5%)");
    }

    @Test
    void aGainTooSmallToShowIsNotClaimed() {
        // Two metres more take the gap from 65.01 to 64.99 minutes.
        Judge judge = day(ONE, TWO, NORTH, SOUTH, stop("tiny", 0, 0.001).withService(0.01));

        assertThat(sentenceOnTheLast(judge, Goal.DEFAULT, "tiny north/south", "north/tiny south"))
                .isEqualTo("Much the same as this run's shortest plan; the gap between drivers is 1 h 05");
    }

    @Test
    void workThatOnlyPassesToAnotherDriverIsNoGain() {
        // The drivers swap their ways as well: van-1 goes from 430 to 320, but van-2 then has 410.
        Judge judge = day(
                ONE.withDriver("Anna"),
                TWO,
                NORTH.withService(310),
                SOUTH,
                stop("small", 0, 1).withService(20));

        assertThat(sentenceOnTheLast(judge, Goal.DEFAULT, "small north/south", "small south/north"))
                .startsWith("2 km more takes 20 min of work off the busiest day (Anna's)");
    }

    @Test
    void aPlanThatLevelsDownSaysSo() {
        Judge judge = day(ONE, TWO, stop("far", -100, 0), stop("a", 10, 0), stop("b", 10, 10), stop("c", 0, 10));

        assertThat(sentenceOnTheLast(judge, Goal.DEFAULT, "far/a b c", "far/a c b"))
                .startsWith("8.28 km more cuts the gap between drivers to 2 h 32, but levels down");
        assertThat(cause(judge, "far/a b c", "far/a c b"))
                .contains("The gap stays large because the trip to far alone takes 3 h 20.");
    }

    private static Stop[] threeLongJobsAndAShortOne(UnaryOperator<Stop> longJob) {
        return Stream.concat(
                        Stream.of("a", "b", "c")
                                .map(id -> longJob.apply(
                                        stop(id, 10, 0).withService(100).withDemand(1))),
                        Stream.of(stop("d", -10, 0).withDemand(5)))
                .toArray(Stop[]::new);
    }

    @Test
    void aGapThatStaysLargeNamesTheSkillThatOnlyOneVehicleHas() {
        Set<String> chilled = Set.of("chilled");
        Judge judge = day(ONE.withSkills(chilled), TWO, threeLongJobsAndAShortOne(stop -> stop.withSkills(chilled)));

        assertThat(cause(judge, "a b c/d"))
                .contains("The gap stays large because only van-1 can take the 3 chilled orders.");
    }

    @Test
    void aGapThatStaysLargeNamesTheRuleThatStopsTheLeastBusyDriverFromHelping() {
        Stop[] stops = threeLongJobsAndAShortOne(stop -> stop);

        assertThat(cause(day(ONE, TWO.withCapacity(5), stops), "a b c/d").orElseThrow())
                .contains("van-2, with least to do, has no room");
        assertThat(cause(day(ONE, TWO.withMaxDuration(60), stops), "a b c/d").orElseThrow())
                .contains("has no time left");
        assertThat(cause(day(ONE.withCarried(Map.of(Resource.WORK, 600.0)), TWO, stops), "a b c/d")
                        .orElseThrow())
                .contains("van-1 is 10 h 00 ahead of van-2 from earlier days");
    }

    @Test
    void aGapThatIsDearToCloseGivesThePrice() {
        // Work 320 and 20 for 40 km, or 220 and 140 for 60.
        assertThat(cause(day(ONE, TWO, threeLongJobsAndAShortOne(stop -> stop)), "a b c/d", "a b/c d"))
                .contains("The gap stays large because cutting it to 1 h 20 takes 20 km more.");
    }

    @Test
    void aSmallGapNeedsNoExcuse() {
        assertThat(cause(day(ONE, TWO, NORTH, SOUTH, SMALL), "north/small south"))
                .isEmpty();
    }

    @Test
    void anOverlongDayIsPointedOutOnlyIfAnIdleDriverCouldHelp() {
        // 200 of driving and 530 of service.
        Judge judge = day(ONE, TWO, NORTH, SOUTH, SMALL);
        Judge withAShortShift = day(ONE, TWO.withMaxDuration(30), NORTH, SOUTH, SMALL);

        assertThat(OverlongDay.in(plan(judge, "small north south"), judge).map(day -> day.describe(judge.figures())))
                .contains("One day is very long: van-1 is on duty for 12 h 10, while 1 driver has no route.");
        assertThat(OverlongDay.in(plan(judge, "small north"), judge)).isEmpty();
        assertThat(OverlongDay.in(plan(withAShortShift, "small north south"), withAShortShift))
                .isEmpty();
    }
}
