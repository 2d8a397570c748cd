package evenroute.engine.search;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.move.DetourRemoval;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FrozenRoute;
import evenroute.engine.route.Tour;
import evenroute.engine.route.Workloads;
import evenroute.model.Resource;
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

    private static final int STEPS_A_RICH_TOUR = 16;

    private final SearchContext context;
    private final Instance instance;
    private final BooleanSupplier interrupted;
    private final DetourRemoval detours;
    private final Draft draft;
    private final TieBreak ties;
    /** [set of stops, as bits]: the valid routes that serve just those, one for each kind, distance, duration, work, waiting and fullness. */
    private final List<Map<List<Long>, FrozenRoute>> routesBySet = new ArrayList<>();

    private final List<FrozenRoute> chosen = new ArrayList<>();
    private int steps;

    Enumeration(SearchContext context, BooleanSupplier interrupted) {
        this.context = context;
        this.instance = context.instance;
        this.interrupted = interrupted;
        this.detours = new DetourRemoval(context.factory, interrupted);
        this.draft = context.newDraft();
        this.ties = new TieBreak(context, interrupted);
    }

    /** False if there are too many, or the run was stopped. */
    boolean offerAllPlans() {
        if (instance.stops > MOST_STOPS) {
            return false;
        }
        int all = (1 << instance.stops) - 1;
        IntStream.rangeClosed(0, all).forEach(set -> routesBySet.add(new LinkedHashMap<>()));
        for (VehicleKind kind : instance.kinds) {
            FrozenRoute locked = new FrozenRoute(kind, kind.locked);
            collectRoutes(
                    context.factory.tourOf(locked),
                    Arrays.stream(locked.stops).map(stop -> 1 << stop).sum());
        }
        int locked = FrozenRoute.locked(instance).stream()
                .flatMapToInt(route -> Arrays.stream(route.stops))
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
                .filter(stop -> (set >> stop & 1) == 0 && !instance.requests.isOptional[stop])
                .forEach(stop -> shortfall[instance.rank[stop]]++);
        return context.archive.admits(shortfall);
    }

    private boolean mayGoOn(int moreSteps) {
        steps += moreSteps;
        if (steps % 1024 < moreSteps && interrupted.getAsBoolean()) {
            steps = MOST_STEPS + 1;
        }
        return steps <= MOST_STEPS;
    }

    private void collectRoutes(Tour tour, int set) {
        if (set != 0 && tour.isValid() && (context.goal.allowDetours() || !detours.hasDetour(tour))) {
            List<Long> figures = List.of(
                    (long) tour.kind.index,
                    rounded(tour.distance),
                    rounded(tour.duration()),
                    rounded(Workloads.of(tour, Resource.WORK)),
                    rounded(Workloads.of(tour, Resource.WAITING)),
                    rounded(Workloads.of(tour, Resource.LOAD_SHARE)));
            routesBySet.get(set).putIfAbsent(figures, tour.freeze());
        }
        extend(tour, set);
        for (int depot : tour.kind.reloadDepots) {
            if ((tour.size > 0 || (tour.kind.head != null && tour.kind.head.hasLeft()))
                    && tour.loads.reloads() < tour.kind.maxReloads) {
                append(depot, tour);
                extend(tour, set);
                tour.remove(tour.size, 1);
            }
        }
    }

    private void extend(Tour tour, int set) {
        for (int stop = 0; stop < instance.stops; stop++) {
            if ((set >> stop & 1) == 0 && tour.kind.suits[stop] && mayComeNext(stop, set)) {
                append(stop, tour);
                if (tour.mayGrowValid() && mayGoOn(instance.rich == null ? 1 : STEPS_A_RICH_TOUR)) {
                    collectRoutes(tour, set | (1 << stop));
                }
                tour.remove(tour.size, 1);
            }
        }
    }

    /** A shipment's delivery comes after its pickup. */
    private boolean mayComeNext(int stop, int set) {
        int first = instance.requests.stopsOf[stop][0];
        return !instance.requests.isShipment[stop] || stop == first || (set >> first & 1) != 0;
    }

    private static void append(int node, Tour tour) {
        tour.insert(node, tour.size);
        if (!Double.isFinite(tour.distance)) {
            // A leg with no way through spoils the running sum.
            tour.rewrite(tour.freeze());
        }
    }

    private static long rounded(double figure) {
        return Math.round(figure * 1e9);
    }

    /** Tries each route for the first stop that is left, with each way to serve the rest. */
    private void partition(int left) {
        if (left == 0) {
            draft.load(chosen);
            context.archive.offer(draft);
            ties.challengeWith(draft);
            return;
        }
        int first = Integer.lowestOneBit(left);
        for (int set = left; set > 0; set = (set - 1) & left) {
            for (FrozenRoute route : (set & first) == 0
                    ? List.<FrozenRoute>of()
                    : routesBySet.get(set).values()) {
                if (!mayGoOn(1)) {
                    return;
                }
                if (chosen.stream().filter(other -> other.kind == route.kind).count() < route.kind.count()) {
                    chosen.add(route);
                    partition(left & ~set);
                    chosen.remove(chosen.size() - 1);
                }
            }
        }
    }
}
