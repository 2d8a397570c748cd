package evenroute.engine;

import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import java.util.List;

/** Distance and time between nodes: from tables while those are small enough, and otherwise as the need arises. */
final class Legs {
    /** A table of this many nodes takes 32 MB. */
    private static final int MOST_TABULATED = 2000;

    private final Travel travel;
    private final Place[] places;
    private final int nodes;
    /** [from * nodes + to], or empty. */
    private final double[] distances;
    /** [to * nodes + from], so that the legs into one stop lie together too. */
    private final double[] distancesInto;
    /** Times are these, times the pace. */
    private final double[] times;

    private final double pace;
    private final boolean tabulated;

    /** There is one node more than places: the end of an open route, which is no distance from anywhere. */
    Legs(Travel travel, List<Place> places) {
        this.travel = travel;
        this.places = places.toArray(Place[]::new);
        this.nodes = places.size() + 1;
        this.tabulated = nodes <= MOST_TABULATED;
        this.distances = new double[tabulated ? nodes * nodes : 0];
        boolean isTable = travel instanceof TravelTable;
        this.distancesInto = isTable ? new double[distances.length] : distances;
        this.times = isTable ? new double[distances.length] : distances;
        this.pace = paceOf(travel);
        for (int from = 0; tabulated && from < places.size(); from++) {
            for (int to = isTable ? 0 : from; to < places.size(); to++) {
                double distance = travel.distance(this.places[from], this.places[to]);
                distances[from * nodes + to] = distance;
                distancesInto[to * nodes + from] = distance;
                if (isTable) {
                    times[from * nodes + to] = travel.time(this.places[from], this.places[to]);
                }
            }
        }
    }

    private static double paceOf(Travel travel) {
        if (travel instanceof StraightLines lines) {
            return lines.pace();
        }
        return travel instanceof GreatCircles circles ? circles.pace() : 1;
    }

    int openEnd() {
        return nodes - 1;
    }

    double distance(int from, int to) {
        return tabulated ? distances[from * nodes + to] : measureDistance(from, to);
    }

    /** The same figure as {@link #distance}, but quicker when many origins are tried for one destination. */
    double distanceInto(int to, int from) {
        return tabulated ? distancesInto[to * nodes + from] : measureDistance(from, to);
    }

    double time(int from, int to) {
        return tabulated ? times[from * nodes + to] * pace : measureTime(from, to);
    }

    private double measureDistance(int from, int to) {
        return to == openEnd() || from == openEnd() ? 0 : travel.distance(places[from], places[to]);
    }

    private double measureTime(int from, int to) {
        return to == openEnd() || from == openEnd() ? 0 : travel.time(places[from], places[to]);
    }
}
