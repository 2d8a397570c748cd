package evenroute.published.savings;

import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import evenroute.published.plan.SortedNeighbours;

import static evenroute.published.plan.Network.DEPOT;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** Clarke and Wright's savings: every stop starts alone, and tours are joined end to end, largest saving first. */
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
        Map<Integer, SolutionRoute> tourEndingAt = new TreeMap<>();
        PriorityQueue<Link> links = new PriorityQueue<>(
                Comparator.comparingDouble((Link link) -> -link.saving).thenComparingInt(Link::from));
        for (int stop : stops) {
            tourEndingAt.put(stop, SolutionRoute.of(network, stop));
        }
        for (int i = 0; i < stops.length && !interrupted.getAsBoolean(); i++) {
            queueLink(stops[i], 0, tourEndingAt, links);
        }
        while (!links.isEmpty() && !interrupted.getAsBoolean()) {
            Link link = links.remove();
            join(link.from, link.to, tourEndingAt);
            queueLink(link.from, link.rank + 1, tourEndingAt, links);
        }
        SolutionBuilder draft = new SolutionBuilder(network);
        boolean stopped = interrupted.getAsBoolean();
        for (SolutionRoute tour : new LinkedHashSet<>(tourEndingAt.values())) {
            // A stopped run finishes its plan the quick way.
            if (stopped && tour.size() == 1) {
                draft.addWaiting(tour.at(1));
            } else {
                draft.add(tour);
            }
        }
        draft.placeWaitingStops();
        return draft.solution();
    }

    /** Passes over stops that are no longer at an end of a tour, since they never will be again. */
    private void queueLink(
            int from, int firstRank, Map<Integer, SolutionRoute> tourEndingAt, PriorityQueue<Link> links) {
        if (!tourEndingAt.containsKey(from)) {
            return;
        }
        int[] row = savingsList.of(from);
        for (int rank = firstRank; rank < row.length; rank++) {
            if (tourEndingAt.containsKey(row[rank])) {
                links.add(new Link(from, rank, row[rank], saving(legs, from, row[rank])));
                return;
            }
        }
    }

    private static void join(int from, int to, Map<Integer, SolutionRoute> tourEndingAt) {
        SolutionRoute one = tourEndingAt.get(from);
        SolutionRoute other = tourEndingAt.get(to);
        if (one == null || other == null || one.equals(other)) {
            return;
        }
        SolutionRoute head = one.at(one.size()) == from ? one : one.reversing(1, one.size());
        SolutionRoute tail = other.at(1) == to ? other : other.reversing(1, other.size());
        SolutionRoute joined = head.joining(head.size(), tail, 1);
        // On one-way streets, turning a tour round can cost more than the link saves.
        if (joined.isFeasible()
                && joined.distance() <= one.distance() + other.distance() + SolutionRoute.LEAST_SAVING) {
            tourEndingAt.remove(from);
            tourEndingAt.remove(to);
            tourEndingAt.put(joined.at(1), joined);
            tourEndingAt.put(joined.at(joined.size()), joined);
        }
    }
}
