package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Tour;
import java.util.SplittableRandom;

/** Lets two tours that pass near each other exchange all their later stops, which strings alone rarely achieve. */
final class TailSwap {
    private static final int NEAR = 15;
    private static final double MOST_OVERLOAD = 1.25;

    private final Instance instance;
    private final SplittableRandom random;
    private final StringRemoval removal;
    private final int[] first;
    private final int[] second;

    TailSwap(Instance instance, SplittableRandom random, StringRemoval removal) {
        this.instance = instance;
        this.random = random;
        this.removal = removal;
        first = new int[instance.mostCalls()];
        second = new int[first.length];
    }

    /** Joins the stop to a neighbour on another tour, and loosens both joints. False if no neighbour suits. */
    boolean swapAfter(int stop, Draft draft) {
        Tour tour = draft.tourOf(stop);
        if (tour == null) {
            return false;
        }
        int cut = draft.positionOf(stop);
        double grace = draft.penalties.mostTimeWarp();
        int[] neighbours = instance.neighbours[stop];
        for (int attempt = 0; attempt < NEAR; attempt++) {
            int next = neighbours[random.nextInt(Math.min(NEAR, neighbours.length))];
            Tour other = draft.tourOf(next);
            if (other != null && other != tour && tour.times.mayJoin(cut, other, draft.positionOf(next), grace)) {
                return swap(draft, tour, cut, other, draft.positionOf(next) - 1);
            }
        }
        return false;
    }

    /** Hands the stops after this one to an idle vehicle. */
    boolean splitAfter(int stop, Draft draft, VehicleKind idle) {
        Tour tour = draft.tourOf(stop);
        return tour != null && swap(draft, tour, draft.positionOf(stop), draft.open(idle), 0);
    }

    private boolean swap(Draft draft, Tour tour, int cut, Tour other, int otherCut) {
        if (cut < tour.kind.locked.length || otherCut < other.kind.locked.length) {
            return false;
        }
        int size = join(tour, cut, other, otherCut, first);
        int otherSize = join(other, otherCut, tour, cut, second);
        if (!isPromising(tour.kind, first, size) || !isPromising(other.kind, second, otherSize)) {
            return false;
        }
        draft.rewrite(tour, tour.kind, first, 0, size);
        draft.rewrite(other, other.kind, second, 0, otherSize);
        loosen(draft, tour, cut);
        loosen(draft, other, otherCut);
        return true;
    }

    private static int join(Tour head, int cut, Tour tail, int tailCut, int[] stops) {
        System.arraycopy(head.nodes, 1, stops, 0, cut);
        System.arraycopy(tail.nodes, tailCut + 1, stops, cut, tail.size - tailCut);
        return cut + tail.size - tailCut;
    }

    /** The vehicle suits the stops, and is not so overloaded that little of the tour would stay. */
    private boolean isPromising(VehicleKind kind, int[] stops, int size) {
        double load = 0;
        for (int i = 0; i < size; i++) {
            int node = stops[i];
            if (instance.isStop(node) ? !kind.suits[node] : !kind.mayReloadAt(node)) {
                return false;
            }
            load = instance.isStop(node) ? load + instance.demand[node * instance.loads] : 0;
            if (load > MOST_OVERLOAD * kind.capacity[0]) {
                return false;
            }
        }
        return true;
    }

    private void loosen(Draft draft, Tour tour, int cut) {
        if (tour.unlocked() > 0 && random.nextBoolean()) {
            removal.removeString(draft, tour, Math.max(tour.kind.locked.length + 1, cut));
        } else {
            removal.mend(draft, tour, cut + 1);
        }
    }
}
