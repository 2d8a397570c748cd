package evenroute.engine.partition;

import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FrozenRoute;
import evenroute.engine.search.SearchContext;
import evenroute.model.Resource;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Builds a plan from routes that were never met together, by set partitioning over the {@link RoutePool} (after Rochat
 * and Taillard, 1995). A call does nothing if earlier ones have used up this part's share of the run.
 */
public final class Recombination {
    /** Beyond this, a run has too few episodes to fill a pool, and pricing the stops takes too long. */
    private static final int MOST_STOPS = 160;

    // Efforts; a move of the search takes about as long as 4,000.
    private static final long EFFORT_A_MOVE = 1000;
    private static final long EFFORT_A_POOLED_ROUTE = 50;
    private static final long MOST_FOR_PRICES = 100_000_000;
    private static final long MOST_FOR_CHOOSING = 5_000_000;

    private final SearchContext context;
    private final Instance instance;
    private final Draft draft;
    private final RoutePool pool;
    private final EffortBudget effort;
    private final boolean isOn;

    public Recombination(SearchContext context, BooleanSupplier interrupted) {
        this.context = context;
        this.instance = context.instance;
        this.draft = context.newDraft();
        this.pool = new RoutePool(context.goal);
        this.effort = new EffortBudget(interrupted);
        this.isOn = instance.stops <= MOST_STOPS && !context.goal.hasAnchor();
    }

    public void remember(Draft good) {
        if (isOn) {
            pool.addToursOf(good);
        }
    }

    /** Looks for a shorter plan for the same stops, with as many vehicles. */
    public void shorten(ArchivedPlan plan) {
        improve(plan, plan.vehicles(), plan.distance(), route -> true);
    }

    /** Looks for a plan for the same stops, from the welcome routes, and offers it to the archive. */
    public void improve(ArchivedPlan plan, int vehicles, double distanceToBeat, Predicate<RoutePool.Entry> isWelcome) {
        if (!isOn || vehicles < 2 || effort.spent() > EFFORT_A_MOVE * context.moves()) {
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
        SetPartitioning task = new SetPartitioning(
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
        List<FrozenRoute> chosen =
                Arrays.stream(solve(task)).mapToObj(i -> routes.get(i).trip).toList();
        if (!chosen.isEmpty()) {
            draft.load(chosen);
            context.straightenAndOffer(draft);
        }
    }

    private static int[] renumbered(int[] stops, int[] numberOf) {
        return Arrays.stream(stops).map(stop -> numberOf[stop]).toArray();
    }

    private int[] solve(SetPartitioning task) {
        effort.allow(MOST_FOR_PRICES);
        LpDuals prices = LpDuals.of(task, effort);
        effort.allow(MOST_FOR_CHOOSING);
        return new BranchAndBound(task, prices, effort).solve();
    }
}
