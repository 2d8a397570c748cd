package evenroute.engine.partition;

import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FrozenRoute;
import evenroute.model.Resource;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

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

    private final LongSupplier moves;
    private final Consumer<Draft> offer;
    private final Instance instance;
    private final Draft draft;
    private final RoutePool pool;
    private final EffortBudget effort;
    private final boolean isOn;

    /**
     * @param draft its own to work on
     * @param moves how many the search has made so far
     * @param offer takes each plan that is built
     */
    public Recombination(
            Instance instance, Draft draft, LongSupplier moves, Consumer<Draft> offer, BooleanSupplier interrupted) {
        this.instance = instance;
        this.draft = draft;
        this.moves = moves;
        this.offer = offer;
        this.pool = new RoutePool(instance.goal);
        this.effort = new EffortBudget(interrupted);
        this.isOn = instance.stops <= MOST_STOPS && !instance.goal.hasAnchor();
    }

    public void remember(Draft good) {
        if (isOn) {
            pool.addToursOf(good);
        }
    }

    /** Looks for a cheaper plan for the same stops, with as many vehicles. */
    public void shorten(ArchivedPlan plan) {
        improve(plan, plan.vehicles(), plan.cost(), route -> true);
    }

    /** Looks for a plan for the same stops, from the welcome routes, and offers it to the archive. */
    public void improve(
            ArchivedPlan plan, int vehicles, double costToBeat, Predicate<ToDoubleFunction<Resource>> isWelcome) {
        if (!isOn || vehicles < 2 || effort.spent() > EFFORT_A_MOVE * moves.getAsLong()) {
            return;
        }
        draft.load(plan.routes());
        pool.addToursOf(draft);
        int[] numberOf = new int[instance.stops];
        int served = 0;
        for (int stop = 0; stop < numberOf.length; stop++) {
            numberOf[stop] = draft.tourOf(stop) == null ? -1 : served++;
        }
        boolean servesAll = served == instance.stops;
        List<RoutePool.Entry> routes = pool.entries().stream()
                .filter(entry -> !entry.route.kind.isOwn || isWelcome.test(entry::workload))
                .filter(entry -> servesAll || Arrays.stream(entry.route.stops).allMatch(stop -> numberOf[stop] >= 0))
                .toList();
        effort.spend(EFFORT_A_POOLED_ROUTE * pool.entries().size());
        SetPartitioning task = new SetPartitioning(
                served,
                routes.stream()
                        .map(entry -> servesAll ? entry.route.stops : renumbered(entry.route.stops, numberOf))
                        .toArray(int[][]::new),
                routes.stream().mapToDouble(entry -> entry.cost).toArray(),
                routes.stream().mapToInt(entry -> entry.route.kind.index).toArray(),
                instance.kinds.stream().mapToInt(VehicleKind::count).toArray(),
                vehicles,
                costToBeat - draft.fees());
        List<FrozenRoute> chosen =
                Arrays.stream(solve(task)).mapToObj(i -> routes.get(i).route).toList();
        if (!chosen.isEmpty()) {
            draft.load(chosen);
            offer.accept(draft);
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
