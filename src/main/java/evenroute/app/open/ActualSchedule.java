package evenroute.app.open;

import evenroute.format.PlanFile;
import evenroute.model.BadInputException;
import evenroute.model.Baseline;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A schedule that is really driven, read from a file to compare plans with.
 *
 * @param baselines named after the file; one, unless the file holds several plans
 * @param remarks what had to be assumed
 */
public record ActualSchedule(List<Baseline> baselines, List<String> remarks) {
    private static final int MOST_PLANS = 4;

    /** Rules that it breaks are left for the judge. Throws a {@link BadInputException} if it is no schedule for these stops. */
    public static ActualSchedule read(Path file, Problem problem) {
        String fileName = String.valueOf(file.getFileName());
        PlanFile read = Opening.openPlans(file, problem);
        if (read.plans().size() > MOST_PLANS) {
            throw new BadInputException(fileName + " holds " + read.plans().size() + " plans, and at most " + MOST_PLANS
                    + " can be loaded as baselines. Keep only the rows of the plan that is driven.");
        }
        String stem = fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
        List<Baseline> baselines = new ArrayList<>();
        List<String> remarks = new ArrayList<>(read.warnings());
        for (PlanFile.Entry entry : read.plans()) {
            checkStops(fileName, entry.plan(), problem);
            String name = read.plans().size() == 1 ? stem : stem + ": " + entry.name();
            Map<String, String> vehicles = vehiclesForStrangers(entry.plan(), problem);
            if (!vehicles.isEmpty()) {
                remarks.add("The fleet's vehicles are all alike, so in “" + name + "” "
                        + vehicles.entrySet().stream()
                                .map(given -> given.getKey() + " has vehicle " + given.getValue())
                                .collect(Collectors.joining(", "))
                        + ".");
            }
            List<Route> routes = entry.plan().routes().stream()
                    .map(route -> route.withVehicle(vehicles.getOrDefault(route.vehicle(), route.vehicle())))
                    .toList();
            baselines.add(new Baseline(name, new Plan(routes), Map.of()));
        }
        return new ActualSchedule(baselines, remarks);
    }

    /** It comes first, since savings are given against the first, and replaces baselines of the same names. */
    public Scenario addedTo(Scenario scenario) {
        Set<String> names = baselines.stream().map(Baseline::name).collect(Collectors.toSet());
        Stream<Baseline> others = scenario.baselines().stream().filter(other -> !names.contains(other.name()));
        return scenario.withBaselines(Stream.concat(baselines.stream(), others).toList());
    }

    private static void checkStops(String fileName, Plan plan, Problem problem) {
        Set<String> visited = plan.vehicleByStop().keySet();
        if (visited.isEmpty()) {
            throw new BadInputException(
                    fileName + " has a plan that visits no stop. Give each visit a row with its vehicle and its id.");
        }
        if (problem.stops().stream().map(Stop::id).noneMatch(visited::contains)) {
            throw new BadInputException(fileName + " visits none of this problem's stops: its first is “"
                    + visited.iterator().next()
                    + "”. Open the day that it is for, or write the ids as they are under Orders and fleet.");
        }
    }

    /** People name routes after their drivers. Among like vehicles it is of no account which each gets. */
    private static Map<String, String> vehiclesForStrangers(Plan plan, Problem problem) {
        Map<String, String> given = new LinkedHashMap<>();
        List<Vehicle> fleet = problem.vehicles();
        if (problem.pins().isEmpty()
                && fleet.stream().map(vehicle -> vehicle.unnamed()).distinct().count() == 1) {
            List<String> ids = fleet.stream().map(Vehicle::id).toList();
            List<String> named =
                    plan.routes().stream().map(Route::vehicle).distinct().toList();
            Iterator<String> free =
                    ids.stream().filter(id -> !named.contains(id)).iterator();
            for (String name : named) {
                if (!ids.contains(name) && free.hasNext()) {
                    given.put(name, free.next());
                }
            }
        }
        return given;
    }
}
