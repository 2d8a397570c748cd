package evenroute.engine.instance;

import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.internal.TransportRequest;
import evenroute.model.internal.TransportRequests;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What is removed and inserted as one: a stop, a customer's visit, or a shipment. Each is known by its first stop. */
public final class Requests {
    /** False if each stop is a request of its own. */
    public final boolean joinStops;

    private final boolean haveVisits;

    /** False unless cost is minimised and some stop has a fee. */
    public final boolean haveFees;

    /** [stop]: those of its request, in the order of serving. */
    public final int[][] stopsOf;

    /** [stop] */
    public final boolean[] isShipment;

    /** [stop]: whether it has goods from a depot, or for one. */
    private final boolean[] dealsWithDepot;

    /** [stop]: what leaving it out adds to the cost. */
    public final double[] fee;

    /** [stop]: whether leaving it out is no shortfall. */
    public final boolean[] isOptional;

    Requests(Problem problem, Goal goal, TransportRequests grouped, Map<String, Integer> nodes) {
        List<Stop> stops = problem.stops();
        joinStops = grouped.joinAnyStops();
        haveVisits = grouped.haveVisits();
        stopsOf = new int[stops.size()][];
        isShipment = new boolean[stops.size()];
        dealsWithDepot = new boolean[stops.size()];
        fee = new double[stops.size()];
        isOptional = new boolean[stops.size()];
        for (int node = 0; node < stops.size(); node++) {
            Stop stop = stops.get(node);
            TransportRequest request = grouped.of(stop);
            // Within a visit, what makes room goes first.
            Comparator<Stop> order =
                    Comparator.comparingDouble(each -> request.isVisit() ? each.pickup(0) - each.demand(0) : 0);
            stopsOf[node] = request.stops().size() == 1
                    ? new int[] {node}
                    : request.stops().stream()
                            .sorted(order)
                            .mapToInt(each -> Objects.requireNonNull(nodes.get(each.id())))
                            .toArray();
            isShipment[node] = request.shipment().isPresent();
            dealsWithDepot[node] = !stop.pickup().isEmpty()
                    || !stop.depot().isEmpty()
                    || stop.demand().stream().anyMatch(amount -> amount > 0);
            boolean isCancelled = grouped.commitments().goods().isCancelled(stop.id());
            fee[node] = goal.has(Objective.COST) && !isCancelled ? stop.fee().orElse(0) : 0;
            isOptional[node] = !isCancelled
                    && goal.leavesToCourier(stop, grouped.commitments().pins());
        }
        haveFees = goal.has(Objective.COST)
                && stops.stream().anyMatch(stop -> stop.fee().isPresent());
    }

    public boolean isFirst(int stop) {
        return !joinStops || stopsOf[stop][0] == stop;
    }

    /** Whether it is a shipment whose stops have other goods too, which may not go on one trip. */
    public boolean mayNeedReloadWithin(int request) {
        return isShipment[request] && (dealsWithDepot[request] || dealsWithDepot[stopsOf[request][1]]);
    }

    public boolean mayBeLeftOut(int request) {
        for (int stop : stopsOf[request]) {
            if (!isOptional[stop]) {
                return false;
            }
        }
        return true;
    }

    public double feeOf(int request) {
        double sum = 0;
        for (int stop : stopsOf[request]) {
            sum += fee[stop];
        }
        return sum;
    }

    /** Whether nothing may come between the two nodes. */
    public boolean areOneVisit(int node, int next) {
        return haveVisits
                && node < stopsOf.length
                && next < stopsOf.length
                && !isShipment[node]
                && stopsOf[node][0] == stopsOf[next][0];
    }
}
