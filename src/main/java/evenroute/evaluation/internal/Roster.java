package evenroute.evaluation.internal;

import evenroute.evaluation.JudgedRoute;
import evenroute.model.Problem;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fleet as a dispatcher lists it: in its own order whatever the plan, and with those who are off today. */
public final class Roster {
    /** A larger row of the fleet is a pool, whose idle vehicles are not worth a line each. */
    private static final int MOST_ALWAYS_LISTED = 12;

    private static final int MOST_LISTED_BEFORE_PLANNING = 100;

    /**
     * One vehicle.
     *
     * @param isNamed whether people know it by a name, and not by a number that a search hands out
     * @param ofRow how many vehicles its row of the fleet has; 0 if it is off today
     */
    public record Member(Vehicle vehicle, boolean isNamed, int ofRow) {
        public String id() {
            return vehicle.id();
        }

        public boolean isOff() {
            return ofRow == 0;
        }
    }

    /** A member, with its route if the plan gives it one. */
    public record Line(Member member, Optional<JudgedRoute> route) {}

    private final Map<String, Member> members = new LinkedHashMap<>();

    public Roster(Problem problem) {
        List<List<Vehicle>> byType = problem.vehiclesByType();
        for (int row = 0; row < byType.size(); row++) {
            VehicleType type = problem.fleet().get(row);
            // A benchmark file has no people in it, whatever it calls its vehicles.
            boolean isNamed = problem.units().metric()
                    && !type.isUnlimited()
                    && !(type.vehicle().driver().isEmpty()
                            && isNumber(type.vehicle().id()));
            byType.get(row).forEach(vehicle -> members.put(vehicle.id(), new Member(vehicle, isNamed, type.count())));
            if (type.count() == 0 && !type.vehicle().id().isEmpty()) {
                members.putIfAbsent(type.vehicle().id(), new Member(type.vehicle(), isNamed, 0));
            }
        }
    }

    /** "Marta · van-1", "van-1" or "Vehicle 3". */
    public static String labelOf(Vehicle vehicle) {
        String id = vehicle.id();
        String label = vehicle.driver().isEmpty() || vehicle.driver().equals(id)
                ? (isNumber(id) ? "Vehicle " : "") + id
                : vehicle.driver() + " · " + id;
        return label + (vehicle.isOwn() ? "" : " (hired)");
    }

    /** The ids of the named vehicles, in order. Those that are off keep their places. */
    public List<String> named() {
        return members.values().stream().filter(Member::isNamed).map(Member::id).toList();
    }

    /** Who is worth listing while there is no plan. */
    public List<Line> lines() {
        return members.values().stream()
                .filter(member -> member.ofRow <= MOST_LISTED_BEFORE_PLANNING)
                .map(member -> new Line(member, Optional.empty()))
                .toList();
    }

    /** A line for each route, each of the spare vehicles and each known driver. Routes that the fleet has no place for come last. */
    public List<Line> lines(List<JudgedRoute> routes, List<Vehicle> spare) {
        Map<String, JudgedRoute> driven = new HashMap<>();
        List<Line> strangers = new ArrayList<>();
        for (JudgedRoute route : routes) {
            String id = route.vehicle().id();
            if (!members.containsKey(id) || driven.putIfAbsent(id, route) != null) {
                strangers.add(new Line(new Member(route.vehicle(), false, 1), Optional.of(route)));
            }
        }
        Set<String> offered = spare.stream().map(Vehicle::id).collect(Collectors.toSet());
        Stream<Line> known = members.values().stream()
                .filter(member -> driven.containsKey(member.id())
                        || offered.contains(member.id())
                        || member.isOff()
                        || (member.isNamed && member.ofRow <= MOST_ALWAYS_LISTED))
                .map(member -> new Line(member, Optional.ofNullable(driven.get(member.id()))));
        return Stream.concat(known, strangers.stream()).toList();
    }

    private static boolean isNumber(String id) {
        return id.chars().allMatch(Character::isDigit);
    }
}
