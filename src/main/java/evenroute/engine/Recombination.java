package evenroute.engine;

import evenroute.model.Resource;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Builds a plan from routes that were never met together, by set partitioning over the {@link RoutePool} (after Rochat
 * and Taillard, 1995). A call does nothing if earlier ones have used up this part's share of the run.
 */
final class Recombination {
    /** Beyond this, a run has too few episodes to fill a pool, and pricing the stops takes too long. */
    private static final int MOST_STOPS = 160;

    // Efforts; a move of the search takes about as long as 4,000.
    private static final long EFFORT_A_MOVE = 1000;
    private static final long EFFORT_A_POOLED_ROUTE = 50;
    private static final long MOST_FOR_PRICES = 100_000_000;
    private static final long MOST_FOR_CHOOSING = 5_000_000;

    private final Toolkit toolkit;
    private final Instance instance;
    private final Draft draft;
    private final RoutePool pool;
    private final Effort effort;
    private final boolean isOn;

    Recombination(Toolkit toolkit, BooleanSupplier interrupted) {
        this.toolkit = toolkit;
        this.instance = toolkit.instance;
        this.draft = toolkit.newDraft();
        this.pool = new RoutePool(toolkit.goal);
        this.effort = new Effort(interrupted);
        this.isOn = instance.stops <= MOST_STOPS && !toolkit.goal.hasAnchor();
    }

    void remember(Draft good) {
        if (isOn) {
            pool.addToursOf(good);
        }
    }

    /** Looks for a shorter plan for the same stops, with as many vehicles. */
    void shorten(Snapshot plan) {
        improve(plan, plan.vehicles(), plan.distance(), route -> true);
    }

    /** Looks for a plan for the same stops, from the welcome routes, and offers it to the archive. */
    void improve(Snapshot plan, int vehicles, double distanceToBeat, Predicate<RoutePool.Entry> isWelcome) {
        if (!isOn || vehicles < 2 || effort.spent() > EFFORT_A_MOVE * toolkit.moves()) {
            return;
        }
        draft.load(plan.trips());
        pool.addToursOf(draft);
        int[] numberOf = new int[instance.stops];
        int served = 0;
        for (int stop = 0; stop < numberOf.length; stop++) {
            numberOf[stop] = draft.tourOf(stop) == null ? -1 : served++;
        }
        boolean servesAll = served == instance.stops;
        List<RoutePool.Entry> routes = pool.entries().stream()
                .filter(isWelcome)
                .filter(route -> servesAll || Arrays.stream(route.trip.stops).allMatch(stop -> numberOf[stop] >= 0))
                .toList();
        effort.spend(EFFORT_A_POOLED_ROUTE * pool.entries().size());
        Partition task = new Partition(
                served,
                routes.stream()
                        .map(route -> servesAll ? route.trip.stops : renumbered(route.trip.stops, numberOf))
                        .toArray(int[][]::new),
                routes.stream()
                        .mapToDouble(route -> route.workload(Resource.DISTANCE))
                        .toArray(),
                routes.stream().mapToInt(route -> route.trip.kind.index).toArray(),
                instance.kinds.stream().mapToInt(VehicleKind::count).toArray(),
                vehicles,
                distanceToBeat);
        List<Trip> chosen =
                Arrays.stream(solve(task)).mapToObj(i -> routes.get(i).trip).toList();
        if (!chosen.isEmpty()) {
            draft.load(chosen);
            toolkit.straightenAndOffer(draft);
        }
    }

    private static int[] renumbered(int[] stops, int[] numberOf) {
        return Arrays.stream(stops).map(stop -> numberOf[stop]).toArray();
    }

    private int[] solve(Partition task) {
        effort.allow(MOST_FOR_PRICES);
        StopPrices prices = StopPrices.of(task, effort);
        effort.allow(MOST_FOR_CHOOSING);
        return new PartitionSearch(task, prices, effort).solve();
    }
}
