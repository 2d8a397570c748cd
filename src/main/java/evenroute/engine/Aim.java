package evenroute.engine;

import java.util.List;

/** What one episode of the search looks for: the shortest plan in a range of fleet sizes, within some bands. */
record Aim(int leastVehicles, int mostVehicles, List<Band> bands) {
    static Aim shortestWith(int leastVehicles, int mostVehicles) {
        return new Aim(leastVehicles, mostVehicles, List.of());
    }

    boolean isBalancing() {
        return !bands.isEmpty();
    }

    double cost(Draft draft) {
        double cost = draft.distance();
        for (int i = 0; i < bands.size(); i++) {
            cost += bands.get(i).penalty(draft);
        }
        return cost;
    }

    /** Call after {@link #cost}, for a draft that is kept. */
    void recentre() {
        for (int i = 0; i < bands.size(); i++) {
            bands.get(i).recentre();
        }
    }
}
