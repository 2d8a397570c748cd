package evenroute.published.genetic;

import evenroute.published.plan.SeededRandom;

/** Ghoseiri's selection: neighbours duel in two shuffled copies of the population, one for fathers, one for mothers. */
public final class TwoCopyTournament implements Operators.Selection {
    @Override
    public int[] parents(double[] fitness, int count, SeededRandom random) {
        int[][] copies = {random.permutation(fitness.length), random.permutation(fitness.length)};
        int[] parents = new int[count];
        for (int i = 0; i < count; i++) {
            int[] copy = copies[i % 2];
            int first = i - i % 2;
            int one = copy[first % copy.length];
            int other = copy[(first + 1) % copy.length];
            parents[i] = fitness[other] > fitness[one] ? other : one;
        }
        return parents;
    }
}
