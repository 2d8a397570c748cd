package evenroute.engine.route;

import evenroute.engine.instance.CostRates;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.TravelMatrix;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Vehicle;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers whether another order of one tour's calls is better. Legs have a weight, and an order whose legs weigh more
 * than the tour's by the allowance or more is surely not: only the others need to be asked about.
 */
public final class Reordering {
    /** Below the judge's threshold, so that rounding cannot leave a detour that the judge sees. */
    private static final double LEAST_SAVING = Precision.LEAST_SAVING / 2;

    /** Costs closer than this tie. */
    private static final double NOISE = 1e-9;

    /** For each call of an order that is tried in full, in pairs of positions. */
    private static final int EFFORT_A_CALL = 20;

    /** In calls. A shorter tour is quicker to look through place by place. */
    private static final int LONG = 60;

    private final TourFactory factory;
    private final @Nullable RichTerms terms;
    private final boolean settlesTies;
    private @Nullable Tour tour;
    private @Nullable Tour trial;
    private TravelMatrix legs;

    /** A leg weighs its distance, and so much for each minute. */
    private double perMinute;

    /** [i]: the weight of the leg after position i. */
    private double[] weights = {};

    /** [i]: no node up to position i is further from the start along the tour. Empty if that is of no use. */
    private double[] along = {};

    private double crookedness;
    private double allowance;
    private long effort;

    /** @param settlesTies whether an order that is as cheap and takes less time is better too */
    public Reordering(TourFactory factory, boolean settlesTies) {
        this.settlesTies = settlesTies;
        this.factory = factory;
        this.terms = factory.instance.rich;
        this.legs = factory.instance.legs;
    }

    /** Call again whenever the tour has changed. */
    public void begin(Tour tour) {
        CostRates rates = tour.kind.rates;
        this.tour = tour;
        legs = tour.kind.legs;
        weights = tour.leg;
        perMinute = 0;
        allowance = (settlesTies || (terms != null && terms.hasRepeatCustomers))
                ? NOISE
                : -LEAST_SAVING / Math.max(1, rates.perDistance);
        if (rates.dependOnTime) {
            perMinute = rates.perMinuteAt(tour.duration()) / rates.perDistance;
            weights = IntStream.rangeClosed(0, tour.size)
                    .mapToDouble(i -> between(tour.nodes[i], tour.nodes[i + 1]))
                    .toArray();
            allowance = rates.areConvex()
                    ? perMinute * (tour.times.avoidableTime() + NOISE) + NOISE
                    : Double.POSITIVE_INFINITY;
        }
        if (tour.times instanceof UnderWayTimes times && !times.followsItsNodes()) {
            allowance = Double.POSITIVE_INFINITY;
        }
        measureAlong(tour);
    }

    private void measureAlong(Tour tour) {
        crookedness = legs.crookedness() * (1 + perMinute * legs.pace);
        along = new double[(tour.size >= LONG && Double.isFinite(crookedness + allowance)) ? tour.size + 1 : 0];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + weights[i - 1] + crookedness;
        }
    }

    /** Whether the tour is long, and far places can be passed over by the triangle inequality. */
    public boolean passesOverFarPlaces() {
        return along.length > 0;
    }

    /**
     * Going from a position in steps of 1 or -1, the last that is surely still so far from the node, and with it every
     * point of the legs between. The tour's end is never passed over, since an open end is near to everything.
     */
    public int lastBeyond(double distance, int node, int position, int step) {
        double room = between(node, Objects.requireNonNull(tour).nodes[position]) - distance - 4 * crookedness;
        effort++;
        if (room <= 0) {
            return position;
        }
        int found = Arrays.binarySearch(along, along[position] + step * room);
        return found >= 0 ? found : step > 0 ? -found - 2 : -found - 1;
    }

    public double between(int from, int to) {
        return perMinute == 0 ? legs.distance(from, to) : legs.distance(from, to) + perMinute * legs.time(from, to);
    }

    public double leg(int after) {
        return weights[after];
    }

    public double allowance() {
        return allowance;
    }

    public long effort() {
        return effort;
    }

    /** For all the tour's nodes in an order that is within the allowance, and differs between these positions. */
    public boolean isBetter(int[] order, int first, int last) {
        Tour tour = Objects.requireNonNull(this.tour);
        if (!tour.times.mayTake(order, first, last)) {
            return false;
        }
        if (terms == null && !settlesTies && !tour.kind.rates.dependOnTime) {
            return tour.kind.maxDuration == Vehicle.NO_LIMIT
                    || tried(tour, order, tour.size).isValid();
        }
        return beats(tried(tour, order, tour.size), tour);
    }

    /** For its nodes with one reload fewer. */
    public boolean isBetterWithout(int[] order) {
        Tour tour = Objects.requireNonNull(this.tour);
        return beats(tried(tour, order, tour.size - 1), tour);
    }

    private Tour tried(Tour tour, int[] order, int calls) {
        if (trial == null) {
            trial = factory.newTour(tour.kind);
        }
        trial.rewrite(tour.kind, order, 1, calls + 1);
        return trial;
    }

    /** At one cost, it is better to halt less often, and then to drive less. */
    private boolean beats(Tour trial, Tour tour) {
        effort += (long) EFFORT_A_CALL * tour.size;
        if (trial.times instanceof UnderWayTimes times && Precision.exceeds(times.leastCost(), tour.cost())) {
            return false;
        }
        int moreHalts = haltsOf(trial) - haltsOf(tour);
        boolean winsATie = moreHalts < 0 || (moreHalts == 0 && isLeaner(trial, tour));
        double limit = tour.cost() + (winsATie ? NOISE : -LEAST_SAVING);
        return tour.kind.rates.dependOnTime
                ? trial.isValid() && trial.cost() < limit
                : trial.cost() < limit && trial.isValid();
    }

    private boolean isLeaner(Tour trial, Tour tour) {
        double longer = (settlesTies && trial.isValid()) ? trial.duration() - tour.duration() : 0;
        return longer < -LEAST_SAVING || (longer <= NOISE && trial.distance < tour.distance - LEAST_SAVING);
    }

    private int haltsOf(Tour tour) {
        int halts = tour.size;
        for (int i = 1; terms != null && terms.hasRepeatCustomers && i < tour.size; i++) {
            halts -= terms.areAtOnePosition(tour.nodes[i], tour.nodes[i + 1]) ? 1 : 0;
        }
        return halts;
    }
}
