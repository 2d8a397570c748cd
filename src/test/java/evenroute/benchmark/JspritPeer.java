package evenroute.benchmark;

import static evenroute.benchmark.Peer.tenths;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.listener.IterationEndsListener;
import com.graphhopper.jsprit.core.algorithm.termination.TimeTermination;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.Coordinate;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** jsprit's default algorithm, with the fast regret insertion that its examples switch on. */
final class JspritPeer implements Peer {
    private static final int PROBE_ITERATIONS = 60;
    /** So that it uses all its time. It is cold long before its last iteration. */
    private static final double MARGIN = 1.5;

    private static final Logger LOG = Logger.getLogger("com.graphhopper.jsprit");

    private int iterations;

    @Override
    public String name() {
        return "jsprit";
    }

    @Override
    public void solve(Problem problem, double seconds, Consumer<Plan> found) {
        VehicleRoutingProblem theirs = translate(problem);
        VehicleRoutingAlgorithm algorithm = algorithm(theirs, iterations);
        TimeTermination limit = new TimeTermination((long) (1000 * seconds));
        algorithm.setPrematureAlgorithmTermination(limit);
        algorithm.addListener(limit);
        double[] least = {Double.POSITIVE_INFINITY};
        algorithm.addListener((IterationEndsListener) (iteration, unused, solutions) -> {
            VehicleRoutingProblemSolution best = Solutions.bestOf(solutions);
            if (best.getCost() < least[0]) {
                least[0] = best.getCost();
                found.accept(planOf(problem, best));
            }
        });
        found.accept(planOf(problem, Solutions.bestOf(algorithm.searchSolutions())));
    }

    /** It cools by iterations and not by the clock, so a probe finds how many it can make in its time. */
    @Override
    public void prepare(Problem problem, double seconds) {
        LOG.setLevel(Level.WARNING);
        VehicleRoutingAlgorithm probe = algorithm(translate(problem), PROBE_ITERATIONS);
        List<Long> ends = new ArrayList<>();
        probe.addListener((IterationEndsListener) (iteration, unused, solutions) -> ends.add(System.nanoTime()));
        probe.searchSolutions();
        double secondsEach = (ends.get(ends.size() - 1) - ends.get(0)) / 1e9 / ends.size();
        iterations = (int) (MARGIN * seconds / secondsEach);
    }

    private static VehicleRoutingAlgorithm algorithm(VehicleRoutingProblem problem, int iterations) {
        return Jsprit.Builder.newInstance(problem)
                .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                .setProperty(Jsprit.Parameter.ITERATIONS, Integer.toString(iterations))
                .setRandom(new Random(1))
                .buildAlgorithm();
    }

    private static VehicleRoutingProblem translate(Problem problem) {
        long[][] legs = Peer.legsOf(problem);
        var costs = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(legs.length, false);
        for (int from = 0; from < legs.length; from++) {
            for (int to = 0; to < legs.length; to++) {
                costs.addTransportTimeAndDistance(from, to, (double) legs[from][to], (double) legs[from][to]);
            }
        }
        Vehicle vehicle = problem.vehicles().get(0);
        VehicleRoutingProblem.Builder builder = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.INFINITE)
                .setRoutingCost(costs.build())
                .addVehicle(VehicleImpl.Builder.newInstance("vehicle")
                        .setType(VehicleTypeImpl.Builder.newInstance("type")
                                .addCapacityDimension(0, (int) vehicle.capacity(0))
                                .build())
                        .setStartLocation(locationOf(problem.places().get(0), 0))
                        .setLatestArrival((double) tenths(vehicle.shift().to()))
                        .build());
        int node = 1;
        for (Stop stop : problem.stops()) {
            builder.addJob(Service.Builder.newInstance(stop.id())
                    .setLocation(locationOf(stop.place(), node++))
                    .addSizeDimension(0, (int) stop.demand(0))
                    .setServiceTime((double) tenths(stop.service()))
                    .addTimeWindow((double) tenths(stop.window().from()), (double)
                            tenths(stop.window().to()))
                    .build());
        }
        return builder.build();
    }

    private static Location locationOf(Place place, int node) {
        return Location.Builder.newInstance()
                .setIndex(node)
                .setCoordinate(Coordinate.newInstance(
                        10 * place.position().x(), 10 * place.position().y()))
                .setId(place.id())
                .build();
    }

    private static Plan planOf(Problem problem, VehicleRoutingProblemSolution solution) {
        List<List<String>> routes = solution.getRoutes().stream()
                .map(route -> route.getActivities().stream()
                        .map(visit ->
                                ((TourActivity.JobActivity) visit).getJob().getId())
                        .toList())
                .toList();
        return routes.size() > problem.vehicles().size() ? Plan.EMPTY : Peer.planOf(problem, routes);
    }
}
