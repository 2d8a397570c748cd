package evenroute.engine.search;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.move.DetourRemoval;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FrozenRoute;
import evenroute.engine.route.Tour;
import evenroute.evaluation.internal.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Offers every plan of a tiny problem to the archive, which makes the front exact and the answer immediate. */
final class Enumeration {
    private static final int MOST_STOPS = 9;
    /** About half a second's work. Past it, the search takes over. */
    private static final int MOST_STEPS = 1_500_000;

    private final SearchContext context;
    private final Instance instance;
    private final BooleanSupplier interrupted;
    private final DetourRemoval detours;
    private final Draft draft;
    /** [set of stops, as bits]: the valid trips that serve just those, one for each kind, distance and duration. */
    private final List<Map<List<Long>, FrozenRoute>> tripsBySet = new ArrayList<>();

    private final List<FrozenRoute> chosen = new ArrayList<>();
    private int steps;

    Enumeration(SearchContext context, BooleanSupplier interrupted) {
        this.context = context;
        this.instance = context.instance;
        this.interrupted = interrupted;
        this.detours = new DetourRemoval(instance, interrupted);
        this.draft = context.newDraft();
    }

    /** False if there are too many, or the run was stopped. */
    boolean offerAllPlans() {
        if (instance.stops > MOST_STOPS) {
            return false;
        }
        int all = (1 << instance.stops) - 1;
        IntStream.rangeClosed(0, all).forEach(set -> tripsBySet.add(new LinkedHashMap<>()));
        for (VehicleKind kind : instance.kinds) {
            Tour tour = new Tour(instance, kind);
            tour.rewrite(new FrozenRoute(kind, kind.locked));
            collectTrips(tour, Arrays.stream(kind.locked).map(stop -> 1 << stop).sum());
        }
        int locked = instance.lockedTrips().stream()
                .flatMapToInt(trip -> Arrays.stream(trip.stops))
                .map(stop -> 1 << stop)
                .sum();
        // Plans that leave stops out matter only if none serves more.
        for (int served = instance.stops; served >= 0; served--) {
            for (int set = 0; set <= all; set++) {
                if (Integer.bitCount(set) == served && (set & locked) == locked && mayBeWanted(set)) {
                    partition(set);
                }
            }
        }
        return steps <= MOST_STEPS;
    }

    private boolean mayBeWanted(int set) {
        int[] shortfall = new int[instance.ranks + 1];
        IntStream.range(0, instance.stops)
                .filter(stop -> (set >> stop & 1) == 0)
                .forEach(stop -> shortfall[instance.rank[stop]]++);
        return context.archive.admits(shortfall);
    }

    private boolean mayGoOn() {
        if (++steps % 1024 == 0 && interrupted.getAsBoolean()) {
            steps = MOST_STEPS + 1;
        }
        return steps <= MOST_STEPS;
    }

    /** An invalid tour is still extended, unless it is full or late: a further stop may be its only way home. */
    private void collectTrips(Tour tour, int set) {
        if (set != 0 && tour.isValid() && (context.goal.allowDetours() || !detours.hasDetour(tour))) {
            List<Long> figures = List.of((long) tour.kind.index, rounded(tour.distance), rounded(tour.duration()));
            tripsBySet.get(set).putIfAbsent(figures, tour.freeze());
        }
        for (int stop = 0; stop < instance.stops; stop++) {
            if (((set >> stop) & 1) == 0 && tour.hasSpaceFor(stop) && canReach(tour, stop) && mayGoOn()) {
                tour.insert(stop, tour.size);
                if (!Double.isFinite(tour.distance)) {
                    // A leg with no way through spoils the running sum.
                    tour.rewrite(tour.freeze());
                }
                collectTrips(tour, set | (1 << stop));
                tour.remove(tour.size, 1);
            }
        }
    }

    private boolean canReach(Tour tour, int stop) {
        double drive = instance.legs.time(tour.nodes[tour.size], stop);
        return Double.isFinite(drive) && !Precision.exceeds(tour.leaves[tour.size] + drive, instance.closes[stop]);
    }

    private static long rounded(double figure) {
        return Math.round(figure * 1e9);
    }

    /** Tries each trip for the first stop that is left, with each way to serve the rest. */
    private void partition(int left) {
        if (left == 0) {
            draft.load(chosen);
            context.archive.offer(draft);
            return;
        }
        int first = Integer.lowestOneBit(left);
        for (int set = left; set > 0; set = (set - 1) & left) {
            for (FrozenRoute trip : (set & first) == 0
                    ? List.<FrozenRoute>of()
                    : tripsBySet.get(set).values()) {
                if (!mayGoOn()) {
                    return;
                }
                if (chosen.stream().filter(other -> other.kind == trip.kind).count() < trip.kind.count()) {
                    chosen.add(trip);
                    partition(left & ~set);
                    chosen.remove(chosen.size() - 1);
                }
            }
        }
    }
}
