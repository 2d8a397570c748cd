package evenroute.engine.move;

import evenroute.engine.instance.CostRates;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.TravelMatrix;
import evenroute.engine.move.Placement.Reloading;
import evenroute.engine.route.RichLoads;
import evenroute.engine.route.RichTimes;
import evenroute.engine.route.Splice;
import evenroute.engine.route.Tour;
import evenroute.evaluation.internal.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the places on a rich tour that bounds on cost, load and time cannot rule out for a request. */
final class CandidatePlaces {
    private final Instance instance;
    private final RichTerms terms;
    private final Splice splice;

    /** For a shipment: from its pickup on along the tour. */
    private final Splice laden;

    private final List<Placement> found = new ArrayList<>();
    private int count;

    // The request. Amounts are by kind of load.
    private int[] stops = {};
    private int first;
    private int last;
    private final double[] delivered;
    private final double[] collected;
    private final double[] shipped;
    private double ready;
    private double service;
    private int depot;
    private boolean mayNeedReloadBetween;

    // The tour.
    private Tour tour;
    private double mostAdded;

    /** A place that adds this much distance costs too much, whatever its timetable. */
    private double mostFurther;

    /** The distance that costs as much as a minute more of work does at least. */
    private double distanceAMinute;

    CandidatePlaces(Instance instance, RichTerms terms, Tour anyTour) {
        this.instance = instance;
        this.terms = terms;
        tour = anyTour;
        splice = new Splice(anyTour, terms);
        laden = new Splice(anyTour, terms);
        delivered = new double[instance.loads];
        collected = new double[instance.loads];
        shipped = new double[instance.loads];
    }

    void begin(int request) {
        stops = instance.requests.stopsOf[request];
        first = stops[0];
        last = stops[stops.length - 1];
        ready = terms.ready[first];
        depot = terms.depot[first];
        service = 0;
        Arrays.fill(delivered, 0);
        Arrays.fill(collected, 0);
        for (int stop : stops) {
            service += instance.service[stop];
            for (int load = 0; load < instance.loads; load++) {
                delivered[load] += instance.demand[stop * instance.loads + load];
                collected[load] += terms.pickup[stop * instance.loads + load];
            }
        }
        System.arraycopy(terms.shipped, first * instance.loads, shipped, 0, instance.loads);
        mayNeedReloadBetween = instance.requests.mayNeedReloadWithin(request);
    }

    /** In place of those found before. */
    void findOn(Tour tour, double mostAdded) {
        this.tour = tour;
        this.mostAdded = mostAdded;
        count = 0;
        for (int stop : stops) {
            if (!tour.kind.suits[stop]) {
                return;
            }
        }
        CostRates rates = tour.kind.rates;
        double leastDuration = rates.dependOnTime ? times().leastDurationWith(service - terms.setup[last]) : 0;
        mostFurther = (mostAdded + tour.cost() - rates.of(tour.distance, leastDuration)) / rates.perDistance
                + Precision.EPSILON;
        distanceAMinute = rates.leastPerMinuteFrom(leastDuration) / rates.perDistance;
        if (tour.kind.maxStops < Integer.MAX_VALUE && !tour.keepsLimits(stops.length, Double.NEGATIVE_INFINITY)) {
            return;
        }
        boolean mayReload = (tour.size > 0 || mayNeedReloadBetween)
                && tour.kind.maxReloads > 0
                && tour.loads.reloads() < tour.kind.maxReloads;
        for (int after = tour.kind.locked.length; after <= tour.size; after++) {
            if (instance.requests.isShipment[first]) {
                tryPickupAfter(after);
            } else {
                tryOnItsTrip(after);
            }
            for (int i = 0; mayReload && i < tour.kind.reloadDepots.length; i++) {
                tryWithReload(after, tour.kind.reloadDepots[i]);
            }
        }
    }

    /** The one with the lowest bound, if that is below the limit. */
    @Nullable
    Placement takeBelow(double limit) {
        int lowest = 0;
        for (int i = 1; i < count; i++) {
            lowest = found.get(i).bound < found.get(lowest).bound ? i : lowest;
        }
        if (count == 0 || found.get(lowest).bound >= limit - Precision.EPSILON) {
            return null;
        }
        Collections.swap(found, lowest, --count);
        return found.get(count);
    }

    private void tryOnItsTrip(int after) {
        double further = between(tour.nodes[after], tour.nodes[after + 1]) - tour.leg[after];
        if (further < mostFurther
                && (distanceAMinute == 0
                        || mayPayFor(further, after, minutesBetween(tour.nodes[after], tour.nodes[after + 1])))
                && isGap(after)
                && loads().hasRoom(after, delivered, collected)
                && hasGoods(after)) {
            splice.startAt(tour, after, readyForTrip(after));
            serveAll();
            add(after, after, Reloading.NONE, 0, further);
        }
    }

