package evenroute.published;

import evenroute.published.construction.PushForwardInsertion;
import evenroute.published.construction.RandomFeasiblePlans;
import evenroute.published.construction.SeededPlans;
import evenroute.published.crossover.RouteExchangeCrossover;
import evenroute.published.genetic.Elitism;
import evenroute.published.genetic.Evolution;
import evenroute.published.genetic.FitnessRule;
import evenroute.published.genetic.FittestEver;
import evenroute.published.genetic.GeneticParameters;
import evenroute.published.genetic.Operators;
import evenroute.published.genetic.Tournament;
import evenroute.published.localsearch.ReplaceNextNeighbour;
import evenroute.published.localsearch.SampledSearch;
import evenroute.published.mutation.MigrationMutation;
import evenroute.published.mutation.SmallestRouteMutation;
import evenroute.published.plan.RunContext;
import evenroute.published.plan.Solution;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Minocha and Tripathi (2011): a genetic algorithm with two local searches. */
final class HybridGa extends PublishedMethod {
    private static final GeneticParameters GENETIC = GeneticParameters.of(100, 1000, 0.8, 0.2);
    private static final Parameter<FitnessRule.Kind> FITNESS = new Parameter.Choice<>(
            "fitness",
            "What makes a plan fit: distance then routes (dr), routes then distance (rd), or their weighted mean (wm).",
            FitnessRule.Kind.DR);
    private static final Parameter<Double> ALPHA =
            new Parameter.Decimal("alpha", "The weight of a route in the weighted mean.", 100.0, 0, 1e6);
    private static final Parameter<Double> BETA =
            new Parameter.Decimal("beta", "The weight of a unit of distance in the weighted mean.", 0.001, 0, 1e6);
    private static final Parameter<Integer> TOURNAMENT_SIZE = Tournament.sizeParameter(3);
    private static final Parameter<Integer> ELITES = Elitism.parameter(2);
    private static final Parameter<Double> SEARCH_RATE = new Parameter.Decimal(
            "local-search-rate", "The chance that a local search is run in a generation.", 0.8, 0, 1);
    private static final Parameter<Integer> SEARCHED_PLANS = new Parameter.Whole(
            "searched-plans",
            "The most plans that a local search is run on; the default reaches the whole population.",
            GeneticParameters.LARGEST_POPULATION,
            0,
            GeneticParameters.LARGEST_POPULATION);
    private static final Parameter<Integer> PATIENCE = new Parameter.Whole(
            "patience",
            "The run ends once the fittest plan has stood still for so many generations.",
            200,
            1,
            1_000_000);

    HybridGa() {
        super(
                new Description(
                        "hybrid-ga",
                        "Hybrid GA (Minocha 2011)",
                        "Seeks one short plan under time windows, putting either distance or vehicles first."),
                DISTANCE_AND_VEHICLES,
                GENETIC.followedBy(
                        FITNESS, ALPHA, BETA, TOURNAMENT_SIZE, ELITES, SEARCH_RATE, SEARCHED_PLANS, PATIENCE),
                GENETIC.generations());
    }

    @Override
    Progress search(RunContext run) {
        BooleanSupplier interrupted = run.clock()::isInterrupted;
        Solution seed = new PushForwardInsertion(interrupted).plan(run.network());
        FitnessRule rule = new FitnessRule(run.get(FITNESS), run.get(ALPHA), run.get(BETA));
        List<Operators.Mutation> searches = List.of(new ReplaceNextNeighbour(), new MigrationMutation(1));
        return Evolution.startingFrom(
                        SeededPlans.withoutNeighbours(seed, RandomFeasiblePlans.FIRST_FIT),
                        run.get(GENETIC.population()))
                .rankedBy(rule)
                .selecting(new Tournament(run.get(TOURNAMENT_SIZE)))
                .crossing(new RouteExchangeCrossover(), run.get(GENETIC.crossoverRate()))
                .mutating(new SmallestRouteMutation(), run.get(GENETIC.mutationRate()))
                .improving(new SampledSearch(run.get(SEARCH_RATE), run.get(SEARCHED_PLANS), searches, interrupted))
                .keeping(new Elitism(run.get(ELITES)))
                .untilStillFor(run.get(PATIENCE))
                .answeringWith(new FittestEver("Fittest by " + rule.kind(), rule))
                .evolve(run);
    }
}
