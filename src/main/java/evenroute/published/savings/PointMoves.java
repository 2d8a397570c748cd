package evenroute.published.savings;

import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionRoute;
import evenroute.published.plan.SortedNeighbours;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Liu's moves between routes. A pass takes the stops in the order of what leaving each out would save, and pairs each
 * with the stops of other routes, nearest first, until a move is accepted. A move is accepted if it shortens the plan,
 * or leaves it shorter than the ceiling.
 */
public final class PointMoves {
    /** A ceiling that lets only improvements through. */
    public static final double IMPROVEMENTS_ONLY = 0;

    private interface Move {
        /** Makes the move if it breaks no rule and adds less than so much distance. */
        boolean attempt(Pass pass, int stop, int neighbour, double allowance);
    }

    private final SortedNeighbours neighbours;
    private final BooleanSupplier interrupted;

    public PointMoves(Network network, BooleanSupplier interrupted) {
        this.neighbours = new SortedNeighbours(network.stopCount(), network::distance);
        this.interrupted = interrupted;
    }

    /** One-point movement: a stop goes just before or after its neighbour. */
    public Solution move(Solution plan, double ceiling) {
        return pass(plan, ceiling, Pass::move, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** Two-point exchange: a stop and its neighbour change places. */
    public Solution exchange(Solution plan, double ceiling) {
        return pass(plan, ceiling, Pass::exchange, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** The first kind of re-initialisation: each of the few dearest stops tries only its nearest neighbour. */
    public Solution moveDearest(Solution plan, double ceiling, int stops) {
        return pass(plan, ceiling, Pass::move, stops, 1);
    }

    private Solution pass(Solution plan, double ceiling, Move move, int mostStops, int mostNeighbours) {
        Pass pass = new Pass(plan);
        int[] dearestFirst = plan.routes().stream()
                .flatMapToInt(route -> Arrays.stream(route.stops()))
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> -pass.saving(stop)))
                .limit(mostStops)
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 0; i < dearestFirst.length && !interrupted.getAsBoolean(); i++) {
            int stop = dearestFirst[i];
            double allowance = Math.max(0, ceiling - pass.distance) - SolutionRoute.LEAST_SAVING;
            int tried = 0;
            for (int neighbour : neighbours.of(stop)) {
                if (pass.areOnTwoRoutes(stop, neighbour)
                        && (move.attempt(pass, stop, neighbour, allowance) || ++tried == mostNeighbours)) {
                    break;
                }
            }
        }
        return new Solution(
                plan.network(),
                Stream.of(pass.routes).filter(route -> route.size() > 0).toList(),
                plan.unserved());
    }

    /** The plan during a pass, with the place of every stop. */
    private static final class Pass {
        private final SolutionRoute[] routes;
        private final int[] routeOf;
        private final int[] positionOf;
        private double distance;

        Pass(Solution plan) {
            routes = plan.routes().toArray(SolutionRoute[]::new);
            routeOf = new int[plan.network().stopCount() + 1];
            positionOf = new int[routeOf.length];
            distance = plan.distance();
            Arrays.fill(routeOf, SolutionRoute.NOWHERE);
            for (int index = 0; index < routes.length; index++) {
                set(index, routes[index]);
            }
        }

        private void set(int index, SolutionRoute route) {
            distance += route.distance() - routes[index].distance();
            routes[index] = route;
            for (int position = 1; position <= route.size(); position++) {
                routeOf[route.at(position)] = index;
                positionOf[route.at(position)] = position;
            }
        }

        double saving(int stop) {
            return routes[routeOf[stop]].removalSaving(positionOf[stop]);
        }

        boolean areOnTwoRoutes(int stop, int neighbour) {
            return routeOf[neighbour] != SolutionRoute.NOWHERE && routeOf[neighbour] != routeOf[stop];
        }

        boolean move(int stop, int neighbour, double allowance) {
            SolutionRoute target = routes[routeOf[neighbour]];
            double least = saving(stop) + allowance;
            int place = SolutionRoute.NOWHERE;
            for (int after = positionOf[neighbour] - 1; after <= positionOf[neighbour]; after++) {
                if (target.insertionCost(stop, after) < least && target.admits(stop, after)) {
                    least = target.insertionCost(stop, after);
                    place = after;
                }
            }
            return place != SolutionRoute.NOWHERE
                    && replace(
                            stop, routes[routeOf[stop]].without(positionOf[stop]), neighbour, target.with(stop, place));
        }

        boolean exchange(int stop, int neighbour, double allowance) {
            SolutionRoute one = routes[routeOf[stop]];
            SolutionRoute other = routes[routeOf[neighbour]];
            double added = one.replacementCost(neighbour, positionOf[stop])
                    + other.replacementCost(stop, positionOf[neighbour]);
            return added < saving(stop) + saving(neighbour) + allowance
                    && replace(
                            stop,
                            one.replacing(positionOf[stop], neighbour),
                            neighbour,
                            other.replacing(positionOf[neighbour], stop));
        }

        /** Replaces the routes of the two stops, if both new ones are feasible. */
        private boolean replace(int stop, SolutionRoute one, int neighbour, SolutionRoute other) {
            if (!one.isFeasible() || !other.isFeasible()) {
                return false;
            }
            int otherIndex = routeOf[neighbour];
            set(routeOf[stop], one);
            set(otherIndex, other);
            return true;
        }
    }
}
