package evenroute.evaluation.internal.explain;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Vehicle;
import evenroute.model.internal.FleetOnRoads;
import evenroute.model.internal.Roads;
import java.util.List;
import java.util.Optional;

/** Says which leg is missing between a stop and a vehicle's depots. */
final class NoWay {
    private NoWay() {}

    static String to(Stop stop, Vehicle vehicle, Problem problem) {
        Place place = stop.place();
        Travel travel = problem.travelOf(vehicle);
        List<Place> others = problem.places().stream()
                .filter(other -> !other.id().equals(place.id()))
                .toList();
        Optional<Roads> roads = problem.roadsOf(vehicle);
        if (roads.isPresent()) {
            return onRoads(place, vehicle, problem, roads.get());
        }
        String remedy = " Fill in the table.";
        if (others.stream().allMatch(other -> Double.isInfinite(travel.distance(other, place)))) {
            return "There is no way to it from anywhere." + remedy;
        }
        if (Double.isInfinite(travel.distance(problem.depot(vehicle.start()).place(), place))) {
            return "There is no direct way to it from " + Figures.depot(vehicle.start()) + ", and no route passes it."
                    + remedy;
        }
        if (others.stream().allMatch(other -> Double.isInfinite(travel.distance(place, other)))) {
            return "There is no way on from it to anywhere." + remedy;
        }
        return "There is no direct way from it to " + Figures.depot(String.valueOf(vehicle.end()))
                + ", and no route passes it." + remedy;
    }

    private static String onRoads(Place place, Vehicle vehicle, Problem problem, Roads roads) {
        Place depot = problem.depot(vehicle.start()).place();
        boolean wayIn = Double.isFinite(problem.travelOf(vehicle).distance(depot, place));
        return FleetOnRoads.whyNoLegs(problem, vehicle)
                .or(() -> roads.whyStranded(place))
                .or(() -> roads.whyStranded(depot).map(why -> "Depot " + depot.id() + " has no road for it. " + why))
                .orElse((wayIn
                                ? "No road leads from it to " + Figures.depot(String.valueOf(vehicle.end()))
                                : "No road leads to it from " + Figures.depot(vehicle.start()))
                        + ". Its road may be one-way, closed to "
                        + roads.setup().kindOf(vehicle).inWords()
                        + ", or cut off from the rest. Move it to a through road.");
    }
}
