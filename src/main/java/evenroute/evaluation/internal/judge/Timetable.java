package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Drives a route, and notes when the vehicle is where. It checks no rule. */
record Timetable(List<Visit> visits, double departure, double finish, double distance, List<Double> load) {
    /** Leaves at the earliest time that gives the shortest duration and makes no stop late, or later than it must be. */
    static Timetable of(Problem problem, Vehicle vehicle, List<Stop> stops) {
        Timetable earliest = leavingAt(vehicle.shift().from(), problem, vehicle, stops);
        double waited = 0;
        double harmlessDelay = Double.POSITIVE_INFINITY;
        for (Visit visit : earliest.visits) {
            waited += visit.waiting();
            harmlessDelay = Math.min(
                    harmlessDelay, waited + Math.max(0, visit.stop().window().to() - visit.start()));
        }
        double delay = Math.min(waited, harmlessDelay);
        return delay > 0 ? leavingAt(earliest.departure + delay, problem, vehicle, stops) : earliest;
    }

    private static Timetable leavingAt(double departure, Problem problem, Vehicle vehicle, List<Stop> stops) {
        Travel travel = problem.travel();
        List<Double> load = IntStream.range(0, problem.units().loads().size())
                .mapToObj(kind ->
                        stops.stream().mapToDouble(stop -> stop.demand(kind)).sum())
                .toList();
        List<Visit> visits = new ArrayList<>();
        List<Double> onBoard = load;
        Place here = problem.depot(vehicle.start()).place();
        double time = departure;
        double distance = 0;
        for (Stop stop : stops) {
            double leg = passable(travel.distance(here, stop.place()));
            double arrival = time + passable(travel.time(here, stop.place()));
            double start = Math.max(arrival, stop.window().from());
            time = start + stop.service();
            distance += leg;
            onBoard = unloading(onBoard, stop);
            visits.add(new Visit(stop, arrival, start, time, onBoard, leg, distance));
            here = stop.place();
        }
        String end = vehicle.end();
        if (end != null && !stops.isEmpty()) {
            distance += passable(travel.distance(here, problem.depot(end).place()));
            time += passable(travel.time(here, problem.depot(end).place()));
        }
        return new Timetable(visits, departure, time, distance, load);
    }

    /** A leg with no way through is reported as a broken rule, and counts for nothing, to keep the figures finite. */
    private static double passable(double leg) {
        return Double.isFinite(leg) ? leg : 0;
    }

    private static List<Double> unloading(List<Double> onBoard, Stop stop) {
        Double[] left = new Double[onBoard.size()];
        for (int kind = 0; kind < left.length; kind++) {
            double amount = onBoard.get(kind) - stop.demand(kind);
            left[kind] = amount < Precision.EPSILON ? 0 : amount;
        }
        return List.of(left);
    }
}
