package evenroute.published;

import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Resource;
import evenroute.published.construction.RandomFeasiblePlans;
import evenroute.published.crossover.BestCostRouteCrossover;
import evenroute.published.genetic.AggregateFitness;
import evenroute.published.genetic.Evolution;
import evenroute.published.genetic.FittestOfGenerations;
import evenroute.published.genetic.GeneticParameters;
import evenroute.published.genetic.RouletteWheel;
import evenroute.published.mutation.SwapAndReinsert;
import evenroute.published.plan.RunContext;
import evenroute.solver.Progress;

/** Kumar and others (2014): the fitness-aggregated genetic algorithm. */
final class FitnessAggregatedGa extends PublishedMethod {
    private static final GeneticParameters GENETIC = GeneticParameters.of(50, 500, 0.9, 0.2);

    FitnessAggregatedGa() {
        super(
                new Description(
                        "faga",
                        "Fitness-aggregated GA (Kumar 2014)",
                        "Weighs distance, vehicles and the gap in route length alike; at its best on a few dozen stops."),
                Goal.DEFAULT.withBalance(Balance.gapOf(Resource.DISTANCE)),
                GENETIC.followedBy(),
                GENETIC.generations());
    }

    @Override
    Progress search(RunContext run) {
        AggregateFitness fitness = new AggregateFitness(run.goal().objectives());
        return Evolution.startingFrom(RandomFeasiblePlans.FIRST_FIT, run.get(GENETIC.population()))
                .rankedBy(fitness)
                .selecting(new RouletteWheel())
                .crossing(BestCostRouteCrossover.OF_ANY_ROUTE, run.get(GENETIC.crossoverRate()))
                .mutating(new SwapAndReinsert(), run.get(GENETIC.mutationRate()))
                .answeringWith(new FittestOfGenerations(fitness))
                .evolve(run);
    }
}
