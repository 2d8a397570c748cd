package evenroute.engine.route;

import evenroute.engine.instance.Instance;

/** Tells whether a tour has all of a stop's visit or shipment, as it must be. */
final class WholeRequests {
    private final Tour tour;
    private final Instance instance;
    private final int[] lastPosition;

    WholeRequests(Tour tour, TourFactory factory) {
        this.tour = tour;
        this.instance = factory.instance;
        this.lastPosition = factory.lastPosition;
    }

    /** Call before asking, since all of a thread's tours share the positions. */
    void findPositions() {
        for (int i = 1; instance.requests.joinStops && i <= tour.size; i++) {
            if (instance.isStop(tour.nodes[i])) {
                lastPosition[tour.nodes[i]] = i;
            }
        }
    }

    boolean isWhole(int stop) {
        return !instance.requests.joinStops || hasAllWith(stop);
    }

    private boolean hasAllWith(int stop) {
        int[] stops = instance.requests.stopsOf[stop];
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (int other : stops) {
            int position = lastPosition[other];
            if (position == 0 || position > tour.size || tour.nodes[position] != other) {
                return false;
            }
            first = Math.min(first, position);
            last = Math.max(last, position);
        }
        return instance.requests.isShipment[stop] ? lastPosition[stops[0]] == first : last - first < stops.length;
    }
}
