package evenroute.published.genetic;

import evenroute.published.plan.Individual;
import evenroute.solver.Parameter;
import java.util.ArrayList;
import java.util.List;

/** The fittest parents, each with figures of its own, take the places of the least fit children. */
public record Elitism(int elites) implements Operators.Survival {
    public static Parameter<Integer> parameter(int usual) {
        return new Parameter.Whole(
                "elites",
                "How many of the fittest plans pass unchanged into the next generation.",
                usual,
                0,
                GeneticParameters.LARGEST_POPULATION);
    }

    @Override
    public List<Individual> next(
            List<Individual> parents, double[] parentsFitness, List<Individual> children, Operators.Fitness fitness) {
        List<Individual> kept = new ArrayList<>();
        int most = Math.min(elites, children.size() - 1);
        for (int index : FitnessOrder.fittestFirst(parentsFitness)) {
            Individual parent = parents.get(index);
            if (kept.size() < most && kept.stream().noneMatch(parent::hasFiguresOf)) {
                kept.add(parent);
            }
        }
        int[] fittestChildren = FitnessOrder.fittestFirst(fitness.of(children));
        for (int i = 0; kept.size() < children.size(); i++) {
            kept.add(children.get(fittestChildren[i]));
        }
        return kept;
    }
}
