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
        double cost = draft.distanceAndFines() + priceOfAMove * draft.moved();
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

    /** Whether the route lies in every band, where they are now. */
    boolean welcomes(RoutePool.Entry route) {
        for (Band band : bands) {
            if (!band.holds(route.workload(band.resource))) {
                return false;
            }
        }
        return true;
    }

    void adaptPrices(Draft draft) {
        draft.fines.adaptTo(draft);
        for (Band band : bands) {
            band.adaptPrice(draft);
        }
    }
}
