package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.Requests;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Reordering;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import evenroute.evaluation.internal.Precision;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Moves single stops and whole visits, reverses stretches and drops reloads within each tour, until none has a detour. */
public final class DetourRemoval {
    private static final int REMEMBERED = 1 << 15;

    private final Instance instance;
    private final BooleanSupplier interrupted;
    private final Reordering reordering;

    /** Signatures of tours known to have no detour. A search meets the same tours again and again. */
    private final long[] clean = new long[REMEMBERED];

    /** The tour's nodes in a better order, of which so many are calls. */
    private final int[] order;

    private int calls;
    private long effort;

    public DetourRemoval(TourFactory factory, BooleanSupplier interrupted) {
        this(factory, interrupted, false);
    }

    /** One that also takes any order that is as cheap and takes less time. */
    public static DetourRemoval settlingTies(TourFactory factory, BooleanSupplier interrupted) {
        return new DetourRemoval(factory, interrupted, true);
    }

    private DetourRemoval(TourFactory factory, BooleanSupplier interrupted, boolean settlesTies) {
        this.instance = factory.instance;
        this.interrupted = interrupted;
        this.reordering = new Reordering(factory, settlesTies);
        this.order = new int[instance.mostCalls() + 2];
    }

    /** Roughly how many pairs of positions have been looked at so far. */
    public long effort() {
        return effort + reordering.effort();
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
                reordering.begin(tour);
                for (int position = tour.kind.locked.length + 1; position <= tour.size; position++) {
                    if (position % 256 == 0 && interrupted.getAsBoolean()) {
                        return false;
                    }
                    if (findShortcut(tour, position)) {
                        draft.rewrite(tour, tour.kind, order, 1, calls + 1);
                        reordering.begin(tour);
                        shortened = true;
                    }
                }
                if (!shortened) {
                    clean[slotOf(tour)] = tour.signature();
                }
            }
        }
        return true;
    }

    public boolean hasDetour(Tour tour) {
        reordering.begin(tour);
        return IntStream.rangeClosed(tour.kind.locked.length + 1, tour.size)
                .anyMatch(position -> findShortcut(tour, position));
    }

    private static int slotOf(Tour tour) {
        return (int) tour.signature() & (REMEMBERED - 1);
    }

    /** If true, the better order is left in {@link #order}. */
    private boolean findShortcut(Tour tour, int position) {
        effort += reordering.passesOverFarPlaces() ? 0 : tour.size;
        calls = tour.size;
        int[] nodes = tour.nodes;
        Requests requests = instance.requests;
        int endOfVisit = position;
        while (requests.areOneVisit(nodes[endOfVisit], nodes[endOfVisit + 1])) {
            endOfVisit++;
        }
        boolean beginsVisit = endOfVisit > position && !requests.areOneVisit(nodes[position - 1], nodes[position]);
        return (!instance.isStop(nodes[position]) && dropReload(tour, position))
                || (tour.size > 1 && move(tour, position, position))
                || (beginsVisit && move(tour, position, endOfVisit))
                || reverseFrom(tour, position);
    }

    private boolean dropReload(Tour tour, int position) {
        System.arraycopy(tour.nodes, 0, order, 0, position);
        System.arraycopy(tour.nodes, position + 1, order, position, tour.size + 1 - position);
        boolean isBetter = reordering.isBetterWithout(order);
        calls -= isBetter ? 1 : 0;
        return isBetter;
    }

    /** The calls from first to last, to a later place or else an earlier one. */
    private boolean move(Tour tour, int first, int last) {
        int[] nodes = tour.nodes;
        int count = last - first + 1;
        boolean isLong = reordering.passesOverFarPlaces();
        double worthIt = reordering.leg(first - 1)
                + reordering.leg(last)
                - reordering.between(nodes[first - 1], nodes[last + 1])
                + reordering.allowance();
        for (int after = last + 1;
                after <= tour.size && instance.mayBeDoneBy(nodes[after], instance.closes[nodes[first]]);
                after++) {
            after = isLong ? reordering.lastBeyond(worthIt / 2, nodes[first], after, 1) : after;
            if (addedAfter(tour, after, first, last) < worthIt) {
                copy(tour);
                System.arraycopy(nodes, last + 1, order, first, after - last);
                System.arraycopy(nodes, first, order, after - count + 1, count);
                if (reordering.isBetter(order, first, after)) {
                    return true;
                }
            }
        }
        for (int before = first - 1;
                before > tour.kind.locked.length && instance.mayBeDoneBy(nodes[last], instance.closes[nodes[before]]);
                before--) {
            before = isLong ? reordering.lastBeyond(worthIt / 2, nodes[first], before, -1) : before;
            if (before > tour.kind.locked.length && addedAfter(tour, before - 1, first, last) < worthIt) {
                copy(tour);
                System.arraycopy(nodes, before, order, before + count, first - before);
                System.arraycopy(nodes, first, order, before, count);
                if (reordering.isBetter(order, before, last)) {
                    return true;
                }
            }
        }
        return false;
    }

    private double addedAfter(Tour tour, int after, int first, int last) {
        int[] nodes = tour.nodes;
        return reordering.between(nodes[after], nodes[first])
                + reordering.between(nodes[last], nodes[after + 1])
                - reordering.leg(after);
    }

    private boolean reverseFrom(Tour tour, int first) {
        int[] nodes = tour.nodes;
        double longer = -reordering.leg(first - 1);
        double firstToClose = instance.closes[nodes[first]];
        for (int last = first + 1; last <= tour.size && instance.mayBeDoneBy(nodes[last], firstToClose); last++) {
            if (reordering.passesOverFarPlaces()) {
                last = reordering.lastBeyond(
                        reordering.leg(first - 1) + reordering.allowance() / 2, nodes[first - 1], last, 1);
            } else {
                longer += reordering.between(nodes[last], nodes[last - 1]) - reordering.leg(last - 1);
            }
            firstToClose = Precision.min(firstToClose, instance.closes[nodes[last]]);
            double joints = reordering.between(nodes[first - 1], nodes[last])
                    + reordering.between(nodes[first], nodes[last + 1]);
            if (longer + joints - reordering.leg(last) < reordering.allowance()) {
                copy(tour);
                for (int i = first; i <= last; i++) {
                    order[i] = nodes[first + last - i];
                }
                if (reordering.isBetter(order, first, last)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void copy(Tour tour) {
        System.arraycopy(tour.nodes, 0, order, 0, tour.size + 2);
    }
}
