package evenroute.format.sheet.day;

import evenroute.format.sheet.grid.Cell;
import evenroute.model.Problem;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.VehicleType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What lists that change an open problem need to know of it. All is empty for a new day. */
final class OpenDay {
    final List<Stop> stops;
    final List<VehicleType> fleet;
    final List<Shipment> shipments;

    private final Map<String, String> skillSpellings = new HashMap<>();

    OpenDay(@Nullable Problem problem) {
        stops = problem == null ? List.of() : problem.stops();
        fleet = problem == null ? List.of() : problem.fleet();
        shipments = problem == null ? List.of() : problem.shipments();
        Stream.concat(
                        fleet.stream().map(type -> type.vehicle().skills()),
                        stops.stream().map(Stop::skills))
                .flatMap(Set::stream)
                .forEach(skill -> skillSpellings.putIfAbsent(Cell.of(skill).folded(), skill));
    }

    /** Lists have skills in lower case, which must still match a problem file's "Cold". */
    String spelled(String skill) {
        return skillSpellings.getOrDefault(skill, skill);
    }
}
