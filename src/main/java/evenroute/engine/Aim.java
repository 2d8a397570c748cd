package evenroute.engine;

import java.util.List;

/** What one episode of the search looks for: the shortest plan in a range of fleet sizes, within some bands. */
final class Aim {
    final int leastVehicles;
    final int mostVehicles;
    final Band[] bands;

    /** In distance, for each stop that leaves its vehicle in the goal's anchor. */
    final double priceOfAMove;

    Aim(int leastVehicles, int mostVehicles, List<Band> bands, double priceOfAMove) {
        this.priceOfAMove = priceOfAMove;
        this.leastVehicles = leastVehicles;
        this.mostVehicles = mostVehicles;
        this.bands = bands.toArray(Band[]::new);
    }

    static Aim shortestWith(int leastVehicles, int mostVehicles) {
        return new Aim(leastVehicles, mostVehicles, List.of(), 0);
    }

    boolean isBalancing() {
        return bands.length > 0;
    }

    double cost(Draft draft) {
        double cost = draft.distance() + priceOfAMove * draft.moved();
        for (Band band : bands) {
            cost += band.penalty(draft);
        }
        return cost;
    }

    /** Call after {@link #cost}, for a draft that is kept. */
    void recentre() {
        for (Band band : bands) {
            band.recentre();
        }
    }

    void adaptPrices(Draft draft) {
        for (Band band : bands) {
            band.adaptPrice(draft);
        }
    }
}
