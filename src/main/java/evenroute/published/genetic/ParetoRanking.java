package evenroute.published.genetic;

import evenroute.published.plan.Individual;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rank 1 is the plans that no other dominates, rank 2 those that only rank 1 dominates, and so on. Fitness is the rank
 * negated. As in goal programming, distance and vehicles count only as far as they pass their aspiration levels.
 */
public record ParetoRanking(double distanceAspiration, int vehicleAspiration) implements Operators.Fitness {
    public static final ParetoRanking WITHOUT_ASPIRATIONS = new ParetoRanking(0, 0);

    @Override
    public double[] of(List<Individual> population) {
        Individual[] deviations = new Individual[population.size()];
        Arrays.setAll(deviations, i -> deviationsOf(population.get(i)));
        Integer[] order = new Integer[deviations.length];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, (a, b) -> dominatorsFirst(deviations[a], deviations[b]));
        double[] fitness = new double[deviations.length];
        List<List<Individual>> layers = new ArrayList<>();
        for (int i = 0; i < order.length; i++) {
            Individual plan = deviations[order[i]];
            boolean twin = i > 0 && dominatorsFirst(deviations[order[i - 1]], plan) == 0;
            fitness[order[i]] = twin ? fitness[order[i - 1]] : -(1 + addToItsLayer(plan, layers));
        }
        return fitness;
    }

    /** Whether no plan could rank higher. */
    public boolean isSatisfiedBy(Individual plan) {
        return deviationsOf(plan).matches(new Individual(plan.solution(), 0, 0, 0, 0, 0));
    }

    Individual deviationsOf(Individual plan) {
        return new Individual(
                plan.solution(),
                plan.missed(),
                plan.excess(),
                Math.max(0, plan.distance() - distanceAspiration),
                Math.max(0, plan.vehicles() - vehicleAspiration),
                plan.balance());
    }

    private static int dominatorsFirst(Individual a, Individual b) {
        int order = Individual.BY_SHORTFALL.compare(a, b);
        order = order != 0 ? order : Double.compare(a.distance(), b.distance());
        order = order != 0 ? order : Double.compare(a.vehicles(), b.vehicles());
        return order != 0 ? order : Double.compare(a.balance(), b.balance());
    }

    /** A plan dominated from one layer is dominated from all before it, so halving finds the first free one. */
    private static int addToItsLayer(Individual plan, List<List<Individual>> layers) {
        int low = 0;
        int high = layers.size();
        while (low < high) {
            int middle = (low + high) / 2;
            if (isMatched(plan, layers.get(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == layers.size()) {
            layers.add(new ArrayList<>());
        }
        layers.get(low).add(plan);
        return low;
    }

    private static boolean isMatched(Individual plan, List<Individual> layer) {
        for (int i = layer.size() - 1; i >= 0; i--) {
            if (layer.get(i).matches(plan)) {
                return true;
            }
        }
        return false;
    }
}
