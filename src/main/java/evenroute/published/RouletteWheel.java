package evenroute.published;

import java.util.Arrays;

/** Draws each parent with a chance in proportion to its fitness. */
final class RouletteWheel implements Steps.Selection {
    @Override
    public int[] parents(double[] fitness, int count, Dice dice) {
        double[] wheel = cumulativeProbabilities(fitness);
        int[] parents = new int[count];
        Arrays.setAll(parents, unused -> slotAt(dice.fraction(), wheel));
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
