package evenroute.app.edit;

import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.TravelTable;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Moves a day's places, and adds depots to it. */
public final class PlaceChanges {
    private PlaceChanges() {}

    /** Why a new position would tell nothing about the legs, if that is so. */
    public static Optional<String> whyFixed(Problem problem) {
        return problem.travel() instanceof TravelTable && problem.roads().isEmpty()
                ? Optional.of("This day's distances come from a table, which has no legs for a new spot. Import the"
                        + " stops again with a table that has them, or with positions and no table.")
                : Optional.empty();
    }

    public static Scenario moved(Scenario day, String id, Position position) {
        Problem problem = day.problem();
        return problem.places().stream()
                .filter(place -> place.id().equals(id))
                .findFirst()
                .map(place -> day.withProblem(problem.withPlace(place.withPosition(position))))
                .orElse(day);
    }

    /** An id for one more depot that no place has. */
    public static String nextDepot(Problem problem) {
        Set<String> taken = problem.places().stream().map(Place::id).collect(Collectors.toSet());
        return Stream.iterate(problem.depots().size() + 1, number -> number + 1)
                .map(number -> "depot-" + number)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    /** It keeps the first depot's hours, and has no vehicles yet. */
    public static Scenario withDepot(Scenario day, String id, Position position) {
        Problem problem = day.problem();
        Depot depot = new Depot(
                new Place(id, "", "", position), problem.depots().get(0).hours());
        return day.withProblem(problem.withPlaces(
                Stream.concat(problem.depots().stream(), Stream.of(depot)).toList(), problem.stops()));
    }
}
