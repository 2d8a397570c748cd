package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.IntList;
import evenroute.engine.instance.Requests;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.route.Draft;
import evenroute.engine.route.LoneRoutes;
import evenroute.engine.route.Penalties;
import evenroute.engine.route.TourFactory;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The search's one move: take a part of the draft apart, and put it together again. Every tour ends valid, but for its penalties. */
public final class RuinAndRecreate {
    private static final double TAIL_SWAP_RATE = 0.1;
    private static final double SPLIT_RATE = 0.01;
    private static final double NEW_TOUR_RATE = 0.02;
    private static final double VEHICLE_SWAP_RATE = 0.05;

    /** For a tour of one stop. It is dearer to change a longer one, and works less often. */
    private static final double FLEET_CHANGE_RATE = 0.3;

    private static final double THOROUGH_RATE = 0.05;
    /** A fair plan often needs a stop on a tour that does not pass near it. */
    private static final double BALANCING_THOROUGH_RATE = 0.4;
    /** Of the stops that were unserved already, so many get another try in one move. */
    private static final int MOST_RETRIED = 8;

    /** Optional stops may pay only together, so now and then each is served for up to so many times its fee. */
    private static final double MOST_EAGER = 4;

    private static final double EAGER_RATE = 0.5;

    private final Instance instance;
    private final Requests requests;
    private final LoneRoutes lone;
    private final SplittableRandom random;
    private final double skipRate;
    private final StringRemoval strings;
    private final TailSwap tails;
    private final VehicleSwap vehicles;
    private final IndirectRoutes indirect;

    /** Absent where vehicles cost nothing in themselves. */
    private final @Nullable FleetChange fleet;

    private final InsertionOrder order;
    private final GreedyInsertion insertion;
    private final IntList pending = new IntList();
    private final boolean[] wasUnserved;

    /** The skip rate is how often insertion overlooks a place. */
    public RuinAndRecreate(
            TourFactory factory, LoneRoutes lone, SplittableRandom random, int meanRemoved, double skipRate) {
        this.instance = factory.instance;
        this.requests = instance.requests;
        this.lone = lone;
        this.random = random;
        this.skipRate = skipRate;
        strings = new StringRemoval(factory, random, meanRemoved);
        tails = new TailSwap(instance, random, strings);
        vehicles = new VehicleSwap(instance, random, strings);
        indirect = new IndirectRoutes(factory, random, strings);
        order = new InsertionOrder(instance, lone, random);
        insertion = new GreedyInsertion(factory, lone, random);
        fleet = instance.hasFleetCosts() ? new FleetChange(factory, random, insertion) : null;
        wasUnserved = new boolean[instance.stops];
    }

    /** Inserts every unserved stop that fits, and keeps the result. */
    public void complete(Draft draft, EpisodeObjective objective) {
        pending.copyFrom(draft.unserved().requests);
        order.arrange(pending, instance.ranks > 1);
        insertion.prepare(objective, draft.penalties, 0, 0, true);
        for (int i = 0; i < pending.size(); i++) {
            int stop = pending.get(i);
            if (draft.vehicles() >= objective.leastVehicles || !insertion.startTour(stop, draft)) {
                insertion.insert(stop, draft, Double.POSITIVE_INFINITY);
            }
            if (i % 16 == 0) {
                // Insertion looks at every touched tour, so those must stay few.
                draft.keep();
            }
        }
        draft.keep();
    }

    /** Inserts the unserved requests that are a shortfall, where they fit, and keeps the result. False if none does. */
    public boolean serveMissed(Draft draft, EpisodeObjective objective, BooleanSupplier stopped) {
        pending.copyFrom(draft.unserved().requests);
        order.arrangeEasiestFirst(pending);
        insertion.prepare(objective, Penalties.FIRM_RULES, 0, 0, true);
        boolean servesMore = false;
        for (int i = 0; i < pending.size() && !stopped.getAsBoolean(); i++) {
            if (!requests.mayBeLeftOut(pending.get(i))
                    && insertion.insert(pending.get(i), draft, Double.POSITIVE_INFINITY)) {
                draft.keep();
                servesMore = true;
            }
        }
        return servesMore;
    }

    /**
     * Makes one move, for the caller to keep or undo.
     *
     * @param mostCost a plan that serves no more stops is of no use if dearer than this; infinite to see all
     * @return false if it gave up half way, for that reason
     */
    public boolean move(Draft draft, EpisodeObjective objective, double mostCost) {
        IntList unserved = draft.keptUnserved().requests;
        boolean mayGain = draft.keptUnserved().missed() > 0 || draft.vehicles() < objective.leastVehicles;
        int centre =
                unserved.size() > 0 && random.nextBoolean() ? unserved.pick(random) : random.nextInt(instance.stops);
        if (fleet != null && random.nextDouble() * instance.stops < FLEET_CHANGE_RATE * draft.vehicles()) {
            return changeFleet(centre, draft, objective);
        }
        ruin(centre, draft, objective);
        choosePending(centre, draft);
        order.arrange(pending, unserved.size() > 0);
        return recreate(draft, objective, mayGain ? Double.POSITIVE_INFINITY : mostCost);
    }

