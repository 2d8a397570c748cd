package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Removes a few strings of consecutive stops, each from another tour, around one stop (Christiaens and Vanden Berghe,
 * "Slack induction by string removals", 2020).
 */
final class StringRemoval {
    private static final double LONGEST_STRING = 10;
    private static final double SPLIT_RATE = 0.5;
    /** The chance that the spared middle of a split string ends, at each stop. */
    private static final double SPLIT_DEPTH = 0.1;

    private static final double MERGE_RATE = 0.5;

    private final TourFactory factory;
    private final Instance instance;
    private final SplittableRandom random;
    private final double meanRemoved;
    private @Nullable Tour trial;

    StringRemoval(TourFactory factory, SplittableRandom random, double meanRemoved) {
        this.factory = factory;
        this.instance = factory.instance;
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
            removeStops(draft, tour, first + head + spared, length - head);
        }
        removeStops(draft, tour, first, head);
        mend(draft, tour, first);
        if (tour.kind.maxReloads > 0) {
            mergeTrips(draft, tour);
        }
    }

    /** Reloads stay, or the trips on both sides would have to give up most of their stops. */
    private void removeStops(Draft draft, Tour tour, int first, int count) {
        int end = first + count;
        for (int i = end - 1; tour.kind.maxReloads > 0 && i >= first; i--) {
            if (!instance.isStop(tour.nodes[i])) {
                draft.remove(tour, i + 1, end - i - 1);
                end = i;
            }
        }
        draft.remove(tour, first, end - first);
    }

    /** Now and then drops a reload that the tour can do without. Insertion may put one back elsewhere. */
    private void mergeTrips(Draft draft, Tour tour) {
        for (int i = tour.size; i > tour.kind.locked.length; i--) {
            if (!instance.isStop(tour.nodes[i]) && random.nextDouble() < MERGE_RATE) {
                Tour merged = trial != null ? trial : factory.newTour(tour.kind);
                trial = merged;
                merged.rewrite(tour.kind, tour.nodes, 1, tour.size + 1);
                merged.remove(i, 1);
                if (merged.isValid()) {
                    draft.remove(tour, i, 1);
                }
            }
        }
    }

    /** Takes off what is left of broken requests, and widens the hole before a position until the tour is valid, or owes only a small penalty. */
    void mend(Draft draft, Tour tour, int position) {
        int hole = position;
        while (true) {
            for (int stray = tour.loads.stray(); stray > 0; stray = tour.loads.stray()) {
                draft.remove(tour, stray, 1);
                hole -= stray < hole ? 1 : 0;
            }
            if (draft.penalties.tolerate(tour)) {
                return;
            }
            hole = Math.max(tour.kind.locked.length + 1, Math.min(hole, tour.size + 1));
            if (hole > tour.size || (hole > tour.kind.locked.length + 1 && random.nextBoolean())) {
                hole--;
            }
            draft.remove(tour, hole, 1);
        }
    }
}
