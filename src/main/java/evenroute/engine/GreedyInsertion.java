package evenroute.engine;

import evenroute.evaluation.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Puts a stop where it adds the least, but now and then overlooks a place, so that one hole is filled in many ways. */
final class GreedyInsertion {
    /** With more stops than this, only the tours that pass nearby are tried at first. */
    private static final int FEW_STOPS = 150;

    private static final int NEARBY = 30;

    private final Instance instance;
    private final SplittableRandom random;
    /** [kind]: an empty tour to try new routes on. */
    private final List<Tour> blanks;

    private final List<Tour> tried = new ArrayList<>();

    private Aim aim = Aim.shortestWith(0, 0);
    private double skipRate;
    private double pull;

    private @Nullable Tour bestTour;
    private int bestPosition;
    private double bestCost;

    GreedyInsertion(Instance instance, SplittableRandom random) {
        this.instance = instance;
        this.random = random;
        this.blanks =
                instance.kinds.stream().map(kind -> new Tour(instance, kind)).toList();
    }

    /** Holds for the insertions that follow. For the pull, see {@link Band#steer}. */
    void prepare(Aim aim, double skipRate, double pull) {
        this.aim = aim;
        this.skipRate = skipRate;
        this.pull = pull;
    }

    /** False if the stop fits nowhere for less than the most that it may cost. */
    boolean insert(int stop, Draft draft, double mostCost) {
        bestTour = null;
        bestCost = mostCost;
        if (instance.stops > FEW_STOPS) {
            tryNearbyTours(stop, draft);
        }
        if (instance.stops <= FEW_STOPS || (bestTour == null && mostCost > instance.loneTrip[stop])) {
            for (int i = 0; i < draft.tourCount(); i++) {
                tryTour(stop, draft.tour(i));
            }
        }
        if (draft.vehicles() < aim.mostVehicles() && (aim.isBalancing() || instance.loneTrip[stop] < bestCost)) {
            tryIdleVehicles(stop, draft);
        }
        return insertAtBest(stop, draft);
    }

    /** False if no idle vehicle can serve the stop alone. */
    boolean startTour(int stop, Draft draft) {
        bestTour = null;
        bestCost = Double.POSITIVE_INFINITY;
        tryIdleVehicles(stop, draft);
        return insertAtBest(stop, draft);
    }

    private boolean insertAtBest(int stop, Draft draft) {
        Tour tour = bestTour;
        if (tour != null) {
            draft.insert(stop, tour.size == 0 ? draft.open(tour.kind) : tour, bestPosition);
        }
        return tour != null;
    }

    private void tryNearbyTours(int stop, Draft draft) {
        tried.clear();
        int[] neighbours = instance.neighbours[stop];
        for (int i = 1; i <= NEARBY; i++) {
            tryOnce(stop, draft.tourOf(neighbours[i]));
        }
        for (int i = 0; i < draft.touched().size(); i++) {
            tryOnce(stop, draft.touched().get(i));
        }
    }

    private void tryOnce(int stop, @Nullable Tour tour) {
        if (tour == null) {
            return;
        }
        for (int i = tried.size() - 1; i >= 0; i--) {
            if (tried.get(i) == tour) {
                return;
            }
        }
        tried.add(tour);
        tryTour(stop, tour);
    }

    /** Starts at a random kind, so that kinds of equal cost take turns. */
    private void tryIdleVehicles(int stop, Draft draft) {
        int offset = blanks.size() > 1 ? random.nextInt(blanks.size()) : 0;
        for (int i = 0; i < blanks.size(); i++) {
            Tour blank = blanks.get((offset + i) % blanks.size());
            if (draft.hasIdle(blank.kind) && blank.hasSpaceFor(stop)) {
                tryPositions(stop, blank);
            }
        }
    }

    private void tryTour(int stop, Tour tour) {
        if (tour.size > 0 && tour.hasSpaceFor(stop)) {
            tryPositions(stop, tour);
        }
    }

    /** Within a tour only distance counts: a worse position would make the plan look fairer by a detour. */
    private void tryPositions(int stop, Tour tour) {
        int first = 0;
        int last = tour.size;
        if (instance.hasWindows) {
            double done = instance.opens[stop] + instance.service[stop] - Precision.EPSILON;
            double closes = instance.closes[stop] + Precision.EPSILON;
            while (first <= last && tour.latest[first + 1] < done) {
                first++;
            }
            while (last >= first && tour.leaves[last] > closes) {
                last--;
            }
        }
        double least = aim.isBalancing() ? Double.POSITIVE_INFINITY : bestCost;
        int position = -1;
        for (int after = first; after <= last; after++) {
            double added = tour.addedDistance(stop, after);
            if (added < least && tour.fits(stop, after, added) && random.nextDouble() >= skipRate) {
                least = added;
                position = after;
            }
        }
        if (position >= 0) {
            double cost = least + steering(stop, tour, position);
            if (cost < bestCost) {
                bestCost = cost;
                bestTour = tour;
                bestPosition = position;
            }
        }
    }

    private double steering(int stop, Tour tour, int after) {
        double cost = 0;
        for (int i = 0; i < aim.bands().size(); i++) {
            Band band = aim.bands().get(i);
            double before = Workloads.of(tour, band.resource);
            cost += band.steer(
                    before, Workloads.with(instance, tour, stop, after, band.resource), tour.size == 0 ? 0 : pull);
        }
        return cost;
    }
}
