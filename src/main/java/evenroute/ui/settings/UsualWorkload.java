package evenroute.ui.settings;

import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** A rough guess at one driver's workload before there is any plan, to give a slider its range. */
final class UsualWorkload {
    private UsualWorkload() {}

    static double of(Problem problem, Resource resource) {
        List<Stop> stops = problem.stops();
        double demand = stops.stream().mapToDouble(stop -> stop.demand(0)).sum();
        double capacity = problem.fleet().stream()
                .mapToDouble(type -> type.vehicle().capacity(0))
                .filter(amount -> amount > 0 && Double.isFinite(amount))
                .average()
                .orElse(Double.POSITIVE_INFINITY);
        double routes = Math.max(1, Math.ceil(demand / capacity));
        return switch (resource) {
            case LOAD -> demand / routes;
            case STOPS -> stops.size() / routes;
            case DISTANCE -> longestRoundTrip(problem, problem.travel()::distance);
            case DURATION, WORK, WAITING ->
                longestRoundTrip(problem, problem.travel()::time)
                        + stops.stream().mapToDouble(Stop::service).sum() / routes;
            case LOAD_SHARE, SHIFT_SHARE, WORK_SHARE -> 100;
        };
    }

    private static double longestRoundTrip(Problem problem, ToDoubleBiFunction<Place, Place> leg) {
        Place depot = problem.depots().get(0).place();
        return problem.stops().stream()
                .mapToDouble(stop -> leg.applyAsDouble(depot, stop.place()) + leg.applyAsDouble(stop.place(), depot))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
