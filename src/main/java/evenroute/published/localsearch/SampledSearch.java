package evenroute.published.localsearch;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import java.util.List;
import java.util.function.BooleanSupplier;

/** With some chance each generation, draws one of the heuristics, and applies it to so many children drawn by chance. */
public record SampledSearch(double rate, int plans, List<Operators.Mutation> heuristics, BooleanSupplier interrupted)
        implements Operators.LocalSearch {
    @Override
    public void improve(List<Solution> children, SeededRandom random) {
        if (!random.chance(rate)) {
            return;
        }
        Operators.Mutation heuristic = random.oneOf(heuristics);
        int[] order = random.permutation(children.size());
        for (int i = 0; i < Math.min(plans, order.length) && !interrupted.getAsBoolean(); i++) {
            children.set(order[i], heuristic.apply(children.get(order[i]), random));
        }
    }
}
