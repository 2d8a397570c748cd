package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.evaluation.internal.Precision;

/** Loads that all go on at the start, and only fall. */
public final class DeliveryLoads implements TourLoads {
    private final Tour tour;
    private final double[] demand;

    /** [kind of load] */
    private final double[] load;

    DeliveryLoads(Tour tour, Instance instance) {
        this.tour = tour;
        this.demand = instance.demand;
        this.load = new double[instance.loads];
    }

    /** Adding up afresh keeps rounding errors from piling up. */
    @Override
    public void recount() {
        int[] nodes = tour.nodes;
        for (int kind = 0; kind < load.length; kind++) {
            double amount = 0;
            for (int i = 1; i <= tour.size; i++) {
                amount += demand[nodes[i] * load.length + kind];
            }
            load[kind] = amount;
        }
        findSpare();
    }

    @Override
    public void add(int stop) {
        for (int kind = 0; kind < load.length; kind++) {
            load[kind] += demand[stop * load.length + kind];
        }
        findSpare();
    }

    private void findSpare() {
        tour.spare = tour.kind.capacity[0] + Precision.EPSILON - load[0];
    }

    @Override
    public void copyFrom(TourLoads other) {
        System.arraycopy(((DeliveryLoads) other).load, 0, load, 0, load.length);
    }

    @Override
    public boolean keepsFirmRules() {
        for (int kind = 1; kind < load.length; kind++) {
            if (Precision.exceeds(load[kind], tour.kind.capacity[kind])) {
                return false;
            }
        }
        return true;
    }

    /** Whether the stop fits in every kind of load but the first, for which the tour keeps its {@link Tour#spare}. */
    public boolean mayCarry(int stop) {
        for (int kind = 1; kind < load.length; kind++) {
            if (Precision.exceeds(peakWith(stop, kind), tour.kind.capacity[kind])) {
                return false;
            }
        }
        return true;
    }

    double peakWith(int stop, int kindOfLoad) {
        return load[kindOfLoad] + demand[stop * load.length + kindOfLoad];
    }

    @Override
    public int stray() {
        return 0;
    }

    @Override
    public double carried() {
        return load[0];
    }

    @Override
    public double peak(int kindOfLoad) {
        return load[kindOfLoad];
    }

    @Override
    public int reloads() {
        return 0;
    }
}
