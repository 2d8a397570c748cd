package evenroute.published.construction;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;

/** A first generation that begins with one good plan and some of its neighbours, and is random after those. */
public record SeededPlans(
        Solution seed, int neighbours, Operators.Mutation neighbourhood, Operators.Construction others)
        implements Operators.Construction {
    public static SeededPlans withoutNeighbours(Solution seed, Operators.Construction others) {
        return new SeededPlans(seed, 0, (plan, random) -> plan, others);
    }

    @Override
    public Solution member(int number, Network network, SeededRandom random) {
        if (number == 0) {
            return seed;
        }
        return number <= neighbours ? neighbourhood.apply(seed, random) : others.member(number, network, random);
    }
}
