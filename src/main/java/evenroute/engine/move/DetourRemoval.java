package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.TravelMatrix;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Tour;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Vehicle;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves single stops and reverses stretches within each tour until none has a detour. */
public final class DetourRemoval {
    /** Below the judge's threshold, so that rounding cannot leave a detour that the judge sees. */
    private static final double LEAST_SAVING = Precision.LEAST_SAVING / 2;

    private static final int REMEMBERED = 1 << 15;

    private final Instance instance;
    private final TravelMatrix legs;
    private final BooleanSupplier interrupted;
    /** Signatures of tours known to have no detour. A search meets the same tours again and again. */
    private final long[] clean = new long[REMEMBERED];

    private final int[] order;
    private @Nullable Tour trial;
    private long effort;

    public DetourRemoval(Instance instance, BooleanSupplier interrupted) {
        this.instance = instance;
        this.legs = instance.legs;
        this.interrupted = interrupted;
        this.order = new int[instance.stops + 2];
    }

    /** Roughly how many pairs of positions have been looked at so far. */
    public long effort() {
        return effort;
    }

    /** False if the run was stopped before it was done, which only very long tours allow. */
    public boolean straighten(Draft draft) {
        for (int i = 0; i < draft.tourCount(); i++) {
            Tour tour = draft.tour(i);
            while (!tour.isStraight && tour.size > 1 && tour.timeWarp == 0) {
                if (clean[slotOf(tour)] == tour.signature()) {
                    tour.isStraight = true;
                    break;
                }
                boolean shortened = false;
                for (int position = tour.kind.locked.length + 1; position <= tour.size; position++) {
                    if (position % 256 == 0 && interrupted.getAsBoolean()) {
                        return false;
                    }
                    shortened |= findShortcut(tour, position) && adopt(draft, tour);
                }
                if (!shortened) {
                    clean[slotOf(tour)] = tour.signature();
                }
            }
        }
        return true;
    }

    public boolean hasDetour(Tour tour) {
        return IntStream.rangeClosed(tour.kind.locked.length + 1, tour.size)
                .anyMatch(position -> findShortcut(tour, position));
    }

    private static int slotOf(Tour tour) {
        return (int) tour.signature() & (REMEMBERED - 1);
    }

    private boolean adopt(Draft draft, Tour tour) {
        draft.rewrite(tour, tour.kind, order, 1, tour.size + 1);
        return true;
    }

    /** If true, the shorter order is left in {@link #order}. */
    private boolean findShortcut(Tour tour, int position) {
        effort += tour.size;
        int[] nodes = tour.nodes;
        double saved =
                tour.leg[position - 1] + tour.leg[position] - legs.distance(nodes[position - 1], nodes[position + 1]);
        return (tour.size > 1 && (moveLater(tour, position, saved) || moveEarlier(tour, position, saved)))
                || reverseFrom(tour, position);
    }

    private boolean moveLater(Tour tour, int position, double saved) {
        int stop = tour.nodes[position];
        for (int after = position + 1;
                after <= tour.size && mayPrecede(tour.nodes[after], instance.closes[stop]);
                after++) {
            if (tour.addedDistance(stop, after) < saved - LEAST_SAVING) {
                copy(tour);
                System.arraycopy(tour.nodes, position + 1, order, position, after - position);
                order[after] = stop;
                if (isValid(tour, position, after)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean moveEarlier(Tour tour, int position, double saved) {
        int stop = tour.nodes[position];
        for (int before = position - 1;
                before > tour.kind.locked.length && mayPrecede(stop, instance.closes[tour.nodes[before]]);
                before--) {
            if (tour.addedDistance(stop, before - 1) < saved - LEAST_SAVING) {
                copy(tour);
                System.arraycopy(tour.nodes, before, order, before + 1, position - before);
                order[before] = stop;
                if (isValid(tour, before, position)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean reverseFrom(Tour tour, int first) {
        int[] nodes = tour.nodes;
        double longer = -tour.leg[first - 1];
        double firstToClose = instance.closes[nodes[first]];
        for (int last = first + 1; last <= tour.size && mayPrecede(nodes[last], firstToClose); last++) {
            longer += legs.distance(nodes[last], nodes[last - 1]) - tour.leg[last - 1];
            firstToClose = Tour.earlier(firstToClose, instance.closes[nodes[last]]);
            double joints = legs.distance(nodes[first - 1], nodes[last]) + legs.distance(nodes[first], nodes[last + 1]);
            if (longer + joints - tour.leg[last] < -LEAST_SAVING) {
                copy(tour);
                for (int i = first; i <= last; i++) {
                    order[i] = nodes[first + last - i];
                }
                if (isValid(tour, first, last)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean mayPrecede(int stop, double closes) {
        return !Precision.exceeds(instance.opens[stop] + instance.service[stop], closes);
    }

    private void copy(Tour tour) {
        System.arraycopy(tour.nodes, 0, order, 0, tour.size + 2);
    }

    /** Whether {@link #order}, which differs from the tour between these positions, breaks no rule. */
    private boolean isValid(Tour tour, int first, int last) {
        if (instance.hasWindows && !isOnTime(tour, first, last)) {
            return false;
        }
        if (tour.kind.maxDuration == Vehicle.NO_LIMIT) {
            return true;
        }
        if (trial == null) {
            trial = new Tour(instance, tour.kind);
        }
        trial.rewrite(tour.kind, order, 1, tour.size + 1);
        return trial.isValid();
    }

    private boolean isOnTime(Tour tour, int first, int last) {
        double time = tour.leaves[first - 1];
        for (int i = first; i <= last; i++) {
            time = Tour.later(time + legs.time(order[i - 1], order[i]), instance.opens[order[i]]);
            if (Precision.exceeds(time, instance.closes[order[i]])) {
                return false;
            }
            time += instance.service[order[i]];
        }
        return !Precision.exceeds(time + legs.time(order[last], order[last + 1]), tour.latest[last + 1]);
    }
}
