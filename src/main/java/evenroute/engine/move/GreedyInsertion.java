package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.objective.WorkloadBand;
import evenroute.engine.route.Draft;
import evenroute.engine.route.LoneRoutes;
import evenroute.engine.route.Penalties;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Puts a request where it costs the least, but now and then overlooks a place, so that one hole is filled in many ways. */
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
    private final LoneRoutes lone;
    private final boolean hasReloads;

    /** The least that any vehicle pays for a unit of distance. */
    private final double leastRate;

    private final SplittableRandom random;
    private final InsertionEvaluator evaluator;
    /** [kind]: an empty tour to try new routes on. */
    private final Tour[] blanks;

    private int mostVehicles;
    private boolean thorough;
    private double leeway;

    GreedyInsertion(TourFactory factory, LoneRoutes lone, SplittableRandom random) {
        this.instance = factory.instance;
        this.lone = lone;
        this.hasReloads = instance.hasReloads();
        this.leastRate = instance.kinds.stream()
                .mapToDouble(kind -> kind.rates.driving)
                .min()
                .orElse(1);
        this.random = random;
        this.evaluator = InsertionEvaluator.of(factory, random.nextInt(Integer.MAX_VALUE));
        this.blanks = instance.kinds.stream().map(factory::newTour).toArray(Tour[]::new);
    }

    /**
     * Holds for the insertions that follow.
     *
     * @param pull see {@link WorkloadBand#steer}
     * @param thorough whether to try every place on the tours nearby, and not only those beside a near stop
     */
    void prepare(EpisodeObjective objective, Penalties penalties, double skipRate, double pull, boolean thorough) {
        evaluator.prepare(objective, penalties, skipRate, pull);
        this.mostVehicles = objective.mostVehicles;
        this.thorough = thorough || objective.priceOfAMove > 0;
        this.leeway = objective.isBalancing() ? (thorough ? THOROUGH_LEEWAY : LEEWAY) : 0;
    }

    /** False if the stop fits nowhere without adding so much cost. */
    boolean insert(int request, Draft draft, double mostAdded) {
        evaluator.begin(request, mostAdded, leeway * draft.meanLeg());
        boolean conclusive = !thorough && tryBesideNeighbours(request, draft);
        if (thorough) {
            tryNearbyTours(request, draft);
        }
        boolean looksFar = thorough || instance.stops <= FEW_STOPS;
        // Any vehicle, wherever it drives, may add a trip.
        boolean mayPayToLookFar = hasReloads || (looksFar && !conclusive && evaluator.best == null);
        if (mayPayToLookFar && evaluator.mostAdded > REACH * draft.meanLeg()) {
            for (int i = 0; i < draft.tourCount(); i++) {
                tryTour(draft.tour(i));
            }
        }
        if (draft.vehicles() < mostVehicles && lone.cost[request] < evaluator.mostAdded) {
            tryIdleVehicles(draft);
        }
        return evaluator.insertAtBest(draft);
    }

    /** False if no idle vehicle can serve the stop alone. */
    boolean startTour(int request, Draft draft) {
        evaluator.begin(request, Double.POSITIVE_INFINITY, 0);
        tryIdleVehicles(draft);
        return evaluator.insertAtBest(draft);
    }

    /** Likewise, for one kind of vehicle. */
    boolean startTour(int request, VehicleKind kind, Draft draft) {
        evaluator.begin(request, Double.POSITIVE_INFINITY, 0);
        if (draft.hasIdle(kind)) {
            evaluator.tryEverywhereOn(blanks[kind.index]);
        }
        return evaluator.insertAtBest(draft);
    }

    /**
     * A leg with both ends at least r from the stop grows by at least 2r less its length, so the search can end well
     * before the list of neighbours does. False if it did not.
     */
    private boolean tryBesideNeighbours(int request, Draft draft) {
        int[] neighbours = instance.neighbours[request];
        float[] distances = instance.neighbourDistances[request];
        double reach = REACH * draft.meanLeg();
        for (int i = 1; i < neighbours.length; i++) {
            if (i > LEAST_NEIGHBOURS && 2 * distances[i] * leastRate > evaluator.mostAdded + reach) {
                return true;
            }
            Tour tour = draft.tourOf(neighbours[i]);
            if (tour != null) {
                evaluator.tryBeside(tour, draft.positionOf(neighbours[i]));
            }
        }
        return false;
    }

    private void tryNearbyTours(int request, Draft draft) {
        for (int neighbour : instance.neighbours[request]) {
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
                evaluator.tryEverywhereOn(blank);
            }
        }
    }

    private void tryTour(@Nullable Tour tour) {
        if (tour != null && tour.size > 0) {
            evaluator.tryEverywhereOn(tour);
        }
    }
}
