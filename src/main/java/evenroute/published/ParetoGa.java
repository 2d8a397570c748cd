package evenroute.published;

import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.published.construction.RandomFeasiblePlans;
import evenroute.published.crossover.OnePointCrossover;
import evenroute.published.genetic.Evolution;
import evenroute.published.genetic.FittestEver;
import evenroute.published.genetic.GeneticParameters;
import evenroute.published.genetic.Operators;
import evenroute.published.genetic.ParetoRanking;
import evenroute.published.genetic.PlusSelection;
import evenroute.published.genetic.Tournament;
import evenroute.published.localsearch.FairDescent;
import evenroute.published.localsearch.OneInterchange;
import evenroute.published.localsearch.SampledSearch;
import evenroute.published.localsearch.TwoOpt;
import evenroute.published.mutation.MigrationMutation;
import evenroute.published.plan.RunContext;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Zhou and others (2013): a genetic algorithm for distance and the balance factor. */
final class ParetoGa extends PublishedMethod {
    private static final GeneticParameters GENETIC = GeneticParameters.of(100, 500, 0.9, 0.2);
    private static final Parameter<Integer> TOURNAMENT_SIZE = Tournament.sizeParameter(2);
    private static final Parameter<Boolean> LOCAL_SEARCH = new Parameter.Switch(
            "local-search",
            "Not in the paper: shortens one child of each generation by one-interchange and 2-opt, and evens out another.",
            false);
    private static final int MOVES_OF_A_SEARCH = 10;

    ParetoGa() {
        super(
                new Description(
                        "pareto-ga",
                        "Pareto GA (Zhou 2013)",
                        "Trades distance against how unequal the routes are, whatever the number of vehicles."),
                Goal.DEFAULT
                        .withObjectives(Objective.DISTANCE, Objective.BALANCE)
                        .withBalance(new Balance(Resource.DISTANCE, Measure.RELATIVE_GAP)),
                GENETIC.followedBy(TOURNAMENT_SIZE, LOCAL_SEARCH),
                GENETIC.generations());
    }

    @Override
    Progress search(RunContext run) {
        Evolution evolution = Evolution.startingFrom(RandomFeasiblePlans.FIRST_FIT, run.get(GENETIC.population()))
                .rankedBy(ParetoRanking.WITHOUT_ASPIRATIONS)
                .selecting(new Tournament(run.get(TOURNAMENT_SIZE)))
                .crossing(new OnePointCrossover(), run.get(GENETIC.crossoverRate()))
                .mutating(new MigrationMutation(run.network().stopCount()), run.get(GENETIC.mutationRate()))
                .improving(localSearch(run))
                .keeping(new PlusSelection());
        if (run.goal().objectives().size() == 1) {
            evolution.answeringWith(new FittestEver("Shortest plan", ParetoRanking.WITHOUT_ASPIRATIONS));
        }
        return evolution.evolve(run);
    }

    private static Operators.LocalSearch localSearch(RunContext run) {
        BooleanSupplier interrupted = run.clock()::isInterrupted;
        OneInterchange interchange = new OneInterchange(MOVES_OF_A_SEARCH, false, interrupted);
        TwoOpt twoOpt = new TwoOpt(interrupted);
        Operators.Mutation descent = (plan, random) -> twoOpt.improve(interchange.apply(plan, random));
        Operators.LocalSearch shortening =
                new SampledSearch(1, run.get(LOCAL_SEARCH) ? 1 : 0, List.of(descent), interrupted);
        if (!run.get(LOCAL_SEARCH) || !run.goal().has(Objective.BALANCE)) {
            return shortening;
        }
        Operators.LocalSearch evening =
                new SampledSearch(1, 1, List.of(new FairDescent(run.goal().balance())), interrupted);
        return (children, random) -> {
            shortening.improve(children, random);
            evening.improve(children, random);
        };
    }
}