    /** A move in which some tours near the stop give way to about as many new ones, on any vehicles. */
    public boolean changeFleet(int centre, Draft draft, EpisodeObjective objective) {
        FleetChange change = Objects.requireNonNull(fleet);
        int dissolved = change.dissolveAround(centre, random.nextInt(1, 4), draft);
        if (random.nextBoolean()) {
            strings.removeAround(centre, draft);
        }
        choosePending(centre, draft);
        insertion.prepare(objective, draft.penalties, 0, 0, false);
        int wanted = Math.max(0, dissolved + random.nextInt(-2, 2));
        change.startTours(Math.min(wanted, objective.mostVehicles - draft.vehicles()), pending, draft);
        order.arrange(pending, draft.keptUnserved().requests.size() > 0);
        return recreate(draft, objective, Double.POSITIVE_INFINITY);
    }

    private void ruin(int centre, Draft draft, EpisodeObjective objective) {
        if (!lone.canGoAlone(centre) && draft.unserved().requests.contains(centre) && random.nextBoolean()) {
            indirect.serve(centre, draft);
        } else if (instance.kinds.size() > 1 && random.nextDouble() < VEHICLE_SWAP_RATE) {
            vehicles.swapVehicleOf(centre, draft);
        } else if (swapTails(centre, draft, objective)) {
            return;
        }
        strings.removeAround(centre, draft);
    }

    private boolean swapTails(int centre, Draft draft, EpisodeObjective objective) {
        double draw = random.nextDouble();
        if (draw < SPLIT_RATE) {
            VehicleKind kind = instance.kinds.get(random.nextInt(instance.kinds.size()));
            return draft.vehicles() < objective.mostVehicles
                    && draft.hasIdle(kind)
                    && tails.splitAfter(centre, draft, kind);
        }
        return draw < SPLIT_RATE + TAIL_SWAP_RATE && tails.swapAfter(centre, draft);
    }

    /** The stops just removed, and a few of those unserved before: the nearest, then any. */
    private void choosePending(int centre, Draft draft) {
        IntList earlier = draft.keptUnserved().requests;
        pending.copyFrom(draft.unserved().requests);
        if (earlier.size() <= MOST_RETRIED) {
            return;
        }
        mark(earlier, true);
        int retried = 0;
        for (int stop : instance.neighbours[centre]) {
            if (wasUnserved[stop] && retried < MOST_RETRIED - 2) {
                wasUnserved[stop] = false;
                retried++;
            }
        }
        for (; retried < MOST_RETRIED; retried++) {
            wasUnserved[earlier.pick(random)] = false;
        }
        pending.clear();
        for (int i = 0; i < draft.unserved().requests.size(); i++) {
            if (!wasUnserved[draft.unserved().requests.get(i)]) {
                pending.add(draft.unserved().requests.get(i));
            }
        }
        mark(earlier, false);
    }

    private void mark(IntList stops, boolean value) {
        for (int i = 0; i < stops.size(); i++) {
            wasUnserved[stops.get(i)] = value;
        }
    }

    private boolean recreate(Draft draft, EpisodeObjective objective, double mostCost) {
        double thoroughRate = objective.isBalancing() ? BALANCING_THOROUGH_RATE : THOROUGH_RATE;
        insertion.prepare(
                objective, draft.penalties, skipRate, random.nextDouble(), random.nextDouble() < thoroughRate);
        int leastVehicles = objective.leastVehicles;
        if (random.nextDouble() < NEW_TOUR_RATE) {
            leastVehicles = Math.max(leastVehicles, Math.min(draft.vehicles() + 1, objective.mostVehicles));
        }
        double feesToWin = 0;
        for (int i = 0; requests.haveFees && i < pending.size(); i++) {
            feesToWin += requests.feeOf(pending.get(i));
        }
        double eagerness =
                (requests.haveFees && random.nextDouble() < EAGER_RATE) ? Math.pow(MOST_EAGER, random.nextDouble()) : 1;
        for (int i = 0; i < pending.size(); i++) {
            int stop = pending.get(i);
            double allowance = mostCost - (draft.costWithPenalties() - feesToWin);
            boolean isOptional = requests.haveFees && requests.mayBeLeftOut(stop);
            double fee = requests.haveFees ? requests.feeOf(stop) : 0;
            feesToWin -= fee;
            boolean placed = (draft.vehicles() < leastVehicles && insertion.startTour(stop, draft))
                    || insertion.insert(stop, draft, isOptional ? Math.min(allowance, eagerness * fee) : allowance);
            if (allowance < 0 || (!placed && (isOptional ? fee > allowance : mostCost < Double.POSITIVE_INFINITY))) {
                return false;
            }
        }
        if (fleet != null && instance.kinds.size() > 1) {
            fleet.takeCheapestVehicles(draft);
        }
        return true;
    }
}
