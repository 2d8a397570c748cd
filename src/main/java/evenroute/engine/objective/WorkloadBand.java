package evenroute.engine.objective;

import evenroute.engine.route.Draft;
import evenroute.engine.route.FleetWorkloads;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Resource;
import java.util.Arrays;

/**
 * A limit on one imbalance, priced in cost. Workloads should lie within a band as wide as the limit, and each
 * one outside pays for how far, so that progress on any tour counts and not only on the two extremes.
 */
public final class WorkloadBand {
    private static final double PRICE_STEP = 1.3;
    private static final int MANY_TOURS = 100;

    public final Resource resource;
    private final Measure measure;
    private final double limit;
    private final double leastPrice;
    private final double mostPrice;
    private double price;
    private double low;
    private double high;
    /** Where the band would be for the draft last measured. */
    private double nextLow;

    private double nextHigh;
    private final FleetWorkloads gathered;

    /** The price is the cost for a unit of workload outside the band. It adapts within the given range. */
    public WorkloadBand(Balance balance, double limit, double leastPrice, double price, double mostPrice) {
        this.resource = balance.resource();
        this.gathered = new FleetWorkloads(resource);
        this.measure = balance.measure();
        this.limit = limit;
        this.leastPrice = leastPrice;
        this.price = price;
        this.mostPrice = mostPrice;
    }

    boolean holds(double workload) {
        return !Precision.exceeds(low, workload) && !Precision.exceeds(workload, high);
    }

    double penalty(Draft draft) {
        return price * (draft.vehicles() > MANY_TOURS ? excessWhereItLies(draft) : excess(draft));
    }

    /** Moves the band to where it suits the draft last measured. */
    void recentre() {
        low = nextLow;
        high = nextHigh;
    }

    /** Dearer while the limit is missed and cheaper while it is met, which keeps the search along its edge. */
    void adaptPrice(Draft draft) {
        double factor = Precision.exceeds(excess(draft), 0) ? PRICE_STEP : 1 / PRICE_STEP;
        price = Math.max(leastPrice, Math.min(mostPrice, price * factor));
    }

    /**
     * What an insertion that takes a tour from one workload to another should pay.
     *
     * @param pull from 0 to 1, how much it earns by lifting the tour towards the band
     */
    public double steer(double before, double after, double pull) {
        double over = Math.max(0, after - high) - Math.max(0, before - high);
        double under = Math.max(0, low - after) - Math.max(0, low - before);
        return price * (over + pull * under);
    }

    /** Among many tours, one move hardly shifts the best place for the band, so it moves only with the price. */
    private double excessWhereItLies(Draft draft) {
        double excess = 0;
        gathered.gather(draft);
        double[] workloads = gathered.values;
        for (int i = 0; i < gathered.count; i++) {
            excess += Precision.max(0, Precision.max(nextLow - workloads[i], workloads[i] - nextHigh));
        }
        return excess;
    }

    private double excess(Draft draft) {
        gathered.gather(draft);
        double[] workloads = gathered.values;
        int count = gathered.count;
        double excess = 0;
        if (measure == Measure.LARGEST || count == 0) {
            nextLow = Double.NEGATIVE_INFINITY;
            nextHigh = limit;
            for (int i = 0; i < count; i++) {
                excess += Math.max(0, workloads[i] - limit);
            }
            return excess;
        }
        double width = measure == Measure.GAP ? limit : limit * Math.max(0, gathered.sum()) / count;
        Arrays.sort(workloads, 0, count);
        // With the band at its best, the least and the most pay together, then the next two, and so on.
        int innermost = 0;
        for (int i = 0; workloads[count - 1 - i] - workloads[i] > width; i++) {
            excess += workloads[count - 1 - i] - workloads[i] - width;
            innermost = i;
        }
        nextLow = (workloads[innermost] + workloads[count - 1 - innermost] - width) / 2;
        nextHigh = nextLow + width;
        return excess;
    }
}
