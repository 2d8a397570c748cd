package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.TravelMatrix;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.objective.WorkloadBand;
import evenroute.engine.route.Penalties;
import evenroute.engine.route.Tour;
import evenroute.engine.route.Workloads;
import evenroute.evaluation.internal.Precision;
import org.jspecify.annotations.Nullable;

/** Tests and prices the places offered for one stop, and remembers the cheapest. */
final class InsertionEvaluator {
    /** Stands in for infinity, which would not give 0 when multiplied by 0. */
    private static final double AMPLE = 1e30;

    private final Instance instance;
    private final TravelMatrix.Star star;

    private EpisodeObjective objective = EpisodeObjective.shortestWith(0, 0);
    private Penalties penalties = Penalties.FIRM_RULES;
    private double latenessPerDistance;
    private double overloadPerDistance;
    private double skipRate;
    private double pull;

    /** Counts the stops placed so far. */
    private long attempt;

    private int stop;
    private double demand;
    private double opens;
    private double closes;
    private double service;
    private double leeway;

    @Nullable
    Tour tour;

    int after;
    /** A place that adds more distance and fines than this is not worth pricing. */
    double mostAdded;

    private double cost;
    private double added;

    InsertionEvaluator(Instance instance, long seed) {
        this.instance = instance;
        this.star = instance.legs.new Star();
        this.attempt = seed;
    }

    /** Holds for the stops that follow. For the pull, see {@link WorkloadBand#steer}. */
    void prepare(EpisodeObjective objective, Penalties penalties, double skipRate, double pull) {
        this.objective = objective;
        this.penalties = penalties;
        latenessPerDistance = penalties.timeWarpPerCost();
        overloadPerDistance = penalties.overloadPerCost();
        this.skipRate = skipRate;
        this.pull = pull;
    }

    /** The leeway is how much more distance than the cheapest a place may add, and still win by being fairer. */
    void begin(int stop, double mostAdded, double leeway) {
        this.stop = stop;
        this.mostAdded = Tour.earlier(mostAdded, AMPLE);
        this.leeway = leeway;
        attempt++;
        star.centreOn(stop);
        demand = instance.demand[stop * instance.loads];
        opens = instance.opens[stop];
        closes = instance.closes[stop] + Precision.EPSILON;
        service = instance.service[stop] - Precision.EPSILON;
        tour = null;
        cost = Double.POSITIVE_INFINITY;
    }

    void tryBeside(Tour tour, int position) {
        star.reach(tour, position - 1, position + 1);
        tryPlace(tour, position - 1);
        tryPlace(tour, position);
    }

    /** Tries a tour only once for each stop, however often it is offered. */
    void tryEverywhereOn(Tour tour) {
        if (tour.lastTried != attempt
                && tour.spare + mostAdded * overloadPerDistance >= demand
                && tour.mayCarry(stop)) {
            int first = 0;
            int last = tour.size;
            if (instance.hasWindows) {
                double grace = mostAdded * latenessPerDistance;
                while (first <= last && tour.latest[first + 1] + grace < opens + service) {
                    first++;
                }
                while (last >= first && tour.leaves[last] > closes + grace) {
                    last--;
                }
            }
            star.reach(tour, first, last + 1);
            for (int after = first; after <= last; after++) {
                tryPlace(tour, after);
            }
        }
        tour.lastTried = attempt;
    }

    /**
     * The innermost step of the search. Each test of a rule is a difference that must not be negative, and joining
     * their sign bits leaves the processor one branch to predict instead of four.
     */
    private void tryPlace(Tour tour, int after) {
        int previous = tour.nodes[after];
        int next = tour.nodes[after + 1];
        double added = star.distanceIn[previous] + star.distanceOut[next] - tour.leg[after];
        if (added >= mostAdded) {
            return;
        }
        double affordable = mostAdded - added;
        double spare = tour.spare;
        double late = 0;
        long signs = bits(spare + affordable * overloadPerDistance - demand);
        if (instance.hasWindows) {
            double arrival = tour.leaves[after] + star.timeIn[previous] * star.pace;
            double lastStart = tour.latest[after + 1] - (star.timeOut[next] * star.pace + service);
            double grace = affordable * latenessPerDistance;
            signs |= bits(closes + grace - arrival)
                    | bits(lastStart + grace - arrival)
                    | bits(lastStart + grace - opens);
            late = signs < 0 ? 0 : Tour.later(arrival, opens) - Tour.earlier(closes, lastStart);
        }
        if (signs >= 0
                && tour.mayCarry(stop)
                && tour.keepsLimits(stop, after, added)
                && !isOverlooked(previous, next)) {
            price(tour, after, added + (late > 0 || demand > spare ? addedFine(tour, after, late) : 0));
        }
    }

    private double addedFine(Tour tour, int after, double late) {
        double lateAlready = tour.timeWarp > 0 ? Tour.later(0, tour.timeWarpAfter(after)) : 0;
        return penalties.of(late - lateAlready, demand - Tour.later(0, tour.spare));
    }

    private static long bits(double difference) {
        return Double.doubleToRawLongBits(difference);
    }

    /** A place may be met from both its ends, so the draw is made from the place and not afresh. */
    private boolean isOverlooked(int previous, int next) {
        long hash = ((attempt << 32) + ((long) previous << 16) + next) * 0x9E3779B97F4A7C15L;
        hash = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
        return (hash >>> 11) * 0x1p-53 < skipRate;
    }

    private void price(Tour tour, int after, double added) {
        double cost = added + (instance.isMovedBy(stop, tour.kind) ? objective.priceOfAMove : 0);
        for (WorkloadBand band : objective.bands) {
            double before = Workloads.of(tour, band.resource);
            double now = Workloads.with(instance, tour, stop, after, band.resource);
            cost += band.steer(before, now, tour.size == 0 ? 0 : pull);
        }
        // Within one tour only distance counts: a worse place would make the plan look fairer by a detour.
        if (added < mostAdded && (tour == this.tour ? added < this.added : cost < this.cost)) {
            this.tour = tour;
            this.after = after;
            this.cost = cost;
            this.added = added;
            mostAdded = Tour.later(cost, added) + leeway;
        }
    }
}
