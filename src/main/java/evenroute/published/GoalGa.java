package evenroute.published;

import evenroute.published.construction.PushForwardInsertion;
import evenroute.published.construction.RandomFeasiblePlans;
import evenroute.published.construction.SeededPlans;
import evenroute.published.crossover.BestCostRouteCrossover;
import evenroute.published.genetic.Elitism;
import evenroute.published.genetic.Evolution;
import evenroute.published.genetic.FittestEver;
import evenroute.published.genetic.GeneticParameters;
import evenroute.published.genetic.Operators;
import evenroute.published.genetic.ParetoRanking;
import evenroute.published.genetic.TwoCopyTournament;
import evenroute.published.genetic.WeightedGoals;
import evenroute.published.localsearch.LambdaInterchange;
import evenroute.published.localsearch.NearestNeighbourOrder;
import evenroute.published.localsearch.OneInterchange;
import evenroute.published.localsearch.SampledSearch;
import evenroute.published.mutation.SequenceBasedMutation;
import evenroute.published.plan.RunContext;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Ghoseiri and Ghannadpour (2010): goal programming by a genetic algorithm on Pareto ranks. */
final class GoalGa extends PublishedMethod {
    private static final GeneticParameters GENETIC = GeneticParameters.of(100, 700, 0.8, 0.2);
    private static final Parameter<Double> DISTANCE_ASPIRATION = new Parameter.Decimal(
            "distance-aspiration", "The distance that is good enough: only what lies above it counts.", 0.0, 0, 1e12);
    private static final Parameter<Integer> VEHICLE_ASPIRATION = new Parameter.Whole(
            "vehicle-aspiration",
            "The number of vehicles that is good enough: only those above it count.",
            0,
            0,
            10_000);
    private static final Parameter<Double> DISTANCE_WEIGHT = new Parameter.Decimal(
            "distance-weight",
            "The penalty for a unit of distance above its aspiration. With both weights 0, plans are ranked by dominance.",
            0.0,
            0,
            1e6);
    private static final Parameter<Double> VEHICLE_WEIGHT =
            new Parameter.Decimal("vehicle-weight", "The penalty for a vehicle above its aspiration.", 0.0, 0, 1e6);
    private static final Parameter<Double> SEEDED_SHARE = new Parameter.Decimal(
            "seeded-share",
            "The share of the first generation that are neighbours of the push-forward insertion plan.",
            0.5,
            0,
            1);
    private static final Parameter<Integer> LAMBDA = new Parameter.Whole(
            "lambda", "The most stops that each of two routes gives up to make such a neighbour.", 2, 1, 10);
    private static final Parameter<Integer> CLIMBERS = new Parameter.Whole(
            "climbers",
            "How many plans of each generation are improved by hill climbing.",
            10,
            0,
            GeneticParameters.LARGEST_POPULATION);
    private static final Parameter<Integer> CLIMBING_MOVES = new Parameter.Whole(
            "climbing-moves", "The most one-interchange moves that a climbing plan makes.", 5, 1, 10_000);
    private static final Parameter<Boolean> UPHILL = new Parameter.Switch(
            "uphill",
            "As the paper prints it, hill climbing also takes moves that lengthen a plan. Off, it takes only those that shorten it.",
            false);
    private static final Parameter<Integer> ELITES = Elitism.parameter(4);

    GoalGa() {
        super(
                new Description(
                        "goal-ga",
                        "Goal-programming GA (Ghoseiri 2010)",
                        "Trades distance against vehicles under time windows, toward levels that you call good enough."),
                DISTANCE_AND_VEHICLES,
                GENETIC.followedBy(
                        DISTANCE_ASPIRATION,
                        VEHICLE_ASPIRATION,
                        SEEDED_SHARE,
                        LAMBDA,
                        CLIMBERS,
                        CLIMBING_MOVES,
                        ELITES,
                        UPHILL,
                        DISTANCE_WEIGHT,
                        VEHICLE_WEIGHT),
                GENETIC.generations());
    }

    @Override
    Progress search(RunContext run) {
        BooleanSupplier interrupted = run.clock()::isInterrupted;
        int population = run.get(GENETIC.population());
        SeededPlans firstGeneration = new SeededPlans(
                new PushForwardInsertion(interrupted).plan(run.network()),
                (int) (population * run.get(SEEDED_SHARE)),
                new LambdaInterchange(run.get(LAMBDA)),
                RandomFeasiblePlans.NEXT_FIT);
        boolean uphill = run.get(UPHILL);
        List<Operators.Mutation> heuristics = List.of(
                new OneInterchange(run.get(CLIMBING_MOVES), uphill, interrupted), new NearestNeighbourOrder(uphill));
        return towardGoals(Evolution.startingFrom(firstGeneration, population), run)
                .selecting(new TwoCopyTournament())
                .crossing(BestCostRouteCrossover.OF_BEST_ROUTE, run.get(GENETIC.crossoverRate()))
                .mutatingWithSibling(new SequenceBasedMutation(), run.get(GENETIC.mutationRate()))
                .improving(new SampledSearch(1, run.get(CLIMBERS), heuristics, interrupted))
                .keeping(new Elitism(run.get(ELITES)))
                .evolve(run);
    }

    private static Evolution towardGoals(Evolution evolution, RunContext run) {
        ParetoRanking ranking = new ParetoRanking(run.get(DISTANCE_ASPIRATION), run.get(VEHICLE_ASPIRATION));
        if (run.get(DISTANCE_WEIGHT) == 0 && run.get(VEHICLE_WEIGHT) == 0) {
            return evolution.rankedBy(ranking).until(ranking::isSatisfiedBy);
        }
        WeightedGoals goals = new WeightedGoals(ranking, run.get(DISTANCE_WEIGHT), run.get(VEHICLE_WEIGHT));
        return evolution
                .rankedBy(goals)
                .until(goals::isSatisfiedBy)
                .answeringWith(new FittestEver("Least weighted deviation", goals));
    }
}
