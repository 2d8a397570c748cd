package evenroute.published.plan;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** A run's only source of chance, so that it repeats from its seed. */
public final class SeededRandom {
    private final SplittableRandom random;

    public SeededRandom(long seed) {
        random = new SplittableRandom(seed);
    }

    /** From 0 up to, but not including, 1. */
    public double fraction() {
        return random.nextDouble();
    }

    public boolean chance(double probability) {
        return fraction() < probability;
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Any number below the bound but one. */
    public int belowExcept(int bound, int excluded) {
        int drawn = below(bound - 1);
        return drawn < excluded ? drawn : drawn + 1;
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** The numbers below the count, in any order. */
    public int[] permutation(int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = below(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    void shuffle(List<?> list) {
        for (int i = list.size() - 1; i > 0; i--) {
            Collections.swap(list, i, below(i + 1));
        }
    }
}
