package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Tour;
import java.util.SplittableRandom;

/**
 * Removes a few strings of consecutive stops, each from another tour, around one stop (Christiaens and Vanden Berghe,
 * "Slack induction by string removals", 2020).
 */
final class StringRemoval {
    private static final double LONGEST_STRING = 10;
    private static final double SPLIT_RATE = 0.5;
    /** The chance that the spared middle of a split string ends, at each stop. */
    private static final double SPLIT_DEPTH = 0.1;

    private final Instance instance;
    private final SplittableRandom random;
    private final double meanRemoved;

    StringRemoval(Instance instance, SplittableRandom random, double meanRemoved) {
        this.instance = instance;
        this.random = random;
        this.meanRemoved = meanRemoved;
    }

    void removeAround(int centre, Draft draft) {
        double longest = Math.min(LONGEST_STRING, (double) instance.stops / Math.max(1, draft.vehicles()));
        int strings = (int) (1 + random.nextDouble() * Math.max(1, 4 * meanRemoved / (1 + longest) - 1));
        for (int stop : instance.neighbours[centre]) {
            Tour tour = draft.tourOf(stop);
            if (tour != null && !tour.touched && draft.positionOf(stop) > tour.kind.locked.length) {
                removeString(draft, tour, draft.positionOf(stop));
                if (--strings == 0) {
                    return;
                }
            }
        }
    }

    /** Removes a string that holds the position, or one with some stops in its middle spared, and mends the tour. */
    void removeString(Draft draft, Tour tour, int position) {
        int unlocked = tour.unlocked();
        int length = Math.min(unlocked, (int) (1 + random.nextDouble() * Math.min(unlocked, LONGEST_STRING)));
        int spared = 0;
        if (length > 1 && length < unlocked && random.nextDouble() < SPLIT_RATE) {
            do {
                spared++;
            } while (length + spared < unlocked && random.nextDouble() > SPLIT_DEPTH);
        }
        int span = length + spared;
        int first = random.nextInt(
                Math.max(tour.kind.locked.length + 1, position - span + 1),
                Math.min(position, tour.size - span + 1) + 1);
        int head = spared == 0 ? length : random.nextInt(1, length);
        if (head < length) {
            draft.remove(tour, first + head + spared, length - head);
        }
        draft.remove(tour, first, head);
        mend(draft, tour, first);
    }

    /** Widens the hole before a position until the tour is valid, or owes only a small fine. */
    void mend(Draft draft, Tour tour, int position) {
        int hole = position;
        while (!draft.penalties.tolerate(tour)) {
            if (hole > tour.size || (hole > tour.kind.locked.length + 1 && random.nextBoolean())) {
                hole--;
            }
            draft.remove(tour, hole, 1);
        }
    }
}
