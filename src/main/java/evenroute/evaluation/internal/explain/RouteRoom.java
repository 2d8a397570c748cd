package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What is left on a route for one more stop: space, time and distance. */
final class RouteRoom {
    /**
     * How far a stop is from fitting on a route.
     *
     * @param time at least this much too late or too long; infinite if there is no way through
     */
    record Miss(Vehicle vehicle, double time, double distance) {
        static final Comparator<Miss> CLOSEST_FIRST =
                Comparator.comparingDouble(Miss::time).thenComparingDouble(Miss::distance);

        boolean fits() {
            return time == 0 && distance == 0;
        }
    }

    private final Judge judge;
    private final Travel travel;
    private final JudgedRoute route;
    private final List<Stop> stops;
    /** The start depot, the stops, and the end depot if there is one. */
    private final List<Place> places = new ArrayList<>();
    /** [i]: the earliest that the vehicle can leave place i. */
    private final double[] leaves;
    /** [i]: the latest that it can reach place i + 1 and keep every later window. */
    private final double[] due;
    /** Driving and service, without waiting. */
    private double busy;

    RouteRoom(Judge judge, JudgedRoute route) {
        this.judge = judge;
        this.travel = judge.problem().travel();
        this.route = route;
        this.stops = route.stops();
        places.add(judge.problem().depot(vehicle().start()).place());
        stops.forEach(stop -> places.add(stop.place()));
        String end = vehicle().end();
        if (end != null) {
            places.add(judge.problem().depot(end).place());
        }
        int size = stops.size();
        leaves = new double[size + 1];
        due = new double[size + 1];
        leaves[0] = vehicle().shift().from();
        due[size] = vehicle().shift().to();
        busy = timeTo(places.get(size), size + 1);
        for (int i = 0; i < size; i++) {
            Stop stop = stops.get(i);
            double drive = timeTo(places.get(i), i + 1);
            leaves[i + 1] = Math.max(leaves[i] + drive, stop.window().from()) + stop.service();
            busy += drive + stop.service();
        }
        for (int i = size - 1; i >= 0; i--) {
            Stop stop = stops.get(i);
            due[i] = Math.min(stop.window().to(), due[i + 1] - timeTo(stop.place(), i + 2) - stop.service());
        }
    }

    Vehicle vehicle() {
        return route.vehicle();
    }

    double space(int kind) {
        return vehicle().capacity(kind) - route.load().get(kind);
    }

    boolean hasSpaceFor(Stop stop) {
        return IntStream.range(0, stop.demand().size())
                .noneMatch(kind -> Precision.exceeds(stop.demand(kind), space(kind)));
    }

    /** Over all positions, with the other stops kept in their order. */
    Miss closestFit(Stop stop) {
        Miss closest = new Miss(vehicle(), Double.POSITIVE_INFINITY, 0);
        int locked = judge.problem()
                .pins()
                .lockOf(vehicle().id())
                .map(lock -> lock.stops().size())
                .orElse(0);
        for (int i = locked; i < leaves.length && !closest.fits(); i++) {
            double lateWithoutDriving = lateness(stop, i, 0, 0);
            if (lateWithoutDriving <= closest.time()) {
                Miss miss = missAfter(i, stop);
                closest = Miss.CLOSEST_FIRST.compare(miss, closest) < 0 ? miss : closest;
            }
        }
        return closest;
    }

    private Miss missAfter(int i, Stop stop) {
        Place before = places.get(i);
        double in = travel.time(before, stop.place());
        double out = timeTo(stop.place(), i + 1);
        double longer = in + stop.service() + out - timeTo(before, i + 1);
        if (!Double.isFinite(longer) || !Double.isFinite(busy)) {
            return new Miss(vehicle(), Double.POSITIVE_INFINITY, 0);
        }
        double time =
                Math.max(lateness(stop, i, in, out), busy + longer - vehicle().maxDuration());
        double further =
                travel.distance(before, stop.place()) + distanceTo(stop.place(), i + 1) - distanceTo(before, i + 1);
        double distance = overrun(route.distance() + further - vehicle().maxDistance());
        if (overrun(time) == 0 && distance == 0) {
            // Waiting counts towards the duration too, and only a timetable shows it.
            List<Stop> longerRoute = new ArrayList<>(stops);
            longerRoute.add(i, stop);
            time = judge.drive(vehicle(), longerRoute).duration() - vehicle().maxDuration();
        }
        return new Miss(vehicle(), overrun(time), distance);
    }

    private double lateness(Stop stop, int i, double in, double out) {
        double start = Math.max(leaves[i] + in, stop.window().from());
        return Math.max(start - stop.window().to(), start + stop.service() + out - due[i]);
    }

    private static double overrun(double amount) {
        return Precision.exceeds(amount, 0) ? amount : 0;
    }

    /** An open route ends where its last stop is, so the leg after that is nothing. */
    private double timeTo(Place from, int place) {
        return place < places.size() ? travel.time(from, places.get(place)) : 0;
    }

    private double distanceTo(Place from, int place) {
        return place < places.size() ? travel.distance(from, places.get(place)) : 0;
    }
}
