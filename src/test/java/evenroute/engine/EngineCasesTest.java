package evenroute.engine;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.problem;
import static evenroute.testing.SmallProblems.stop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.solver.Budget;
import evenroute.solver.Focus;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.testing.SmallProblems;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Situations that trip route planners. Small ones are solved both by enumeration and by the search. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class EngineCasesTest {
    private static final Goal EVEN_DISTANCES = Goal.DEFAULT.withBalance(Balance.gapOf(Resource.DISTANCE));
    private static final double NO_WAY = Double.POSITIVE_INFINITY;

    @Parameter
    boolean enumerate;

    private Request request(Problem problem, Goal goal) {
        return Request.of(problem, goal, Budget.ofIterations(30_000))
                .withThreads(2)
                .withSettings(Settings.DEFAULTS.with("enumerate", Boolean.toString(enumerate)));
    }

    private Front solve(Problem problem, Goal goal) {
        return new Engine().solve(request(problem, goal), Monitor.NONE).front();
    }

    private static Stop[] stops(int count, IntFunction<Stop> maker) {
        return IntStream.range(0, count).mapToObj(maker).toArray(Stop[]::new);
    }

    private static Stop[] ring(int count) {
        return stops(
                count,
                i -> stop("s" + i, 20 * Math.cos(2 * Math.PI * i / count), 20 * Math.sin(2 * Math.PI * i / count))
                        .withDemand(1)
                        .withService(10));
    }

    private static List<Integer> stopCounts(JudgedPlan plan) {
        return plan.routes().stream().map(route -> route.visits().size()).toList();
    }

    private static Problem withTable(Problem problem, double[][] legs) {
        return problem.withTravel(
                new TravelTable(problem.places().stream().map(Place::id).toList(), legs, legs, false));
    }

    private static Problem farStopAndSquare() {
        return problem(
                VAN.withCapacity(3),
                2,
                stop("far", 50, 0).withDemand(3),
                stop("a", 0, 10).withDemand(1),
                stop("b", 10, 10).withDemand(1),
                stop("c", 10, 0).withDemand(1));
    }

    @Test
    void aCrossedTourIsNotOfferedAsFairer() {
        assertThat(solve(farStopAndSquare(), EVEN_DISTANCES).allPlans())
                .extracting(JudgedPlan::distance, plan -> plan.gap(Resource.DISTANCE))
                .containsExactly(tuple(140.0, 60.0));
    }

    @Test
    void aCrossedTourIsOfferedIfDetoursAreAllowed() {
        JudgedPlan fairest =
                solve(farStopAndSquare(), EVEN_DISTANCES.withDetours(true)).fairest();

        assertThat(fairest.distance()).isCloseTo(148.28, within(0.01));
        assertThat(fairest.gap(Resource.DISTANCE)).isCloseTo(51.72, within(0.01));
    }

    @Test
    void workAtOneAddressIsSharedEvenly() {
        Problem problem = problem(
                VAN.withShift(new Window(0, 660)),
                3,
                stops(25, i -> stop("s" + i, 1, 0).withService(60)));

        assertThat(solve(problem, Goal.DEFAULT).plans())
                .singleElement()
                .satisfies(plan -> assertThat(stopCounts(plan)).containsExactlyInAnyOrder(9, 8, 8));
    }

    @Test
    void everyPaidDriverGetsAFairShareIfAllAreToBeUsed() {
        Front front = solve(problem(VAN.withCapacity(10), 5, ring(20)), Goal.DEFAULT.withUseAll(true));

        assertThat(front.plans()).allMatch(plan -> plan.vehicles() == 5);
        assertThat(stopCounts(front.recommended())).containsExactly(4, 4, 4, 4, 4);
    }

    @Test
    void oneVehicleAloneHasAGapOfZero() {
        assertThat(solve(problem(VAN, 5, ring(20)), Goal.DEFAULT).plans())
                .extracting(JudgedPlan::vehicles, plan -> plan.gap(Resource.DURATION))
                .containsExactly(tuple(1, 0.0));
    }

    @Test
    void aHalfDayDriverGetsHalfTheWork() {
        List<VehicleType> fleet = List.of(
                new VehicleType(VAN.withShift(new Window(0, 240)), 1),
                new VehicleType(VAN.withShift(new Window(0, 480)), 1));
        Problem problem =
                problem(fleet, List.of(stops(18, i -> stop("s" + i, 0, 0).withService(20))));

        Front front = solve(problem, Goal.DEFAULT.withUseAll(true).withBalance(Balance.gapOf(Resource.SHIFT_SHARE)));

        assertThat(stopCounts(front.recommended())).containsExactly(6, 12);
    }

    @Test
    void aToleranceThatNoPlanMeetsGivesTheClosestPlans() {
        Front front = solve(farStopAndSquare(), EVEN_DISTANCES.withTolerances(Map.of(Resource.DISTANCE, 1.0)));

        assertThat(front.meetsTolerances()).isFalse();
        assertThat(front.plans())
                .extracting(plan -> plan.gap(Resource.DISTANCE))
                .containsExactly(60.0);
    }

    @Test
    void aToleranceMayCallForALargerFleet() {
        // Two vans carry 2 and 1; only three carry the same.
        Front front = solve(
                problem(VAN.withCapacity(2), 5, ring(3)), Goal.DEFAULT.withTolerances(Map.of(Resource.LOAD, 0.0)));

        assertThat(front.plans()).extracting(JudgedPlan::vehicles).containsExactly(3);
        assertThat(front.outsideTolerances()).extracting(JudgedPlan::vehicles).containsExactly(2);
    }

    @Test
    void largerFleetsAreOfferedOnlyOnRequest() {
        Problem problem = problem(VAN.withCapacity(2), 5, ring(3));

        assertThat(solve(problem, Goal.DEFAULT).plans())
                .extracting(JudgedPlan::vehicles)
                .containsExactly(2);
        assertThat(solve(problem, Goal.DEFAULT.withExtraVehicles(1)).plans())
                .extracting(JudgedPlan::vehicles)
                .containsExactly(2, 3);
    }

    @Test
    void whatCannotBeServedIsLeftOutWithItsOwnReason() {
        Problem problem = problem(
                VAN.withCapacity(9),
                1,
                stop("heavy", 1, 0).withDemand(12),
                stop("late", 50, 0).withWindow(new Window(0, 20)),
                stop("cold", 2, 0).withSkills(Set.of("fridge")),
                stop("near", 3, 0).withDemand(5),
                stop("spare", 9, 0).withDemand(5));

        JudgedPlan plan = solve(problem, Goal.DEFAULT).recommended();

        Map<String, String> reasons = UnservedReasons.of(new Judge(problem), plan);
        assertThat(reasons).containsOnlyKeys("heavy", "late", "cold", "spare");
        assertThat(reasons.get("heavy")).contains("12", "(9)");
        assertThat(reasons.get("late")).contains("20", "50");
        assertThat(reasons.get("cold")).contains("fridge");
        assertThat(reasons.get("spare")).contains("One more vehicle");
    }

    @Test
    void stopsOfHigherPriorityAreLeftOutLast() {
        Stop urgent = stop("urgent", 90, 0).withDemand(4).withPriority(1);
        List<Stop> stops = Stream.concat(Stream.of(ring(30)), Stream.of(urgent)).toList();

        JudgedPlan plan = solve(problem(VAN.withCapacity(5), 2).withStops(stops), Goal.DEFAULT)
                .shortest();

        assertThat(plan.unserved()).hasSize(24).doesNotContain(urgent);
    }

    @Test
    void solvingAgainWithALooserLimitIsNeverWorse() {
        Stop[] stops = stops(40, i -> stop("s" + i, i * 37 % 61, i * 53 % 47).withDemand(1 + i % 3));
        Goal goal = Goal.DEFAULT.withObjectives(Objective.DISTANCE);
        JudgedPlan earlier =
                solve(problem(VAN.withCapacity(14), 9, stops), goal).shortest();
        Request again = Request.of(problem(VAN.withCapacity(14.5), 9, stops), goal, Budget.ofIterations(1));

        Front front = new Engine()
                .solve(again.withEarlierPlans(List.of(earlier.plan())), Monitor.NONE)
                .front();

        assertThat(front.shortest().distance()).isLessThanOrEqualTo(earlier.distance() + 1e-9);
    }

    @Test
    void aPinnedStopIsServedOnceOnItsVehicle() {
        Problem problem = problem(VAN.withCapacity(4), 3, ring(8))
                .withPins(Pins.NONE.withPin("s0", "3").withPin("s4", "3"));

        assertThat(solve(problem, Goal.DEFAULT).allPlans()).isNotEmpty().allSatisfy(plan -> {
            assertThat(plan.plan().vehicleByStop())
                    .hasSize(8)
                    .containsEntry("s0", "3")
                    .containsEntry("s4", "3");
            assertThat(plan.routes().stream()
                            .mapToInt(route -> route.visits().size())
                            .sum())
                    .isEqualTo(8);
        });
    }

    @Test
    void lockedStopsKeepTheirOrderThoughItIsLonger() {
        Pins pins = Pins.NONE
                .withLock("1", new Pins.Lock(List.of("s0", "s6", "s1"), false))
                .withLock("2", new Pins.Lock(List.of("s3"), true));

        assertThat(solve(problem(VAN, 2, ring(12)).withPins(pins), Goal.DEFAULT).allPlans())
                .isNotEmpty()
                .allSatisfy(plan -> {
                    assertThat(plan.plan().routes().get(0).stops()).hasSize(11).startsWith("s0", "s6", "s1");
                    assertThat(plan.plan().routes().get(1).stops()).containsExactly("s3");
                });
    }

    @Test
    void afterASickDriverOnlyThatDriversStopsMove() {
        // Vans 1 and 2 criss-cross the ring, which a free search would undo.
        Plan today = SmallProblems.plan("s0 s3 s6 s9", "s1 s4 s7 s10", "s2 s5 s8 s11");

        Front front = solve(problem(VAN.withCapacity(6), 2, ring(12)), Goal.DEFAULT.withAnchor(today));

        assertThat(front.plans())
                .isNotEmpty()
                .allSatisfy(plan -> assertThat(plan.stopsMovedFrom(today))
                        .extracting(Stop::id)
                        .containsExactlyInAnyOrder("s2", "s5", "s8", "s11"));
    }

    @Test
    void fractionalDemandsAreAddedAsPeopleAddThem() {
        Problem three = problem(
                VAN.withCapacity(1), 3, stops(3, i -> stop("s" + i, 5, 5).withDemand(0.4)));
        Problem two = problem(
                VAN.withCapacity(0.3),
                3,
                stop("a", 5, 5).withDemand(0.1),
                stop("b", 5, 5).withDemand(0.2));

        assertThat(solve(three, Goal.DEFAULT).fewest().vehicles()).isEqualTo(2);
        assertThat(solve(two, Goal.DEFAULT).fewest().vehicles()).isEqualTo(1);
    }

    @Test
    void aStopThatIsLateByTheDirectWayIsReachedThroughAnother() {
        Problem problem = withTable(
                problem(VAN, 2, stop("b", 0, 0), stop("c", 0, 0).withWindow(new Window(0, 5))),
                new double[][] {{0, 1, 9}, {1, 0, 1}, {1, 1, 0}});

        assertThat(solve(problem, Goal.DEFAULT).plans())
                .extracting(JudgedPlan::plan)
                .containsExactly(SmallProblems.plan("b c"));
    }

    @Test
    void aOneWayRingIsDrivenThoughNoStopCanBeServedAlone() {
        Problem problem = withTable(problem(VAN, 1, stops(3, i -> stop("s" + i, 0, 0))), new double[][] {
            {0, 1, NO_WAY, NO_WAY}, {NO_WAY, 0, 1, NO_WAY}, {NO_WAY, NO_WAY, 0, 1}, {1, NO_WAY, NO_WAY, 0}
        });

        assertThat(solve(problem, Goal.DEFAULT).shortest().plan()).isEqualTo(SmallProblems.plan("s0 s1 s2"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 12})
    void stopsAtTheDepotWithNoDemandAreOrdinary(int count) {
        Problem problem = problem(VAN.withCapacity(0), 3, stops(count, i -> stop("s" + i, 0, 0)));
        Balance balance = new Balance(Resource.LOAD, Measure.RELATIVE_GAP);

        assertThat(solve(problem, Goal.DEFAULT.withBalance(balance)).plans())
                .extracting(
                        JudgedPlan::distance, plan -> plan.balance(balance), JudgedPlan::vehicles, JudgedPlan::unserved)
                .containsExactly(tuple(0.0, 0.0, Math.min(1, count), List.of()));
    }

    @Test
    void aFleetOfNoVehiclesServesNothing() {
        assertThat(solve(problem(VAN, 0, ring(12)), Goal.DEFAULT).shortest().unserved())
                .hasSize(12);
    }

    @Test
    void aFocusedRunStillEndsWithAPlanInsideTheBox() {
        Problem problem = problem(VAN.withCapacity(8), 3, ring(18));
        Monitor focused = new Monitor() {
            @Override
            public void report(Progress progress) {}

            @Override
            public Optional<Focus> focus() {
                return Optional.of(new Focus(0, 1000, 0, 1));
            }
        };

        Front front =
                new Engine().solve(request(problem, Goal.DEFAULT), focused).front();

        assertThat(stopCounts(front.fairest())).containsExactly(6, 6, 6);
    }

    @Test
    void stopKeepsWhatWasFound() {
        List<Progress> reports = new CopyOnWriteArrayList<>();
        Monitor stopsAtSecondReport = new Monitor() {
            @Override
            public void report(Progress progress) {
                reports.add(progress);
            }

            @Override
            public boolean stopRequested() {
                return reports.size() >= 2;
            }
        };
        Request endless = Request.of(problem(VAN.withCapacity(7), 9, ring(40)), Goal.DEFAULT, Budget.UNLIMITED);

        Front front = new Engine().solve(endless, stopsAtSecondReport).front();

        assertThat(front.shortest().unserved()).isEmpty();
        assertThat(front.shortest().distance())
                .isLessThanOrEqualTo(reports.get(1).front().shortest().distance());
    }
}
