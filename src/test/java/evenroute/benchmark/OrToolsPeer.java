package evenroute.benchmark;

import static evenroute.benchmark.Peer.tenths;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** OR-Tools' routing solver with guided local search, as its guide advises. Matrices spare it calls into Java. */
final class OrToolsPeer implements Peer {
    @Override
    public String name() {
        return "OR-Tools";
    }

    @Override
    public void prepare(Problem problem, double seconds) {
        Loader.loadNativeLibraries();
    }

    @Override
    public void solve(Problem problem, double seconds, Consumer<Plan> found) {
        RoutingIndexManager indices = new RoutingIndexManager(
                problem.places().size(), problem.vehicles().size(), 0);
        RoutingModel model = new RoutingModel(indices);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(Peer.legsOf(problem)));
        addLoad(problem, model);
        addTime(problem, model, indices);
        long[] least = {Long.MAX_VALUE};
        model.addAtSolutionCallback(() -> {
            if (model.costVar().max() < least[0]) {
                least[0] = model.costVar().max();
                found.accept(planOf(problem, model, indices));
            }
        });
        model.solveWithParameters(main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds((long) Math.ceil(seconds)))
                .build());
        model.delete();
    }

    private static void addLoad(Problem problem, RoutingModel model) {
        long[] demands = LongStream.concat(
                        LongStream.of(0), problem.stops().stream().mapToLong(stop -> (long) stop.demand(0)))
                .toArray();
        model.addDimension(
                model.registerUnaryTransitVector(demands),
                0,
                (long) problem.vehicles().get(0).capacity(0),
                true,
                "load");
    }

    private static void addTime(Problem problem, RoutingModel model, RoutingIndexManager indices) {
        long[][] times = Peer.legsOf(problem);
        for (int node = 1; node < times.length; node++) {
            long service = tenths(problem.stops().get(node - 1).service());
            times[node] = Arrays.stream(times[node]).map(time -> time + service).toArray();
        }
        Vehicle vehicle = problem.vehicles().get(0);
        long horizon = tenths(vehicle.shift().to());
        model.addDimension(model.registerTransitMatrix(times), horizon, horizon, false, "time");
        RoutingDimension time = model.getMutableDimension("time");
        for (int node = 1; node < times.length; node++) {
            Stop stop = problem.stops().get(node - 1);
            time.cumulVar(indices.nodeToIndex(node))
                    .setRange(tenths(stop.window().from()), tenths(stop.window().to()));
        }
    }

    private static Plan planOf(Problem problem, RoutingModel model, RoutingIndexManager indices) {
        return Peer.planOf(
                problem,
                IntStream.range(0, model.vehicles())
                        .mapToObj(vehicle -> {
                            List<String> stops = new ArrayList<>();
                            for (long at = model.nextVar(model.start(vehicle)).value();
                                    !model.isEnd(at);
                                    at = model.nextVar(at).value()) {
                                stops.add(problem.places()
                                        .get(indices.indexToNode(at))
                                        .id());
                            }
                            return List.copyOf(stops);
                        })
                        .filter(stops -> !stops.isEmpty())
                        .toList());
    }
}
