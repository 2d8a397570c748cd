package evenroute.published.genetic;

import java.util.Arrays;

/** Orders a population by fitness. */
final class FitnessOrder {
    private FitnessOrder() {}

    /** The indexes, fittest first. Equals keep their order. */
    static int[] fittestFirst(double[] fitness) {
        Integer[] order = new Integer[fitness.length];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, (a, b) -> Double.compare(fitness[b], fitness[a]));
        int[] indexes = new int[order.length];
        Arrays.setAll(indexes, i -> order[i]);
        return indexes;
    }
}
