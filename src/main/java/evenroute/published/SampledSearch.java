package evenroute.published;

import java.util.List;
import java.util.function.BooleanSupplier;

/** With some chance each generation, draws one of the heuristics, and applies it to so many children drawn by chance. */
record SampledSearch(double rate, int plans, List<Steps.Mutation> heuristics, BooleanSupplier interrupted)
        implements Steps.LocalSearch {
    @Override
    public void improve(List<Solution> children, Dice dice) {
        if (!dice.chance(rate)) {
            return;
        }
        Steps.Mutation heuristic = dice.oneOf(heuristics);
        int[] order = dice.permutation(children.size());
        for (int i = 0; i < Math.min(plans, order.length) && !interrupted.getAsBoolean(); i++) {
            children.set(order[i], heuristic.apply(children.get(order[i]), dice));
        }
    }
}
