package evenroute.engine;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.testing.SmallProblems;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What trips other planners in a working day. Stops lie along one street, and a unit of distance takes a minute. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class WorkingDayTrapsTest {
    private static final Goal SHORTEST = Goal.DEFAULT.withObjectives(Objective.DISTANCE);
    private static final Goal CHEAPEST = Goal.DEFAULT.withObjectives(Objective.COST);
    private static final Vehicle LUNCHING = VAN.withBreaks(List.of(new Break.Within(30, new Window(100, 120))));

    @Parameter
    boolean enumerate;

    private static Stop at(String id, double house) {
        return SmallProblems.stop(id, house, 0);
    }

    private JudgedPlan solve(Problem problem, Goal goal) {
        Request request = Request.of(problem, goal, Budget.ofIterations(1500))
                .withThreads(1)
                .withSettings(Settings.DEFAULTS.with("enumerate", Boolean.toString(enumerate)));
        return new Engine().solve(request, Monitor.NONE).front().first();
    }

    private JudgedRoute routeOf(Vehicle vehicle, Stop... stops) {
        JudgedPlan plan = solve(problem(vehicle, 1, stops), SHORTEST);
        assertThat(plan.unserved()).isEmpty();
        return plan.routes().get(0);
    }

    private static List<Double> startsOf(Activity.Type type, JudgedRoute route) {
        return route.activities().stream()
                .filter(activity -> activity.type() == type)
                .map(Activity::start)
                .toList();
    }

    @Test
    void theFirstWindowThatFitsIsNotAlwaysBest() {
        Stop twice = at("a", 10).withWindows(List.of(new Window(200, 260), new Window(10, 20)));

        // Out at 220, and back at 260; through the first window the day would last 240.
        assertThat(routeOf(VAN, twice, at("b", 20).withWindow(new Window(240, 250)))
                        .duration())
                .isEqualTo(40);
    }

    @Test
    void overlappingAndUnsortedWindowsAreMerged() {
        Stop stop = at("a", 1).withWindows(List.of(new Window(50, 60), new Window(15, 30), new Window(10, 20)));

        assertThat(stop.windows()).containsExactly(new Window(10, 30), new Window(50, 60));
    }

    @Test
    void theLoadFitsOnEveryLegSoACollectionWaitsForRoom() {
        JudgedRoute route = routeOf(
                VAN.withCapacity(10).withEnd(null),
                at("near", 1).withPickup(6),
                at("far", 5).withDemand(6));

        assertThat(route.route().stops()).containsExactly("far", "near");
    }

    @Test
    void collectionsComeOffAtAReload() {
        JudgedRoute route = routeOf(
                VAN.withCapacity(10).withReload(Reload.taking(5)),
                at("a", 1).withPickup(8),
                at("b", 2).withPickup(8));

        assertThat(route.trips()).isEqualTo(2);
        assertThat(route.peakLoad(0)).isEqualTo(8);
    }

    @Test
    void aReloadBeginsNoEarlierThanItsGoodsAreReady() {
        JudgedRoute route = routeOf(
                VAN.withReload(Reload.taking(5)),
                at("early", 10).withWindow(new Window(0, 20)),
                at("late", 10).withReady(100));

        assertThat(startsOf(Activity.Type.RELOAD, route)).containsExactly(100.0);
        assertThat(startsOf(Activity.Type.STOP, route)).containsExactly(20.0, 115.0);
    }

    @Test
    void fivePickupsAtOneDockCostOneSetup() {
        Stop[] dock = IntStream.range(0, 5)
                .mapToObj(i -> at("s" + i, 10).withPickup(1).withSetup(15).withService(2))
                .toArray(Stop[]::new);

        assertThat(routeOf(VAN, dock).duration()).isEqualTo(20 + 15 + 5 * 2);
    }

    @Test
    void noRouteComesBackToAPositionThatItCouldHaveFinishedWith() {
        // The two orders need different things, so they are no visit; and on one street coming back costs nothing.
        List<String> stops = routeOf(
                        VAN.withSkills(Set.of("cold")),
                        at("dry", 5).withCustomer("shop"),
                        at("far", 9),
                        at("cold", 5).withCustomer("shop").withSkills(Set.of("cold")))
                .route()
                .stops();

        assertThat(Math.abs(stops.indexOf("dry") - stops.indexOf("cold"))).isEqualTo(1);
    }

    @Test
    void aVisitIsNotSplitBetweenVansEvenWhereThatIsShorter() {
        Problem problem = problem(
                VAN.withCapacity(3),
                3,
                at("a", 10).withDemand(2),
                at("b", 10).withDemand(2),
                at("c", 10).withDemand(1).withCustomer("x"),
                at("d", 10).withDemand(1).withCustomer("x"));

        assertThat(solve(problem, SHORTEST).vehicles()).isEqualTo(3);
    }

    @Test
    void aStopWithoutAFeeIsNeverLeftToSaveMoney() {
        Problem problem = problem(
                VAN.withCosts(new Costs(1, 0, 0)),
                1,
                at("own", 50),
                at("dear", -50).withFee(99),
                at("cheap", -2).withFee(5));

        JudgedPlan plan = solve(problem, CHEAPEST);

        // Going on to "dear" would add 96, which is less than its fee.
        assertThat(plan.unserved()).isEmpty();
        assertThat(solve(
                        problem.withStops(List.of(at("own", 50), at("dear", -50).withFee(99))), CHEAPEST))
                .extracting(JudgedPlan::cost, cheapest -> cheapest.missed(CHEAPEST))
                .containsExactly(199.0, List.of());
    }

    @Test
    void aShipmentIsServedWholeOrNotAtAll() {
        Problem problem = problem(VAN, 2, at("from", 5), at("to", 50).withWindow(new Window(0, 20)), at("other", 1))
                .withShipments(List.of(new Shipment("from", "to", List.of(1.0))));

        assertThat(solve(problem, SHORTEST).unserved()).extracting(Stop::id).containsExactly("from", "to");
    }

    @Test
    void aShipmentStaysOnBoardThroughAReload() {
        Problem problem = problem(
                        VAN.withCapacity(10).withReload(Reload.taking(0)),
                        1,
                        at("from", 5).withDemand(8),
                        at("to", -5).withDemand(6))
                .withShipments(List.of(new Shipment("from", "to", List.of(3.0))));

        assertThat(solve(problem, SHORTEST).routes().get(0).activities())
                .extracting(activity -> activity.onBoard().get(0))
                .containsExactly(8.0, 3.0, 9.0, 0.0, 0.0);
    }

    @Test
    void serviceStartsAMarginBeforeAWindowClosesOrAsAShorterOneOpens() {
        Problem problem = problem(
                        VAN,
                        3,
                        at("tight", 50).withWindow(new Window(0, 59)),
                        at("fine", 50).withWindow(new Window(0, 60)),
                        at("short", -5).withWindow(new Window(70, 73)))
                .withMargin(10);

        JudgedPlan plan = solve(problem, SHORTEST);

        assertThat(plan.unserved()).extracting(Stop::id).containsExactly("tight");
        assertThat(plan.routes())
                .flatMap(route -> startsOf(Activity.Type.STOP, route))
                .containsExactlyInAnyOrder(50.0, 70.0);
    }

    @Test
    void lunchDoesNotDragOutAMorningsRoute() {
        JudgedRoute route = routeOf(LUNCHING, at("a", 10).withWindow(new Window(0, 30)));

        assertThat(route.duration()).isEqualTo(20);
        assertThat(route.rest()).isZero();
    }

    @Test
    void aRouteThatLeavesAfterLunchIsDueNone() {
        JudgedRoute route = routeOf(LUNCHING, at("a", 100));

        assertThat(route.departure()).isEqualTo(130);
        assertThat(route.duration()).isEqualTo(200);
    }

    @Test
    void aBreakThatFitsNowhereIsNeverSkippedAndNeverSplitsAService() {
        Stop allNoon = at("a", 10).withWindow(new Window(90, 95)).withService(60);

        assertThat(solve(problem(LUNCHING, 1, allNoon), SHORTEST).unserved()).containsExactly(allNoon);
    }

    @Test
    void aBreakIsTriedOnTheFirstLegAndOnTheLast() {
        assertThat(startsOf(
                        Activity.Type.BREAK,
                        routeOf(
                                LUNCHING,
                                at("a", 50).withWindow(new Window(140, 140)).withService(60))))
                .containsExactly(100.0);
        assertThat(startsOf(
                        Activity.Type.BREAK,
                        routeOf(
                                LUNCHING,
                                at("a", 50).withWindow(new Window(50, 50)).withService(60))))
                .containsExactly(110.0);
    }

    @Test
    void aBreakFillsAWait() {
        JudgedRoute route = routeOf(
                LUNCHING,
                at("a", 10).withWindow(new Window(90, 90)),
                at("b", 20).withWindow(new Window(140, 140)));

        assertThat(List.of(route.duration(), route.work(), route.rest(), route.waiting()))
                .containsExactly(80.0, 40.0, 30.0, 10.0);
    }

    @Test
    void workIsCountedFromTheRealDepartureAndALongDayNeedsTwoBreaks() {
        Vehicle van = VAN.withBreaks(List.of(new Break.AfterWork(15, 100)));

        assertThat(routeOf(van, at("a", 40).withWindow(new Window(500, 510))).rest())
                .isZero();
        assertThat(routeOf(van, at("a", 110)).rest()).isEqualTo(30);
    }

    @Test
    void aLimitOnDrivingSplitsALegAndIgnoresService() {
        JudgedRoute route = routeOf(
                VAN.withBreaks(List.of(new Break.AfterDriving(45, 100))),
                at("a", 60).withService(500));

        assertThat(startsOf(Activity.Type.BREAK, route)).hasSize(1);
        assertThat(route.duration()).isEqualTo(120 + 500 + 45);
    }

    @Test
    void allTripsShareOneClockAndOneSetOfLimits() {
        Vehicle van = VAN.withCapacity(1).withReload(Reload.taking(10));
        Stop[] three = {
            at("a", 10).withDemand(1), at("b", 10).withDemand(1), at("c", 10).withDemand(1)
        };

        assertThat(routeOf(van, three).duration()).isEqualTo(3 * 20 + 2 * 10);
        for (Vehicle limited : List.of(
                van.withMaxDuration(79),
                van.withMaxDistance(59),
                van.withMaxStops(2),
                van.withReload(new Reload(10, List.of(), 1)))) {
            assertThat(solve(problem(limited, 1, three), SHORTEST).unserved())
                    .as("%s", limited)
                    .hasSize(1);
        }
    }

    @Test
    void noTripIsEmpty() {
        Judge judge = new Judge(problem(VAN.withReload(Reload.taking(0)), 1, at("a", 1)));

        assertThat(judge.judge(new Plan(List.of(Route.calling("1", List.of("a", "0"), "0"::equals))))
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.RELOAD);
    }

    @Test
    void aSlowVehicleTakesLongerButDrivesNoFurther() {
        JudgedRoute route = routeOf(VAN.withSlowdown(1.5), at("a", 10).withService(7));

        assertThat(List.of(route.distance(), route.duration())).containsExactly(20.0, 37.0);
    }

    @Test
    void overtimeAndALeastPaidTimeDecideHowManyDrive() {
        Costs costs = new Costs(0, 60, 0).withOvertimeAfter(100).withPerOvertimeHour(180);
        Stop[] stops = {at("a", 10).withService(80), at("b", 10).withService(80)};

        // One driver: 100 + 3 * 80. Two: 100 each, or 200 each if that much is always paid, at 100 + 3 * 100.
        assertThat(solve(problem(VAN.withCosts(costs), 2, stops), CHEAPEST).cost())
                .isCloseTo(200, within(1e-9));
        assertThat(solve(problem(VAN.withCosts(costs.withPaidMinutes(200)), 2, stops), CHEAPEST)
                        .cost())
                .isCloseTo(400, within(1e-9));
    }

    @Test
    void fairnessLeavesAHiredVehicleOut() {
        Vehicle small = VAN.withCapacity(1);
        Problem problem = problem(
                List.of(
                        new VehicleType(small.withId("own"), 2),
                        new VehicleType(small.withId("hired").withOwn(false), 1)),
                List.of(
                        at("a", 10).withDemand(1),
                        at("b", 11).withDemand(1),
                        at("c", 50).withDemand(1)));

        JudgedPlan plan = solve(problem, Goal.DEFAULT);

        assertThat(plan.plan().vehicleByStop()).containsEntry("c", "hired");
        assertThat(plan.gap(Resource.WORK)).isEqualTo(2);
    }

    @Test
    void theHardestRouteGoesToTheMostRestedEvenWhereFairnessIsNoObjective() {
        List<VehicleType> fleet = Stream.of(30.0, -40.0, 10.0)
                .map(ahead -> new VehicleType(
                        VAN.withId("van" + ahead).withCapacity(1).withCarried(Map.of(Resource.WORK, ahead)), 1))
                .toList();

        JudgedPlan plan = solve(
                problem(
                        fleet,
                        List.of(at("near", 10).withDemand(1), at("far", 30).withDemand(1))),
                SHORTEST);

        assertThat(plan.plan().vehicleByStop()).isEqualTo(Map.of("far", "van-40.0", "near", "van10.0"));
    }

    @Test
    void aRunThatEndsWhileStraighteningALongRoundOffersNoDetour() {
        SplittableRandom random = new SplittableRandom(1);
        Problem round = problem(
                VAN,
                1,
                IntStream.range(0, 260)
                        .mapToObj(i -> SmallProblems.stop("s" + i, random.nextInt(999), random.nextInt(999)))
                        .toArray(Stop[]::new));

        JudgedPlan plan = new Engine()
                .solve(Request.of(round, SHORTEST, Budget.ofSeconds(1e-9)), Monitor.NONE)
                .front()
                .first();

        List<Place> places =
                plan.routes().get(0).stops().stream().map(Stop::place).toList();
        assertThat(places).hasSize(260);
        for (int i = 1; i < places.size(); i++) {
            for (int j = i + 2; j < places.size(); j++) {
                double now = round.travel().distance(places.get(i - 1), places.get(i))
                        + round.travel().distance(places.get(j - 1), places.get(j));
                double reversed = round.travel().distance(places.get(i - 1), places.get(j - 1))
                        + round.travel().distance(places.get(i), places.get(j));
                assertThat(reversed).isGreaterThan(now - 1e-3);
            }
        }
    }
}
