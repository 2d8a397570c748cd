package evenroute.published.genetic;

import evenroute.published.plan.Individual;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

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

    /** Fitness from an order that has the fitter first: the number of better places in it, negated. */
    static double[] placesIn(Comparator<Individual> fitterFirst, List<Individual> population) {
        Integer[] order = new Integer[population.size()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparing(population::get, fitterFirst));
        double[] fitness = new double[order.length];
        for (int i = 1; i < order.length; i++) {
            boolean tied = fitterFirst.compare(population.get(order[i - 1]), population.get(order[i])) == 0;
            fitness[order[i]] = fitness[order[i - 1]] - (tied ? 0 : 1);
        }
        return fitness;
    }
}
