package evenroute.testing;

import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.List;
import java.util.stream.IntStream;

/** Builds small problems for tests: one depot "0" at the origin, and time equal to distance. */
public final class SmallProblems {
    /** A vehicle with no limits, based at the depot. */
    public static final Vehicle VAN = Vehicle.basedAt("0");

    private SmallProblems() {}

    public static Stop stop(String id, double x, double y) {
        return Stop.at(Place.at(id, x, y));
    }

    public static Problem problem(Vehicle vehicle, int count, Stop... stops) {
        return problem(List.of(new VehicleType(vehicle, count)), List.of(stops));
    }

    public static Problem problem(List<VehicleType> fleet, List<Stop> stops) {
        Depot depot = new Depot(Place.at("0", 0, 0), Window.ALWAYS);
        return new Problem("sketch", List.of(depot), stops, fleet, new StraightLines(Rounding.EXACT, 1), Units.BARE);
    }

    /** Each route is its stops' ids between spaces, and the vehicles are "1", "2" and so on. */
    public static Plan plan(String... routes) {
        return new Plan(IntStream.range(0, routes.length)
                .mapToObj(i -> new Route(Integer.toString(i + 1), List.of(routes[i].split(" ", -1))))
                .toList());
    }
}
