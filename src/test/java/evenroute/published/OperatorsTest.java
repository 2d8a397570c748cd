package evenroute.published;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.published.construction.PushForwardInsertion;
import evenroute.published.construction.RandomFeasiblePlans;
import evenroute.published.crossover.BestCostRouteCrossover;
import evenroute.published.crossover.OnePointCrossover;
import evenroute.published.crossover.RouteExchangeCrossover;
import evenroute.published.genetic.Operators.Crossover;
import evenroute.published.genetic.Operators.Mutation;
import evenroute.published.localsearch.LambdaInterchange;
import evenroute.published.localsearch.NearestNeighbourOrder;
import evenroute.published.localsearch.OneInterchange;
import evenroute.published.localsearch.ReplaceNextNeighbour;
import evenroute.published.localsearch.TwoOpt;
import evenroute.published.mutation.MigrationMutation;
import evenroute.published.mutation.SequenceBasedMutation;
import evenroute.published.mutation.SmallestRouteMutation;
import evenroute.published.mutation.SwapAndReinsert;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.savings.ClusterRebuild;
import evenroute.published.savings.PointMoves;
import evenroute.published.savings.SavingsConstruction;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every operator, on any problem. */
class OperatorsTest {

    static Stream<Named<Crossover>> operators() {
        return Stream.of(
                Named.of("one-point", new OnePointCrossover()),
                Named.of("best-cost route", BestCostRouteCrossover.OF_ANY_ROUTE),
                Named.of("best-cost best-route", BestCostRouteCrossover.OF_BEST_ROUTE),
                Named.of("route exchange", new RouteExchangeCrossover()),
                Named.of("sequence-based", new SequenceBasedMutation()),
                alone("migration", new MigrationMutation(5)),
                alone("swap and reinsert", new SwapAndReinsert()),
                alone("smallest route", new SmallestRouteMutation()),
                alone("replace next neighbour", new ReplaceNextNeighbour()),
                alone("lambda-interchange", new LambdaInterchange(2)),
                alone(
                        "random next fit",
                        (plan, random) -> RandomFeasiblePlans.NEXT_FIT.member(0, plan.network(), random)),
                alone(
                        "push-forward insertion",
                        (plan, random) -> new PushForwardInsertion(Examples::neverStopped).plan(plan.network())),
                alone(
                        "savings",
                        (plan, random) -> savings(plan)
                                .plan(
                                        plan.network(),
                                        IntStream.rangeClosed(1, plan.network().stopCount())
                                                .toArray())),
                alone("uphill move", (plan, random) -> points(plan).move(plan, 1.1 * plan.distance())),
                alone("uphill exchange", (plan, random) -> points(plan).exchange(plan, 1.1 * plan.distance())),
                alone("cutting down to the fleet", (plan, random) -> plan.withinFleet()));
    }

    static Stream<Named<Crossover>> descents() {
        return Stream.of(
                alone(
                        "one-interchange",
                        (plan, random) -> new OneInterchange(3, false, Examples::neverStopped).apply(plan, random)),
                alone("nearest first", new NearestNeighbourOrder(false)),
                alone("2-opt", (plan, random) -> new TwoOpt(Examples::neverStopped).improve(plan)),
                alone("one-point movement", (plan, random) -> points(plan).move(plan, PointMoves.IMPROVEMENTS_ONLY)),
                alone(
                        "two-point exchange",
                        (plan, random) -> points(plan).exchange(plan, PointMoves.IMPROVEMENTS_ONLY)),
                alone(
                        "dearest stops",
                        (plan, random) -> points(plan).moveDearest(plan, PointMoves.IMPROVEMENTS_ONLY, 10)),
                alone(
                        "cluster rebuild",
                        (plan, random) ->
                                new ClusterRebuild(savings(plan), 3, Examples::neverStopped).apply(plan, random)));
    }

    private static Named<Crossover> alone(String name, Mutation mutation) {
        return Named.of(name, (plan, mate, random) -> mutation.apply(plan, random));
    }

    private static PointMoves points(Solution plan) {
        return new PointMoves(plan.network(), Examples::neverStopped);
    }

    private static SavingsConstruction savings(Solution plan) {
        return new SavingsConstruction(plan.network(), Examples::neverStopped);
    }

    private static void onManyPlans(Crossover operator, BiConsumer<Solution, Solution> checkParentAndChild) {
        int changed = 0;
        for (long seed = 0; seed < 80; seed++) {
            Network network = Network.of(Examples.anyProblem(seed));
            SeededRandom random = new SeededRandom(seed);
            Solution parent = RandomFeasiblePlans.FIRST_FIT.member(0, network, random);
            Solution mate = RandomFeasiblePlans.FIRST_FIT.member(1, network, random);
            for (int round = 0; round < 3; round++) {
                String before = parent + " " + mate;
                Solution child = operator.child(parent, mate, random);
                assertThat(parent + " " + mate).as("the parents, seed %d", seed).isEqualTo(before);
                checkParentAndChild.accept(parent, child);
                changed += Examples.routesOf(child).equals(Examples.routesOf(parent)) ? 0 : 1;
                parent = child;
            }
        }
        assertThat(changed).as("children that differ from their parent").isPositive();
    }

    @ParameterizedTest
    @MethodSource({"operators", "descents"})
    void keepsEveryStopExactlyOnceBreaksNoRuleAndLeavesTheParentsUnchanged(Crossover operator) {
        onManyPlans(operator, (parent, child) -> {
            IntStream served = child.routes().stream().flatMapToInt(route -> Arrays.stream(route.stops()));
            assertThat(IntStream.concat(served, child.unserved().stream().mapToInt(stop -> stop))
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.rangeClosed(1, child.network().stopCount())
                            .toArray());
            assertThat(child.routes())
                    .allMatch(
                            route -> route.size() > 0 && Examples.driven(route).isValid());
        });
    }

    @ParameterizedTest
    @MethodSource("descents")
    void aDescentNeverLengthensAPlan(Crossover descent) {
        onManyPlans(
                descent, (parent, child) -> assertThat(child.distance()).isLessThanOrEqualTo(parent.distance() + 1e-4));
    }
}
