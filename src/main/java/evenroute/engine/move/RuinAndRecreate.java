package evenroute.engine.move;

import evenroute.engine.Engine;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.IntList;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.route.Draft;
import evenroute.solver.Settings;
import java.util.SplittableRandom;

/** The search's one move: take a part of the draft apart, and put it together again. Every tour ends valid, but for its fines. */
public final class RuinAndRecreate {
    private static final double TAIL_SWAP_RATE = 0.1;
    private static final double SPLIT_RATE = 0.01;
    private static final double NEW_TOUR_RATE = 0.02;
    private static final double VEHICLE_SWAP_RATE = 0.05;

    private static final double THOROUGH_RATE = 0.05;
    /** A fair plan often needs a stop on a tour that does not pass near it. */
    private static final double BALANCING_THOROUGH_RATE = 0.4;
    /** Of the stops that were unserved already, so many get another try in one move. */
    private static final int MOST_RETRIED = 8;

    private final Instance instance;
    private final SplittableRandom random;
    private final double skipRate;
    private final StringRemoval strings;
    private final TailSwap tails;
    private final VehicleSwap vehicles;
    private final IndirectRoutes escorts;
    private final InsertionOrder order;
    private final GreedyInsertion insertion;
    private final IntList pending = new IntList();
    private final boolean[] wasUnserved;

    public RuinAndRecreate(Instance instance, SplittableRandom random, Settings settings) {
        this.instance = instance;
        this.random = random;
        skipRate = settings.get(Engine.SKIP_RATE);
        strings = new StringRemoval(instance, random, settings.get(Engine.REMOVED_STOPS));
        tails = new TailSwap(instance, random, strings);
        vehicles = new VehicleSwap(instance, random, strings);
        escorts = new IndirectRoutes(instance, random, strings);
        order = new InsertionOrder(instance, random);
        insertion = new GreedyInsertion(instance, random);
        wasUnserved = new boolean[instance.stops];
    }

    /** Inserts every unserved stop that fits, and keeps the result. */
    public void complete(Draft draft, EpisodeObjective objective) {
        pending.copyFrom(draft.unserved());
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

    /**
     * Makes one move, for the caller to keep or undo.
     *
     * @param mostDistance a plan that serves no more stops is of no use if longer than this; infinite to see all
     * @return false if it gave up half way, for that reason
     */
    public boolean move(Draft draft, EpisodeObjective objective, double mostDistance) {
        IntList unserved = draft.keptUnserved();
        boolean mayGain = unserved.size() > 0 || draft.vehicles() < objective.leastVehicles;
        int centre =
                unserved.size() > 0 && random.nextBoolean() ? unserved.pick(random) : random.nextInt(instance.stops);
        ruin(centre, draft, objective);
        choosePending(centre, draft);
        order.arrange(pending, unserved.size() > 0);
        return recreate(draft, objective, mayGain ? Double.POSITIVE_INFINITY : mostDistance);
    }

    private void ruin(int centre, Draft draft, EpisodeObjective objective) {
        if (!instance.canGoAlone(centre) && draft.unserved().contains(centre) && random.nextBoolean()) {
            escorts.serve(centre, draft);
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
        IntList earlier = draft.keptUnserved();
        pending.copyFrom(draft.unserved());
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
        for (int i = 0; i < draft.unserved().size(); i++) {
            if (!wasUnserved[draft.unserved().get(i)]) {
                pending.add(draft.unserved().get(i));
            }
        }
        mark(earlier, false);
    }

    private void mark(IntList stops, boolean value) {
        for (int i = 0; i < stops.size(); i++) {
            wasUnserved[stops.get(i)] = value;
        }
    }

    private boolean recreate(Draft draft, EpisodeObjective objective, double mostDistance) {
        double thoroughRate = objective.isBalancing() ? BALANCING_THOROUGH_RATE : THOROUGH_RATE;
        insertion.prepare(
                objective, draft.penalties, skipRate, random.nextDouble(), random.nextDouble() < thoroughRate);
        int leastVehicles = objective.leastVehicles;
        if (random.nextDouble() < NEW_TOUR_RATE) {
            leastVehicles = Math.max(leastVehicles, Math.min(draft.vehicles() + 1, objective.mostVehicles));
        }
        for (int i = 0; i < pending.size(); i++) {
            int stop = pending.get(i);
            double allowance = mostDistance - draft.distanceAndFines();
            boolean placed = (draft.vehicles() < leastVehicles && insertion.startTour(stop, draft))
                    || insertion.insert(stop, draft, allowance);
            if (allowance < 0 || (!placed && mostDistance < Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        return true;
    }
}
