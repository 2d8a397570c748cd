package evenroute.evaluation;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.plan;
import static evenroute.testing.SmallProblems.problem;
import static evenroute.testing.SmallProblems.stop;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.internal.judge.Judge;
import evenroute.library.Planner;
import evenroute.model.Balance;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RecommendationTest {
    private static Front front(Problem problem, Goal goal, Plan... plans) {
        Front front =
                Front.of(goal, Stream.of(plans).map(new Judge(problem)::judge).toList());
        assertThat(front.allPlans()).hasSize(plans.length);
        return front;
    }

    /** North and south are 50 away, and the small job is the given way north. It is on the way for the busier driver only. */
    private static Problem twoWays(double northService, double way, double smallJob) {
        return problem(
                VAN,
                2,
                stop("north", 0, 50).withService(northService),
                stop("south", 0, -50).withService(200),
                stop("small", 0, way).withService(smallJob));
    }

    private static final Plan ON_THE_WAY = plan("small north", "south");
    private static final Plan HANDED_OVER = plan("north", "small south");

    @Test
    void aWideGapIsClosedWhileThatIsCheap() {
        // Work 400 and 300, or 350 and 352: 1% more distance takes 28% of a mean day off the gap.
        assertThat(front(twoWays(250, 1, 50), Goal.DEFAULT, ON_THE_WAY, HANDED_OVER)
                        .recommended()
                        .plan())
                .isEqualTo(HANDED_OVER);
        // The same gap is not worth 10%.
        assertThat(front(twoWays(250, 10, 50), Goal.DEFAULT, ON_THE_WAY, HANDED_OVER)
                        .recommended()
                        .plan())
                .isEqualTo(ON_THE_WAY);
    }

    @ParameterizedTest
    @CsvSource({"10, true", "400, false"})
    void aLargeFleetPaysASmallerShareForAGapBetweenTwoDrivers(int others, boolean isClosed) {
        // The others work 350 each beside the depot, so that handing over still costs 1% and closes a gap of 28% of a
        // day.
        Problem two = twoWays(250, 1, 50);
        List<String> near = IntStream.range(0, others).mapToObj(i -> "near" + i).toList();
        Problem problem = problem(
                List.of(new VehicleType(VAN, others + 2)),
                Stream.concat(
                                two.stops().stream(),
                                near.stream().map(id -> stop(id, 0, 0).withService(350)))
                        .toList());
        Function<List<String>, Plan> withOthers =
                routes -> plan(Stream.concat(routes.stream(), near.stream()).toArray(String[]::new));
        Plan handedOver = withOthers.apply(List.of("north", "small south"));

        Front front = front(problem, Goal.DEFAULT, withOthers.apply(List.of("small north", "south")), handedOver);

        assertThat(front.recommended().plan().equals(handedOver)).isEqualTo(isClosed);
    }

    @Test
    void aGapThatIsSmallBesideADayIsWorthNothingMore() {
        // Work 308 and 300, or 304 and 304.02, for 0.01% more.
        assertThat(front(twoWays(204, 0.01, 4), Goal.DEFAULT, ON_THE_WAY, HANDED_OVER)
                        .recommended()
                        .plan())
                .isEqualTo(ON_THE_WAY);
    }

    @ParameterizedTest
    @EnumSource(names = {"WORK", "DURATION"})
    void aToleranceOnTheDriversHoursSaysWhatIsFairEnough(Resource limited) {
        Goal goal = Goal.DEFAULT.withTolerances(Map.of(limited, 100.0));

        assertThat(front(twoWays(250, 1, 50), goal, ON_THE_WAY, HANDED_OVER)
                        .recommended()
                        .plan())
                .isEqualTo(ON_THE_WAY);
    }

    @Test
    void aToleranceOnSomethingElseLeavesFairnessToBeBought() {
        Goal goal = Goal.DEFAULT.withTolerances(Map.of(Resource.STOPS, 1.0));

        assertThat(front(twoWays(250, 1, 50), goal, ON_THE_WAY, HANDED_OVER)
                        .recommended()
                        .plan())
                .isEqualTo(HANDED_OVER);
    }

    @Test
    void aPlanThatOnlyGivesSomebodyMoreToDoLevelsDown() {
        // The far stop takes 200 in both. The other driver goes round a square, 40, or across it, 48.28.
        Problem problem = problem(VAN, 2, stop("far", -100, 0), stop("a", 10, 0), stop("b", 10, 10), stop("c", 0, 10));
        Front front = front(problem, Goal.DEFAULT, plan("far", "a b c"), plan("far", "a c b"));

        assertThat(front.plans()).extracting(front::levelsDown).containsExactly(false, true);
        assertThat(front.fairest()).isEqualTo(front.plans().get(1));
        assertThat(List.of(front.recommended(), front.fairestWorthHaving())).containsOnly(front.first());
    }

    @Test
    void aPlanThatRelievesTheBusiestDriverDoesNotLevelDown() {
        Front front = front(twoWays(250, 10, 50), Goal.DEFAULT, ON_THE_WAY, HANDED_OVER);

        assertThat(front.worthHaving()).isEqualTo(front.plans());
    }

    /** Each vehicle starts 10 from its own stop, and the stops are 24 apart: 40 for two routes, 10 + 24 + 34 for one. */
    private static Front twoRoutesOrOne(Costs costs) {
        Problem problem = new Problem(
                "",
                List.of(
                        new Depot(Place.at("west", 0, 0), Window.ALWAYS),
                        new Depot(Place.at("east", 44, 0), Window.ALWAYS)),
                List.of(stop("a", 10, 0).withService(300), stop("b", 34, 0)),
                Stream.of("west", "east")
                        .map(id ->
                                new VehicleType(Vehicle.basedAt(id).withId(id).withCosts(costs), 1))
                        .toList(),
                new StraightLines(Rounding.EXACT, 1),
                Units.METRIC);
        return front(
                problem,
                Goal.DEFAULT,
                new Plan(List.of(new Route("west", List.of("a")), new Route("east", List.of("b")))),
                new Plan(List.of(new Route("west", List.of("a", "b")))));
    }

    @Test
    void aLoneRouteIsNeitherRecommendedNorTheFairestForItsGapOfZero() {
        Front front = twoRoutesOrOne(Costs.NONE);

        assertThat(List.of(front.recommended(), front.fairestWorthHaving())).containsOnly(front.first());
    }

    @Test
    void aVehicleIsWorthItsCost() {
        // Saving it takes 28 km, at 1 a km.
        assertThat(twoRoutesOrOne(new Costs(1, 0, 35)).recommended().vehicles()).isEqualTo(1);
        assertThat(twoRoutesOrOne(new Costs(1, 0, 25)).recommended().vehicles()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "0.005, 1"})
    void inALargeFleetAVehicleIsWorthOnlyAPartOfOneRoute(double apart, int lastTwoUse) {
        // 400 depots, each with a stop beside it. The last two can share a vehicle, for twice the way between them.
        List<Depot> depots = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        List<Route> each = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            double x = i < 399 ? 10 * i : 10 * 398 + apart;
            depots.add(new Depot(Place.at("d" + i, x, 0), Window.ALWAYS));
            stops.add(stop("s" + i, x + (i < 399 ? -1 : 1), 0));
            each.add(new Route("d" + i, List.of("s" + i)));
        }
        List<VehicleType> fleet = depots.stream()
                .map(depot -> new VehicleType(Vehicle.basedAt(depot.id()).withId(depot.id()), 1))
                .toList();
        List<Route> shared = new ArrayList<>(each.subList(0, 398));
        shared.add(new Route("d398", List.of("s398", "s399")));
        Problem problem = new Problem("", depots, stops, fleet, new StraightLines(Rounding.EXACT, 1), Units.METRIC);

        Front front = front(
                problem,
                Goal.DEFAULT.withObjectives(Objective.DISTANCE, Objective.VEHICLES),
                new Plan(each),
                new Plan(shared));

        assertThat(front.recommended().vehicles()).isEqualTo(398 + lastTwoUse);
    }

    @ParameterizedTest
    @EnumSource(names = {"WORK", "DURATION"})
    void onRandomDaysTheRecommendedPlanNeitherLevelsDownNorAddsMoreWaitingThanItTakesOffTheGap(Resource resource) {
        int levelling = 0;
        int boughtWithWaiting = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 120); seed++) {
            Front front = Planner.of(new RandomProblems(seed).problem(6 + seed % 2))
                    .withGoal(Goal.DEFAULT.withBalance(Balance.gapOf(resource)).withDetours(seed % 4 == 0))
                    .withIterations(300)
                    .withThreads(1)
                    .solve();
            JudgedPlan first = front.first();
            Predicate<JudgedPlan> waitsTooMuch = plan ->
                    plan.waiting() - first.waiting() > Math.max(0, first.gap(resource) - plan.gap(resource)) + 1e-6;
            Predicate<JudgedPlan> levelsDown = plan ->
                    front.plans().stream().anyMatch(other -> !other.equals(plan) && asksNoMore(other, plan, resource));

            assertThat(front.plans())
                    .as("seed %d", seed)
                    .allMatch(plan -> front.levelsDown(plan) == levelsDown.test(plan));
            assertThat(front.recommended())
                    .as("seed %d", seed)
                    .matches(levelsDown.or(waitsTooMuch).negate());
            levelling += front.plans().stream().anyMatch(levelsDown) ? 1 : 0;
            boughtWithWaiting += front.plans().stream().anyMatch(waitsTooMuch) ? 1 : 0;
        }
        assertThat(List.of(levelling, boughtWithWaiting))
                .as("days with such plans on offer")
                .allMatch(days -> days >= 3);
    }

    private static boolean asksNoMore(JudgedPlan one, JudgedPlan other, Resource resource) {
        Function<JudgedPlan, double[]> ranked = plan -> plan.routes().stream()
                .mapToDouble(route -> route.workload(resource))
                .sorted()
                .toArray();
        return one.vehicles() == other.vehicles()
                && one.distance() <= other.distance() + 1e-6
                && IntStream.range(0, one.vehicles())
                        .allMatch(rank -> ranked.apply(one)[rank] <= ranked.apply(other)[rank] + 1e-6);
    }
}
