package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.objective.WorkloadBand;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Penalties;
import evenroute.engine.route.Tour;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Puts a stop where it costs the least, but now and then overlooks a place, so that one hole is filled in many ways. */
final class GreedyInsertion {
    private static final int LEAST_NEIGHBOURS = 4;
    /** In mean legs. A longer leg may be overlooked if both its ends are far from the stop. */
    private static final double REACH = 2;
    /** In mean legs; see {@link InsertionEvaluator#begin}. */
    private static final double LEEWAY = 1;

    private static final double THOROUGH_LEEWAY = 10;
    /** With more, a stop that fits nowhere nearby is tried on all tours only by a thorough insertion. */
    private static final int FEW_STOPS = 150;

    private final Instance instance;
    private final SplittableRandom random;
    private final InsertionEvaluator best;
    /** [kind]: an empty tour to try new routes on. */
    private final Tour[] blanks;

    private int mostVehicles;
    private boolean thorough;
    private double leeway;

    GreedyInsertion(Instance instance, SplittableRandom random) {
        this.instance = instance;
        this.random = random;
        this.best = new InsertionEvaluator(instance, random.nextInt(Integer.MAX_VALUE));
        this.blanks =
                instance.kinds.stream().map(kind -> new Tour(instance, kind)).toArray(Tour[]::new);
    }

    /**
     * Holds for the insertions that follow.
     *
     * @param pull see {@link WorkloadBand#steer}
     * @param thorough whether to try every place on the tours nearby, and not only those beside a near stop
     */
    void prepare(EpisodeObjective objective, Penalties penalties, double skipRate, double pull, boolean thorough) {
        best.prepare(objective, penalties, skipRate, pull);
        this.mostVehicles = objective.mostVehicles;
        this.thorough = thorough || objective.priceOfAMove > 0;
        this.leeway = objective.isBalancing() ? (thorough ? THOROUGH_LEEWAY : LEEWAY) : 0;
    }

    /** False if the stop fits nowhere without adding so much distance. */
    boolean insert(int stop, Draft draft, double mostAdded) {
        best.begin(stop, mostAdded, leeway * draft.meanLeg());
        boolean conclusive = !thorough && tryBesideNeighbours(stop, draft);
        if (thorough) {
            tryNearbyTours(stop, draft);
        }
        boolean looksFar = thorough || instance.stops <= FEW_STOPS;
        if (looksFar && !conclusive && best.tour == null && mostAdded > REACH * draft.meanLeg()) {
            for (int i = 0; i < draft.tourCount(); i++) {
                tryTour(draft.tour(i));
            }
        }
        if (draft.vehicles() < mostVehicles && instance.loneTrip[stop] < best.mostAdded) {
            tryIdleVehicles(draft);
        }
        return insertAtBest(stop, draft);
    }

    /** False if no idle vehicle can serve the stop alone. */
    boolean startTour(int stop, Draft draft) {
        best.begin(stop, Double.POSITIVE_INFINITY, 0);
        tryIdleVehicles(draft);
        return insertAtBest(stop, draft);
    }

    private boolean insertAtBest(int stop, Draft draft) {
        Tour tour = best.tour;
        if (tour != null) {
            draft.insert(stop, tour.size == 0 ? draft.open(tour.kind) : tour, best.after);
        }
        return tour != null;
    }

    /**
     * A leg with both ends at least r from the stop grows by at least 2r less its length, so the search can end well
     * before the list of neighbours does. False if it did not.
     */
    private boolean tryBesideNeighbours(int stop, Draft draft) {
        int[] neighbours = instance.neighbours[stop];
        float[] distances = instance.neighbourDistances[stop];
        double reach = REACH * draft.meanLeg();
        for (int i = 1; i < neighbours.length; i++) {
            if (i > LEAST_NEIGHBOURS && 2 * distances[i] > best.mostAdded + reach) {
                return true;
            }
            Tour tour = draft.tourOf(neighbours[i]);
            if (tour != null) {
                best.tryBeside(tour, draft.positionOf(neighbours[i]));
            }
        }
        return false;
    }

    private void tryNearbyTours(int stop, Draft draft) {
        for (int neighbour : instance.neighbours[stop]) {
            tryTour(draft.tourOf(neighbour));
        }
        for (int i = 0; i < draft.touchedCount(); i++) {
            tryTour(draft.touched(i));
        }
    }

    /** Starts at a random kind, so that kinds of equal cost take turns. */
    private void tryIdleVehicles(Draft draft) {
        int offset = blanks.length > 1 ? random.nextInt(blanks.length) : 0;
        for (int i = 0; i < blanks.length; i++) {
            Tour blank = blanks[(offset + i) % blanks.length];
            if (draft.hasIdle(blank.kind)) {
                best.tryEverywhereOn(blank);
            }
        }
    }

    private void tryTour(@Nullable Tour tour) {
        if (tour != null && tour.size > 0) {
            best.tryEverywhereOn(tour);
        }
    }
}
