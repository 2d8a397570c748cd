package evenroute.published;

import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Resource;
import evenroute.solver.Progress;

/** Kumar and others (2014): the fitness-aggregated genetic algorithm. */
final class Faga extends PublishedMethod {
    private static final GeneticParameters GENETIC = GeneticParameters.of(50, 500, 0.9, 0.2);

    Faga() {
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
                .answeringWith(new Champions(fitness))
                .evolve(run);
    }
}
