package evenroute.engine.objective;

import evenroute.engine.route.Draft;
import evenroute.model.Resource;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What one episode of the search looks for: the cheapest plan in a range of fleet sizes, within some bands. */
public final class EpisodeObjective {
    public final int leastVehicles;
    public final int mostVehicles;
    public final WorkloadBand[] bands;

    /** In cost, for each stop that leaves its vehicle in the goal's anchor, and each change to the plan that the drivers hold. */
    public final double priceOfAMove;

    public EpisodeObjective(int leastVehicles, int mostVehicles, List<WorkloadBand> bands, double priceOfAMove) {
        this.priceOfAMove = priceOfAMove;
        this.leastVehicles = leastVehicles;
        this.mostVehicles = mostVehicles;
        this.bands = bands.toArray(WorkloadBand[]::new);
    }

    public static EpisodeObjective shortestWith(int leastVehicles, int mostVehicles) {
        return new EpisodeObjective(leastVehicles, mostVehicles, List.of(), 0);
    }

    public boolean isBalancing() {
        return bands.length > 0;
    }

    public double cost(Draft draft) {
        double cost = draft.costWithPenalties() + priceOfAMove * (draft.moved() + draft.changes());
        for (WorkloadBand band : bands) {
            cost += band.penalty(draft);
        }
        return cost;
    }

    /** Call after {@link #cost}, for a draft that is kept. */
    public void recentre() {
        for (WorkloadBand band : bands) {
            band.recentre();
        }
    }

    /** Whether a route with these workloads lies in every band, where they are now. */
    public boolean welcomes(ToDoubleFunction<Resource> workloads) {
        for (WorkloadBand band : bands) {
            if (!band.holds(workloads.applyAsDouble(band.resource))) {
                return false;
            }
        }
        return true;
    }

    public void adaptPrices(Draft draft) {
        draft.penalties.adaptTo(draft);
        for (WorkloadBand band : bands) {
            band.adaptPrice(draft);
        }
    }
}
