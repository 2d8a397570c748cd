package evenroute.published.savings;

import static evenroute.published.plan.Network.DEPOT;

import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import evenroute.published.plan.SortedNeighbours;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** Clarke and Wright's savings: every stop starts alone, and routes are joined end to end, largest saving first. */
public final class SavingsConstruction {
    /** A stop's best link not yet tried: to the stop with this rank in its row of the savings list. */
    private record Link(int from, int rank, int to, double saving) {}

    private final Network legs;
    private final SortedNeighbours savingsList;
    private final BooleanSupplier interrupted;

    public SavingsConstruction(Network network, BooleanSupplier interrupted) {
        this.legs = network;
        this.savingsList = new SortedNeighbours(network.stopCount(), (from, to) -> -saving(network, from, to));
        this.interrupted = interrupted;
    }

    /** What driving straight from one stop to the other saves over going by the depot. */
    private static double saving(Network network, int from, int to) {
        double direct = network.distance(from, to);
        return Double.isFinite(direct) ? network.detour(from, DEPOT, to) : Double.NEGATIVE_INFINITY;
    }

    /** Plans the given stops, within the limits of the given network. */
    public Solution plan(Network network, int[] stops) {
        Map<Integer, SolutionRoute> routeEndingAt = new TreeMap<>();
        PriorityQueue<Link> links = new PriorityQueue<>(
                Comparator.comparingDouble((Link link) -> -link.saving).thenComparingInt(Link::from));
        for (int stop : stops) {
            routeEndingAt.put(stop, SolutionRoute.of(network, stop));
        }
        for (int i = 0; i < stops.length && !interrupted.getAsBoolean(); i++) {
            queueLink(stops[i], 0, routeEndingAt, links);
        }
        while (!links.isEmpty() && !interrupted.getAsBoolean()) {
            Link link = links.remove();
            join(link.from, link.to, routeEndingAt);
            queueLink(link.from, link.rank + 1, routeEndingAt, links);
        }
        SolutionBuilder builder = new SolutionBuilder(network);
        boolean stopped = interrupted.getAsBoolean();
        for (SolutionRoute route : new LinkedHashSet<>(routeEndingAt.values())) {
            // A stopped run finishes its plan the quick way.
            if (stopped && route.size() == 1) {
                builder.addWaiting(route.at(1));
            } else {
                builder.add(route);
            }
        }
        builder.placeWaitingStops();
        return builder.solution();
    }

    /** Passes over stops that are no longer at an end of a route, since they never will be again. */
    private void queueLink(
            int from, int firstRank, Map<Integer, SolutionRoute> routeEndingAt, PriorityQueue<Link> links) {
        if (!routeEndingAt.containsKey(from)) {
            return;
        }
        int[] row = savingsList.of(from);
        for (int rank = firstRank; rank < row.length; rank++) {
            if (routeEndingAt.containsKey(row[rank])) {
                links.add(new Link(from, rank, row[rank], saving(legs, from, row[rank])));
                return;
            }
        }
    }

    private static void join(int from, int to, Map<Integer, SolutionRoute> routeEndingAt) {
        SolutionRoute one = routeEndingAt.get(from);
        SolutionRoute other = routeEndingAt.get(to);
        if (one == null || other == null || one.equals(other)) {
            return;
        }
        SolutionRoute head = one.at(one.size()) == from ? one : one.reversing(1, one.size());
        SolutionRoute tail = other.at(1) == to ? other : other.reversing(1, other.size());
        SolutionRoute joined = head.joining(head.size(), tail, 1);
        // On one-way streets, turning a route round can cost more than the link saves.
        if (joined.isFeasible()
                && joined.distance() <= one.distance() + other.distance() + SolutionRoute.LEAST_SAVING) {
            routeEndingAt.remove(from);
            routeEndingAt.remove(to);
            routeEndingAt.put(joined.at(1), joined);
            routeEndingAt.put(joined.at(joined.size()), joined);
        }
    }
}
