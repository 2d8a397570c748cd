package evenroute.published;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.published.plan.Individual;
import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionRoute;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.testing.SmallProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Problems and plans for the tests of the published methods. */
public final class Examples {
    private Examples() {}

    /** Stops "1", "2" and so on at these pairs of x and y, each of demand 1, for an unlimited fleet. */
    static Problem problem(double capacity, double... positions) {
        Stop[] stops = new Stop[positions.length / 2];
        Arrays.setAll(
                stops,
                i -> SmallProblems.stop(Integer.toString(i + 1), positions[2 * i], positions[2 * i + 1])
                        .withDemand(1));
        return SmallProblems.problem(SmallProblems.VAN.withCapacity(capacity), VehicleType.UNLIMITED, stops);
    }

    /** Stops of demand 1 all around the depot, for vans that take six. */
    static Problem scattered(int stops) {
        return problem(6, new SplittableRandom(7).doubles(2L * stops, -50, 50).toArray());
    }

    /** What the judge makes of a route. */
    public static JudgedRoute driven(SolutionRoute route) {
        Problem problem = route.network().problem();
        List<Stop> stops = Arrays.stream(route.stops())
                .mapToObj(stop -> problem.stops().get(stop - 1))
                .toList();
        return new Judge(problem).drive(route.network().vehicle(), stops);
    }

    public static boolean neverStopped() {
        return false;
    }

    public static Network network(double capacity, double... positions) {
        return Network.of(problem(capacity, positions));
    }

    /** Each route is its stops between spaces. */
    public static Solution plan(Network network, String... routes) {
        return new Solution(
                network, Stream.of(routes).map(stops -> route(network, stops)).toList(), List.of());
    }

    public static SolutionRoute route(Network network, String stops) {
        return SolutionRoute.of(
                network,
                Stream.of(stops.split(" ", -1)).mapToInt(Integer::parseInt).toArray());
    }

    public static List<String> routesOf(Solution plan) {
        return plan.routes().stream()
                .map(route ->
                        Arrays.stream(route.stops()).mapToObj(Integer::toString).collect(Collectors.joining(" ")))
                .toList();
    }

    /** An individual with these figures and no routes. */
    public static Individual figures(double distance, int vehicles, double balance) {
        return new Individual(plan(network(1, 1, 1)), 0, 0, distance, vehicles, balance);
    }

    /**
     * Any mix of windows, capacity, limits on duration and distance, a small fleet, and a one-way table that has gaps
     * and breaks the triangle inequality.
     */
    public static Problem anyProblem(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean windows = random.nextBoolean();
        List<Stop> stops = new ArrayList<>();
        for (int i = random.nextInt(1, 20); i > 0; i--) {
            double opens = random.nextDouble(200);
            stops.add(SmallProblems.stop("s" + i, random.nextInt(-20, 20), random.nextInt(-20, 20))
                    .withDemand(random.nextInt(5) / 10.0)
                    .withService(random.nextInt(10))
                    .withWindow(windows ? new Window(opens, opens + random.nextDouble(80)) : Window.ALWAYS));
        }
        Vehicle vehicle = SmallProblems.VAN
                .withCapacity(random.nextInt(3, 15) / 10.0)
                .withShift(random.nextBoolean() ? new Window(10, 260) : Window.ALWAYS)
                .withMaxDuration(random.nextBoolean() ? 130 : Vehicle.NO_LIMIT)
                .withMaxDistance(random.nextBoolean() ? 100 : Vehicle.NO_LIMIT);
        int count = random.nextBoolean() ? random.nextInt(1, 5) : VehicleType.UNLIMITED;
        Problem problem = SmallProblems.problem(List.of(new VehicleType(vehicle, count)), stops);
        return random.nextBoolean() ? problem : problem.withTravel(anyTable(problem, random));
    }

    private static TravelTable anyTable(Problem problem, SplittableRandom random) {
        List<String> ids = problem.places().stream().map(Place::id).toList();
        double[][] distances = new double[ids.size()][ids.size()];
        double[][] times = new double[ids.size()][ids.size()];
        for (int from = 0; from < ids.size(); from++) {
            Arrays.setAll(
                    distances[from], to -> random.nextInt(12) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(40));
            Arrays.setAll(times[from], to -> random.nextDouble(50));
        }
        return new TravelTable(ids, distances, times, false);
    }

    static Progress solve(Solver method, Problem problem, Goal goal, int iterations, long seed) {
        return method.solve(
                Request.of(problem, goal, Budget.ofIterations(iterations)).withSeed(seed), Monitor.NONE);
    }
}
