package evenroute.published;

import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Resource;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import java.util.List;

/** Kumar and others (2014): the fitness-aggregated genetic algorithm. */
final class Faga extends PublishedMethod {
    private static final GeneticParameters GENETIC = GeneticParameters.of(50, 500, 0.9, 0.2);

    @Override
    Progress search(Run run) {
        AggregateFitness fitness = new AggregateFitness(run.goal().objectives());
        return Evolution.startingFrom(RandomFeasiblePlans.FIRST_FIT, run.get(GENETIC.population()))
                .rankedBy(fitness)
                .selecting(new RouletteWheel())
                .crossing(BestCostRouteCrossover.OF_ANY_ROUTE, run.get(GENETIC.crossoverRate()))
                .mutating(new SwapAndReinsert(), run.get(GENETIC.mutationRate()))
                .answeringWith(new Champions(fitness))
                .evolve(run);
    }

    @Override
    public String name() {
        return "faga";
    }

    @Override
    public String title() {
        return "Fitness-aggregated GA (Kumar 2014)";
    }

    @Override
    public String summary() {
        return "Weighs distance, vehicles and the gap in route length alike; at its best on a few dozen stops.";
    }

    @Override
    public Goal defaultGoal() {
        return Goal.DEFAULT.withBalance(Balance.gapOf(Resource.DISTANCE));
    }

    @Override
    public List<Parameter<?>> parameters() {
        return GENETIC.followedBy();
    }

    @Override
    Parameter<Integer> length() {
        return GENETIC.generations();
    }
}
