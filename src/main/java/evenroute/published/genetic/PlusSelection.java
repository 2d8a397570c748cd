package evenroute.published.genetic;

import evenroute.published.plan.Individual;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parents and children compete for the places. A plan with the figures of an earlier one comes last. */
public final class PlusSelection implements Operators.Survival {
    private record Standing(double excess, double distance, double balance) {}

    @Override
    public List<Individual> next(
            List<Individual> parents, double[] parentsFitness, List<Individual> children, Operators.Fitness fitness) {
        List<Individual> distinct = new ArrayList<>();
        List<Individual> twins = new ArrayList<>();
        Set<Standing> seen = new HashSet<>();
        for (List<Individual> generation : List.of(parents, children)) {
            for (Individual plan : generation) {
                (seen.add(new Standing(plan.excess(), plan.distance(), plan.balance())) ? distinct : twins).add(plan);
            }
        }
        List<Individual> next = new ArrayList<>();
        for (int index : FitnessOrder.fittestFirst(fitness.of(distinct))) {
            next.add(distinct.get(index));
        }
        next.addAll(twins);
        return List.copyOf(next.subList(0, parents.size()));
    }
}
