package evenroute.model.internal;

import evenroute.model.Problem;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import java.util.List;
import java.util.Optional;

/** What a fleet's kinds of vehicle ask of the roads, in words. */
public final class FleetOnRoads {
    private FleetOnRoads() {}

    /** The distinct kinds, in the fleet's order. Empty off roads. */
    public static List<RoadKind> kindsOf(Problem problem) {
        return problem.roads().stream()
                .flatMap(roads ->
                        problem.fleet().stream().map(VehicleType::vehicle).map(roads.setup()::kindOf))
                .distinct()
                .toList();
    }

    /** Why the vehicle can drive nowhere, with the remedy. */
    public static Optional<String> whyNoLegs(Problem problem, Vehicle vehicle) {
        return problem.roads()
                .filter(roads -> !roads.measuredAt().isEmpty()
                        && problem.roadsOf(vehicle).orElseThrow().measuredAt().isEmpty())
                .map(roads -> "The roads have not been measured for "
                        + roads.setup().kindOf(vehicle).inWords() + ", so it stays at its depot. Choose "
                        + roads.setup().map() + " again.");
    }

    /** The same, once for each such kind in the fleet. */
    public static List<String> warnings(Problem problem) {
        return problem.fleet().stream()
                .flatMap(type -> whyNoLegs(problem, type.vehicle()).stream())
                .distinct()
                .toList();
    }
}
