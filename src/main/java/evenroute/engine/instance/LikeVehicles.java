package evenroute.engine.instance;

import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Groups the vehicles that can swap routes. They may differ in their names, and in what they have carried in one
 * resource, by which routes are then handed out.
 */
final class LikeVehicles {
    private final Problem problem;
    private final Set<String> anchored;

    /** The carried resources that the goal looks at. */
    private final Set<Resource> compared;

    final Resource handedOutBy;

    LikeVehicles(Problem problem, Goal goal) {
        this.problem = problem;
        this.anchored = new HashSet<>(goal.anchor().vehicleByStop().values());
        problem.progress().ifPresent(progress -> {
            progress.vehicles().forEach(each -> anchored.add(each.vehicle()));
            progress.held()
                    .ifPresent(
                            held -> anchored.addAll(held.plan().vehicleByStop().values()));
        });
        compared = Stream.concat(
                        goal.tolerances().keySet().stream(),
                        Stream.of(goal.balance().resource()).filter(resource -> goal.has(Objective.BALANCE)))
                .filter(this::isCarried)
                .collect(Collectors.toSet());
        handedOutBy = Stream.concat(
                        compared.stream().sorted(), Stream.of(goal.balance().resource()))
                .filter(this::isCarried)
                .findFirst()
                .orElse(Resource.WORK);
    }

    private boolean isCarried(Resource resource) {
        return problem.fleet().stream()
                .anyMatch(type -> type.vehicle().carried().containsKey(resource));
    }

    /** In each group, the most rested come first. */
    Collection<List<Vehicle>> groups() {
        Map<Vehicle, List<Vehicle>> groups = problem.vehicles().stream()
                .collect(Collectors.groupingBy(
                        this::likenessOf, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        groups.values()
                .forEach(group -> group.sort(Comparator.comparingDouble(vehicle -> vehicle.carried(handedOutBy))));
        return groups.values();
    }

    /** Those that a pin, the anchor or the day's progress names must be told apart. */
    private Vehicle likenessOf(Vehicle vehicle) {
        if (anchored.contains(vehicle.id()) || problem.pins().concern(vehicle.id())) {
            return vehicle;
        }
        Map<Resource, Double> carried = new HashMap<>(vehicle.carried());
        carried.keySet().retainAll(compared);
        carried.replace(handedOutBy, 0.0);
        return vehicle.unnamed().withCarried(carried);
    }
}
