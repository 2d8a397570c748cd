package evenroute.app.edit;

import evenroute.evaluation.internal.moves.Refit;
import evenroute.model.BadInputException;
import evenroute.model.Baseline;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What happens to a day after it has been planned. */
public final class DayChanges {
    /** Stands for "no limit", as far as giving each vehicle a row of its own goes. */
    private static final int MOST_ROWS = 200;

    private DayChanges() {}

    /** Both ends of the stop's shipment, or else the stop alone: one line of a visit is an order of its own. */
    public static List<String> cancelledWith(Problem problem, String stop) {
        return problem.shipments().stream()
                .map(shipment -> List.of(shipment.pickup(), shipment.delivery()))
                .filter(ends -> ends.contains(stop))
                .findFirst()
                .orElse(List.of(stop));
    }

    /** The stop leaves the baselines too, so that they can still be compared with. */
    public static Scenario cancelled(Scenario day, String stop) {
        List<String> gone = cancelledWith(day.problem(), stop);
        List<Stop> left = day.problem().stops().stream()
                .filter(other -> !gone.contains(other.id()))
                .toList();
        if (left.isEmpty()) {
            throw new BadInputException("Stop " + stop + " is the day's only order. Add another before you cancel it.");
        }
        Problem problem = day.problem().withStops(left);
        Refit refit = new Refit(problem);
        List<Baseline> baselines = new ArrayList<>();
        for (Baseline baseline : day.baselines()) {
            Map<String, Double> stated = new HashMap<>(baseline.statedDurations());
            gone.forEach(id -> stated.remove(baseline.plan().vehicleByStop().getOrDefault(id, "")));
            baselines.add(new Baseline(baseline.name(), refit.withoutCancelledStops(baseline.plan()), stated));
        }
        return day.withProblem(problem).withBaselines(baselines);
    }

    /** The vehicle gets a row of its own in the fleet, with a count of 0. */
    public static Scenario withoutVehicle(Scenario day, String absent, Plan plan) {
        List<VehicleType> fleet = withRowFor(day.problem(), absent, plan).stream()
                .map(type -> type.vehicle().id().equals(absent) ? new VehicleType(type.vehicle(), 0) : type)
                .toList();
        if (fleet.stream().allMatch(type -> type.count() == 0)) {
            throw new BadInputException(
                    "Vehicle " + absent + " is the only one left. Add another under Orders and fleet first.");
        }
        return day.withProblem(day.problem().withFleet(fleet));
    }

    /**
     * The fleet with a row of its own for the vehicle. Every other vehicle keeps its id, so rows whose numbering would
     * shift are written out one by one. Of a row with no limit, those beyond the plan's become spares.
     */
    public static List<VehicleType> withRowFor(Problem problem, String vehicle, Plan plan) {
        List<List<Vehicle>> byType = problem.vehiclesByType();
        Set<String> needed = new HashSet<>(plan.vehicleByStop().values());
        needed.add(vehicle);
        List<VehicleType> fleet = new ArrayList<>();
        boolean shifted = false;
        for (int row = 0; row < byType.size(); row++) {
            VehicleType type = problem.fleet().get(row);
            List<String> ids = byType.get(row).stream().map(Vehicle::id).toList();
            boolean split =
                    ids.contains(vehicle) || (shifted && type.vehicle().id().isEmpty() && !ids.isEmpty());
            shifted |= split;
            if (!split) {
                fleet.add(type);
                continue;
            }
            int named = type.count() <= MOST_ROWS
                    ? ids.size()
                    : 1
                            + IntStream.range(0, ids.size())
                                    .filter(i -> needed.contains(ids.get(i))
                                            || problem.pins().concern(ids.get(i)))
                                    .max()
                                    .orElse(-1);
            ids.subList(0, named)
                    .forEach(id -> fleet.add(new VehicleType(type.vehicle().withId(id), 1)));
            if (named < type.count()) {
                fleet.add(new VehicleType(
                        type.vehicle().withId(spareName(problem.fleet(), fleet)),
                        type.isUnlimited() ? type.count() : type.count() - named));
            }
        }
        return fleet;
    }

    /** Puts a vehicle that is off back on duty. */
    public static Scenario withVehicle(Scenario day, String back) {
        return day.withProblem(day.problem()
                .withFleet(day.problem().fleet().stream()
                        .map(type -> type.count() == 0 && type.vehicle().id().equals(back)
                                ? new VehicleType(type.vehicle(), 1)
                                : type)
                        .toList()));
    }

    private static String spareName(List<VehicleType> before, List<VehicleType> after) {
        List<String> taken = Stream.concat(before.stream(), after.stream())
                .map(type -> type.vehicle().id())
                .toList();
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? "spare" : "spare" + number)
                .filter(name -> taken.stream().noneMatch(id -> id.equals(name) || id.startsWith(name + "-")))
                .findFirst()
                .orElseThrow();
    }
}
