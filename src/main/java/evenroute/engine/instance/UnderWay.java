package evenroute.engine.instance;

import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.timetable.Itinerary;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.internal.TransportRequests;
import evenroute.model.internal.Whereabouts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The terms of stops that only a day under way has, or one whose locks break a rule. They are as the judge has them. */
public final class UnderWay {
    public static final int NOT_STRANDED = -1;

    /** [node]: as {@link Itinerary#flatten} has them. */
    public final double[][] windows;

    /** [stop]: false once its goods are on a vehicle, so that when they are ready, and where, no longer matters. */
    public final boolean[] isAtDepot;

    /** [stop]: equal for stops whose goods are on one stranded vehicle. */
    public final int[] strandedOn;

    /** [stop]: the node where that vehicle stands. */
    public final int[] fetchedAt;

    /** [stop * loads + kind of load]: what is still to be loaded at a depot for it. */
    public final double[] atDepot;

    /** Likewise, what is on board a vehicle in action. */
    public final double[] onBoard;

    /** Likewise, what must be fetched. */
    public final double[] stranded;

    /** Whether the drivers hold a plan, so that changes to it are counted. */
    public final boolean countsChanges;

    /** The changes of a plan in which nobody does any more. */
    public final int callsHeld;

    /** [stop]: whether some driver holds it. */
    public final boolean[] isHeld;

    UnderWay(Judge judge, Map<String, Integer> nodes) {
        Problem problem = judge.problem();
        List<Stop> stops = problem.stops();
        TransportRequests requests = judge.requests();
        Whereabouts goods = judge.commitments().goods();
        windows = Stream.concat(
                        stops.stream().map(judge.heads()::windowsOf),
                        problem.depots().stream().map(depot -> List.of(depot.hours())))
                .map(Itinerary::flatten)
                .toArray(double[][]::new);
        atDepot = byLoad(problem, requests::atDepot);
        onBoard = byLoad(problem, requests::onBoard);
        stranded = byLoad(problem, requests::stranded);

        List<String> held = judge.held().stream()
                .flatMap(routes -> routes.sheets().values().stream())
                .flatMap(List::stream)
                .toList();
        Set<String> heldStops = Set.copyOf(held);
        countsChanges = judge.held().isPresent();
        callsHeld = held.size();

        Map<String, Integer> numbers = new HashMap<>();
        isAtDepot = new boolean[stops.size()];
        isHeld = new boolean[stops.size()];
        strandedOn = new int[stops.size()];
        fetchedAt = new int[stops.size()];
        for (int node = 0; node < stops.size(); node++) {
            Stop stop = stops.get(node);
            Optional<String> vehicle = goods.strandedOn(stop.id());
            isAtDepot[node] = goods.isAtDepot(stop);
            isHeld[node] = heldStops.contains(stop.id());
            strandedOn[node] = vehicle.map(id -> numbers.computeIfAbsent(id, unused -> numbers.size()))
                    .orElse(NOT_STRANDED);
            fetchedAt[node] = vehicle.map(goods::standOf).map(nodes::get).orElse(NOT_STRANDED);
        }
    }

    /** Absent where sound locks are all that is fixed, which any tour can keep. */
    static Optional<Judge> judgeIfNeeded(Problem problem) {
        if (problem.progress().isEmpty() && problem.pins().locks().isEmpty()) {
            return Optional.empty();
        }
        Judge judge = new Judge(problem);
        boolean splitsAShipment = problem.shipments().stream()
                .anyMatch(shipment -> judge.stopsWith(shipment.pickup()).size() == 1);
        return Optional.of(judge)
                .filter(unused -> problem.progress().isPresent()
                        || splitsAShipment
                        || judge.heads().breakRules());
    }

    private static double[] byLoad(Problem problem, ToDoubleBiFunction<Stop, Integer> amount) {
        return problem.stops().stream()
                .flatMapToDouble(
                        stop -> IntStream.range(0, problem.units().loads().size())
                                .mapToDouble(load -> amount.applyAsDouble(stop, load)))
                .toArray();
    }

    /** Whether the tour fetches just before this position: it is its trip's first stop with goods on that vehicle. */
    public boolean fetchesBefore(int[] nodes, int position, int done) {
        int node = nodes[position];
        if (node >= strandedOn.length || strandedOn[node] == NOT_STRANDED) {
            return false;
        }
        for (int i = position - 1; i > done && nodes[i] < strandedOn.length; i--) {
            if (strandedOn[nodes[i]] == strandedOn[node]) {
                return false;
            }
        }
        return true;
    }
}
