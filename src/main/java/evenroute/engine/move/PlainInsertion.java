package evenroute.engine.move;

import evenroute.engine.instance.CostRates;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.TravelMatrix;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.objective.WorkloadBand;
import evenroute.engine.route.DeliveryLoads;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Penalties;
import evenroute.engine.route.PlainTimes;
import evenroute.engine.route.Tour;
import evenroute.engine.route.WindowTimes;
import evenroute.engine.route.Workloads;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Vehicle;

/** Places a stop on plain tours, whose parts answer for each place in constant time. */
final class PlainInsertion extends InsertionEvaluator {
    private final TravelMatrix.Star star;

    private double timeWarpPerCost;
    private double overloadPerCost;

    private double demand;
    private double opens;
    private double closes;
    private double service;

    private int bestAfter;

    PlainInsertion(Instance instance, long seed) {
        super(instance, seed);
        this.star = instance.legs.new Star();
    }

    @Override
    void prepare(EpisodeObjective objective, Penalties penalties, double skipRate, double pull) {
        super.prepare(objective, penalties, skipRate, pull);
        timeWarpPerCost = penalties.timeWarpPerCost();
        overloadPerCost = penalties.overloadPerCost();
    }

    @Override
    public void begin(int stop, double mostAdded, double leeway) {
        super.begin(stop, mostAdded, leeway);
        star.centreOn(stop);
        demand = instance.demand[stop * instance.loads];
        opens = instance.opens[stop];
        closes = instance.closes[stop] + Precision.EPSILON;
        service = instance.service[stop] - Precision.EPSILON;
    }

    @Override
    public void tryBeside(Tour tour, int position) {
        if (hasRoom(tour)) {
            star.reach(tour.nodes, position - 1, position + 1);
            double perDistance = tour.kind.rates.perDistance;
            sift(tour, position - 1, perDistance, 0);
            sift(tour, position, perDistance, 0);
        }
    }

    @Override
    public void tryEverywhereOn(Tour tour) {
        if (isFirstLookAt(tour) && hasRoom(tour) && mayCarry(tour)) {
            int first = 0;
            int last = tour.size;
            if (tour.times instanceof WindowTimes times) {
                double grace = mostAdded * timeWarpPerCost;
                first = times.firstPlaceFor(opens + service, grace);
                last = times.lastPlaceFor(closes + grace, first);
            }
            double opening = tour.size == 0 ? tour.kind.rates.fixed : 0;
            for (int after = first; after <= last; after++) {
                if (star.isComplete() || hasTimeAfter(after, tour)) {
                    star.reach(tour.nodes, after, after + 1);
                    sift(tour, after, tour.kind.rates.perDistance, opening);
                }
            }
        }
    }

    /** Spares measuring the legs of a large problem. */
    private boolean hasTimeAfter(int position, Tour tour) {
        return !(tour.times instanceof WindowTimes times)
                || times.mostTimeAfter(position) + mostAdded * timeWarpPerCost >= service;
    }

    /** Or can pay for the overload. */
    private boolean hasRoom(Tour tour) {
        return tour.spare + mostAdded * overloadPerCost >= demand;
    }

    /** The innermost step of the search: most places are too dear or too late. */
    private void sift(Tour tour, int after, double perDistance, double opening) {
        int previous = tour.nodes[after];
        int next = tour.nodes[after + 1];
        double further = star.distanceIn[previous] + star.distanceOut[next] - tour.leg[after];
        double affordable = mostAdded - (further * perDistance + opening);
        if (affordable > 0
                && (!(tour.times instanceof WindowTimes times)
                        || times.signOfSlack(
                                        after,
                                        star.timeIn[previous],
                                        star.timeOut[next],
                                        service,
                                        opens,
                                        closes,
                                        affordable * timeWarpPerCost)
                                >= 0)) {
            tryPlace(tour, after, further, opening);
        }
    }

    private void tryPlace(Tour tour, int after, double further, double opening) {
        int previous = tour.nodes[after];
        int next = tour.nodes[after + 1];
        double added = further * tour.kind.rates.perDistance + opening;
        if (tour.spare + (mostAdded - added) * overloadPerCost >= demand
                && mayCarry(tour)
                && keepsLimits(tour, after, further)
                && !isOverlooked(previous, next)) {
            double late = (!penalties.areFirm() && tour.times instanceof WindowTimes times)
                    ? times.timeWarpWith(after, star.timeIn[previous], star.timeOut[next], service, opens, closes)
                    : 0;
            price(tour, after, added + ((late > 0 || demand > tour.spare) ? addedPenalty(tour, after, late) : 0));
        }
    }

    private boolean mayCarry(Tour tour) {
        return tour.kind.suits[request] && ((DeliveryLoads) tour.loads).mayCarry(request);
    }

    private boolean keepsLimits(Tour tour, int after, double further) {
        return after >= tour.kind.locked.length
                && tour.keepsLimits(1, further)
                && (tour.kind.maxDuration == Vehicle.NO_LIMIT
                        || !Precision.exceeds(durationWith(tour, after), tour.kind.maxDuration));
    }

    private double durationWith(Tour tour, int after) {
        return ((PlainTimes) tour.times).durationWith(request, after);
    }

    private double addedPenalty(Tour tour, int after, double late) {
        double lateAlready = tour.timeWarp > 0 ? Precision.max(0, ((WindowTimes) tour.times).timeWarpAfter(after)) : 0;
        return penalties.of(late - lateAlready, demand - Precision.max(0, tour.spare));
    }

    private void price(Tour tour, int after, double addedBesideTime) {
        CostRates rates = tour.kind.rates;
        double added = addedBesideTime;
        if (rates.dependOnTime) {
            added += rates.forTime(durationWith(tour, after)) - (tour.size == 0 ? 0 : rates.forTime(tour.duration()));
        }
        double price = added + (instance.isMovedBy(request, tour.kind) ? objective.priceOfAMove : 0);
        for (WorkloadBand band : objective.bands) {
            price += steer(band, tour, Workloads.with(tour, request, after, band.resource));
        }
        if (offer(tour, added, price)) {
            bestAfter = after;
        }
    }

    @Override
    protected void insertInto(Tour tour, Draft draft) {
        draft.insert(request, tour, bestAfter);
    }
}