    private void tryWithReload(int after, int reload) {
        TravelMatrix legs = tour.kind.legs;
        int previous = tour.nodes[after];
        int next = tour.nodes[after + 1];
        double further = legs.distance(previous, reload) + between(reload, next) - tour.leg[after];
        if (further < mostFurther
                && (distanceAMinute == 0
                        || mayPayFor(
                                further,
                                after,
                                legs.time(previous, reload) + tour.kind.reloadMinutes + minutesBetween(reload, next)))
                && instance.isStop(previous)
                && isGap(after)
                && (depot == RichTerms.ANY_DEPOT || depot == reload)
                && loads().hasRoomAfterReload(after, delivered)) {
            splice.startAt(tour, after, times().readyUpTo(after));
            splice.callAt(reload, Precision.max(ready, times().readyAfter(after)));
            serveAll();
            add(after, after, Reloading.BEFORE, reload, further);
        }
        further = between(previous, reload) + legs.distance(reload, next) - tour.leg[after];
        if (further < mostFurther
                && (distanceAMinute == 0
                        || mayPayFor(
                                further,
                                after,
                                minutesBetween(previous, reload) + tour.kind.reloadMinutes + legs.time(reload, next)))
                && instance.isStop(next)
                && isGap(after)
                && loads().hasRoomBeforeReload(after, delivered)
                && hasGoods(after)) {
            splice.startAt(tour, after, Precision.max(ready, times().readyUpTo(after)));
            serveAll();
            splice.callAt(reload, times().readyAfter(after));
            add(after, after, Reloading.AFTER, reload, further);
        }
        if (mayNeedReloadBetween && isGap(after) && hasGoods(after)) {
            further = legs.distance(previous, first)
                    + legs.distance(first, reload)
                    + legs.distance(reload, last)
                    + legs.distance(last, next)
                    - tour.leg[after];
            splice.startAt(tour, after, Precision.max(ready, times().readyUpTo(after)));
            splice.serve(first);
            splice.callAt(reload, Precision.max(terms.ready[last], times().readyAfter(after)));
            splice.serve(last);
            add(after, after, Reloading.BETWEEN, reload, further);
        }
    }

    /** Follows the tour from the pickup on, and tries the delivery after each call that the load can ride to. */
    private void tryPickupAfter(int after) {
        double forPickup = tour.addedDistance(first, after);
        if ((forPickup >= mostFurther && tour.size > 0)
                || !isGap(after)
                || !loads().hasRoomOnLeg(after, shipped)
                || !hasGoods(after)) {
            return;
        }
        laden.startAt(tour, after, readyForTrip(after));
        laden.serve(first);
        for (int lastAfter = after; !laden.isLate(); lastAfter++) {
            double further = lastAfter == after
                    ? between(tour.nodes[after], tour.nodes[after + 1]) - tour.leg[after]
                    : forPickup + tour.addedDistance(last, lastAfter);
            if (further < mostFurther && isGap(lastAfter)) {
                splice.copyFrom(laden);
                splice.serve(last);
                add(after, lastAfter, Reloading.NONE, 0, further);
            }
            if (lastAfter == tour.size || !loads().hasRoomOnLeg(lastAfter + 1, shipped)) {
                return;
            }
            laden.follow(lastAfter + 1);
            if (laden.isTooLateAfter(lastAfter + 1)) {
                return;
            }
        }
    }

    /** The distance from one node through the request's stops to another. */
    private double between(int from, int to) {
        TravelMatrix legs = tour.kind.legs;
        return legs.distance(from, first) + (first == last ? 0 : legs.distance(first, last)) + legs.distance(last, to);
    }

    /** Likewise, the driving time. */
    private double minutesBetween(int from, int to) {
        TravelMatrix legs = tour.kind.legs;
        return legs.time(from, first) + (first == last ? 0 : legs.time(first, last)) + legs.time(last, to);
    }

    /** False if it costs too much to drive so much further, and to spend these minutes in place of the leg after a position. */
    private boolean mayPayFor(double further, int after, double minutes) {
        return further + distanceAMinute * Precision.max(0, minutes - times().driveAfter(after) - Precision.EPSILON)
                < mostFurther;
    }

    private boolean isGap(int after) {
        return !instance.requests.areOneVisit(tour.nodes[after], tour.nodes[after + 1]);
    }

    private boolean hasGoods(int after) {
        return depot == RichTerms.ANY_DEPOT || depot == times().depotBefore(after);
    }

    private double readyForTrip(int after) {
        RichTimes times = times();
        return Precision.max(ready, Precision.max(times.readyUpTo(after), times.readyAfter(after)));
    }

    private void serveAll() {
        for (int stop : stops) {
            splice.serve(stop);
        }
    }

    private void add(int after, int lastAfter, Reloading reloading, int reload, double further) {
        double duration = splice.isLate() ? Double.POSITIVE_INFINITY : splice.rejoinAt(lastAfter + 1);
        if (duration == Double.POSITIVE_INFINITY) {
            return;
        }
        CostRates rates = tour.kind.rates;
        double bound =
                rates.fixed + rates.perDistance * (tour.distance + further) + rates.forTime(duration) - tour.cost();
        if (bound < mostAdded && !Precision.exceeds(tour.distance + further, tour.kind.maxDistance)) {
            if (count == found.size()) {
                found.add(new Placement());
            }
            Placement place = found.get(count++);
            place.after = after;
            place.lastAfter = lastAfter;
            place.reloading = reloading;
            place.depot = reload;
            place.bound = bound;
        }
    }

    /** Like the loads, they are brought up to date only for a tour that has a place worth a look. */
    private RichTimes times() {
        RichTimes times = (RichTimes) tour.times;
        times.findBounds();
        return times;
    }

    private RichLoads loads() {
        RichLoads loads = (RichLoads) tour.loads;
        loads.findPeaks();
        return loads;
    }
}
