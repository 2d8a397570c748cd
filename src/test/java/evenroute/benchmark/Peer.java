package evenroute.benchmark;

import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Vehicle;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Another open solver, set up for Solomon's files with legs cut to tenths: distance only, on one thread. */
interface Peer {
    String name();

    /** Comes before each run, and is not timed. */
    void prepare(Problem problem, double seconds);

    /** Passes on plans as it finds them. It may leave out those that are no better than an earlier one. */
    void solve(Problem problem, double seconds, Consumer<Plan> found);

    /** Peers get whole numbers, so that no rounding error makes a plan late. */
    static long tenths(double figure) {
        return Math.round(10 * figure);
    }

    /** [from][to], in tenths, with the depot as node 0. Times are the same as distances. */
    static long[][] legsOf(Problem problem) {
        List<Place> places = problem.places();
        return places.stream()
                .map(from -> places.stream()
                        .mapToLong(to -> tenths(problem.travel().distance(from, to)))
                        .toArray())
                .toArray(long[][]::new);
    }

    static Plan planOf(Problem problem, List<List<String>> routes) {
        List<Vehicle> vehicles = problem.vehicles();
        return new Plan(IntStream.range(0, routes.size())
                .mapToObj(i -> new Route(vehicles.get(i).id(), routes.get(i)))
                .toList());
    }
}
