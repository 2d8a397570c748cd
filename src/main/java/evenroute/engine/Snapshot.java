package evenroute.engine;

import java.util.List;

/**
 * A plan that a search has met, frozen with its figures.
 *
 * @param balance 0 if balance is not an objective
 * @param excess how far outside the tolerances, as in {@link Score}
 */
record Snapshot(List<Trip> trips, double distance, double balance, double excess) {
    int vehicles() {
        return trips.size();
    }
}
