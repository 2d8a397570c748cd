package evenroute.published;

import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The papers plan round trips of like vehicles from one depot. This names whatever a problem asks beyond that. */
final class UnsupportedFeatures {
    /** The methods hold every leg in memory. */
    private static final int MOST_STOPS = 2000;

    private UnsupportedFeatures() {}

    static List<String> of(Problem problem, Goal goal) {
        List<Vehicle> fleet = problem.vehicles();
        List<Stop> stops = problem.stops();
        List<String> features = new ArrayList<>();
        if (differ(fleet.stream()
                .flatMap(vehicle -> Stream.of(vehicle.start(), vehicle.end()))
                .filter(Objects::nonNull))) {
            features.add("several depots");
        }
        if (differ(fleet.stream().map(UnsupportedFeatures::limitsOf))) {
            features.add("a mixed fleet");
        }
        if (fleet.stream().anyMatch(vehicle -> vehicle.end() == null)) {
            features.add("routes that end at their last stop");
        }
        if (stops.stream().anyMatch(stop -> !stop.skills().isEmpty())) {
            features.add("skills");
        }
        if (fleet.stream()
                .anyMatch(vehicle -> vehicle.capacity().stream().skip(1).anyMatch(Double::isFinite))) {
            features.add("several kinds of load");
        }
        if (fleet.size() < stops.size() && differ(stops.stream().map(Stop::priority))) {
            features.add("priorities with a limited fleet");
        }
        if (!problem.pins().isEmpty()) {
            features.add("pinned or locked stops");
        }
        if (goal.hasAnchor()) {
            features.add("moving as few stops as possible");
        }
        if (goal.useAll()) {
            features.add("giving every vehicle a route");
        }
        if (goal.extraVehicles() > 0) {
            features.add("looking at extra vehicles");
        }
        if (stops.size() > MOST_STOPS) {
            features.add("more than " + MOST_STOPS + " stops");
        }
        return features;
    }

    private static List<?> limitsOf(Vehicle vehicle) {
        return List.of(vehicle.capacity(0), vehicle.shift(), vehicle.maxDuration(), vehicle.maxDistance());
    }

    private static boolean differ(Stream<?> values) {
        return values.distinct().count() > 1;
    }
}
