package evenroute.published.genetic;

import evenroute.published.plan.SeededRandom;
import java.util.Arrays;

/** Draws each parent with a chance in proportion to its fitness. */
public final class RouletteWheel implements Operators.Selection {
    @Override
    public int[] parents(double[] fitness, int count, SeededRandom random) {
        double[] wheel = cumulativeProbabilities(fitness);
        int[] parents = new int[count];
        Arrays.setAll(parents, unused -> slotAt(random.fraction(), wheel));
        return parents;
    }

    static double[] cumulativeProbabilities(double[] fitness) {
        double total = Arrays.stream(fitness).sum();
        double[] wheel = new double[fitness.length];
        double reached = 0;
        for (int i = 0; i < wheel.length; i++) {
            reached += total > 0 ? fitness[i] / total : 1.0 / wheel.length;
            wheel[i] = reached;
        }
        return wheel;
    }

    /** The first slot that reaches past the spin. */
    static int slotAt(double spin, double[] wheel) {
        int slot = 0;
        while (slot < wheel.length - 1 && wheel[slot] <= spin) {
            slot++;
        }
        return slot;
    }
}
