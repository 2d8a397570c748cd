package evenroute.engine;

import java.util.List;

/**
 * A plan that a search has met, frozen with its figures.
 *
 * @param balance 0 if balance is not an objective
 */
record Snapshot(List<Trip> trips, double distance, double balance, Deviation deviation) {
    int vehicles() {
        return trips.size();
    }
}
