package evenroute.published.construction;

import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Solomon's push-forward insertion: fills one route at a time, always with the stop that is cheapest to insert. */
public record PushForwardInsertion(BooleanSupplier interrupted) {
    private static final double DISTANCE_WEIGHT = 0.7;
    private static final double DEADLINE_WEIGHT = 0.1;
    private static final double ANGLE_WEIGHT = 0.2;

    public Solution plan(Network network) {
        double[] seedCosts = seedCosts(network);
        List<Integer> unrouted = IntStream.rangeClosed(1, network.stopCount())
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> seedCosts[stop]))
                .collect(Collectors.toCollection(ArrayList::new));
        SolutionBuilder builder = new SolutionBuilder(network);
        while (!unrouted.isEmpty() && !interrupted.getAsBoolean()) {
            int index = builder.routeCount();
            builder.add(SolutionRoute.of(network, unrouted.remove(0)));
            if (builder.routeCount() > index) {
                builder.set(index, filled(builder.route(index), unrouted));
            }
        }
        // A stopped run finishes its first plan the quick way.
        unrouted.forEach(builder::addWaiting);
        builder.placeWaitingStops();
        return builder.solution();
    }

    /** Entry {@code [stop]} is least for the stop that should start a route: far away, due early, at a small angle. */
    static double[] seedCosts(Network network) {
        double lastDeadline = IntStream.rangeClosed(0, network.stopCount())
                .mapToDouble(network::closes)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double[] costs = new double[network.stopCount() + 1];
        for (int stop = 1; stop < costs.length; stop++) {
            double distance = network.distance(Network.DEPOT, stop);
            costs[stop] = -DISTANCE_WEIGHT * distance
                    + DEADLINE_WEIGHT * Math.min(network.closes(stop), lastDeadline)
                    + ANGLE_WEIGHT * shareOfTurn(network, stop) * distance;
        }
        return costs;
    }

    /** The stop's polar angle about the depot, from 0 to 1; 0 where positions are unknown. */
    private static double shareOfTurn(Network network, int stop) {
        Problem problem = network.problem();
        Position depot = problem.depot(network.vehicle().start()).place().position();
        Position there = problem.stops().get(stop - 1).place().position();
        if (depot == null || there == null) {
            return 0;
        }
        double turn = StrictMath.atan2(there.y() - depot.y(), there.x() - depot.x()) / (2 * Math.PI);
        return turn < 0 ? turn + 1 : turn;
    }

    private SolutionRoute filled(SolutionRoute seed, List<Integer> unrouted) {
        SolutionRoute route = seed;
        while (!interrupted.getAsBoolean()) {
            double least = Double.POSITIVE_INFINITY;
            int chosen = SolutionRoute.NOWHERE;
            int chosenPlace = SolutionRoute.NOWHERE;
            for (int i = 0; i < unrouted.size(); i++) {
                int place = route.cheapestPlace(unrouted.get(i), least);
                if (place != SolutionRoute.NOWHERE) {
                    least = route.insertionCost(unrouted.get(i), place);
                    chosen = i;
                    chosenPlace = place;
                }
            }
            if (chosen == SolutionRoute.NOWHERE) {
                break;
            }
            route = route.with(unrouted.remove(chosen), chosenPlace);
        }
        return route;
    }
}
