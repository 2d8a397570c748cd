package evenroute.engine.move;

import evenroute.engine.instance.IntList;
import evenroute.engine.route.Tour;

/** Where on a tour a request might go. It is used again and again. */
final class Placement {
    enum Reloading {
        NONE,
        /** A new trip begins with the request. */
        BEFORE,
        /** The trip ends with it, and a new one follows. */
        AFTER,
        /** A new trip begins between a shipment's two stops. */
        BETWEEN
    }

    /** The position that its stops follow; for a shipment, its pickup. */
    int after;

    /** The position that its last stop follows. Only for a shipment may it be a later one. */
    int lastAfter;

    Reloading reloading = Reloading.NONE;
    int depot;

    /** It adds no less than this. */
    double bound;

    void writeCalls(Tour tour, int[] stops, IntList calls) {
        calls.clear();
        calls.add(tour.nodes, 1, after + 1);
        if (reloading == Reloading.BEFORE) {
            calls.add(depot);
        }
        calls.add(stops, 0, stops.length - 1);
        calls.add(tour.nodes, after + 1, lastAfter + 1);
        if (reloading == Reloading.BETWEEN) {
            calls.add(depot);
        }
        calls.add(stops[stops.length - 1]);
        if (reloading == Reloading.AFTER) {
            calls.add(depot);
        }
        calls.add(tour.nodes, lastAfter + 1, tour.size + 1);
    }
}
