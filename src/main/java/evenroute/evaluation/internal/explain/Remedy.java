package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Depot;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A change to the day, and the route that then serves a request.
 *
 * @param trial it fits, with the concessions that make the change
 */
record Remedy(String sentence, Trial trial) {
    /** What an extra vehicle is called while the changed day is judged. */
    private static final String EXTRA = "one more vehicle";

    static Remedy of(Trial trial) {
        String conditions = trial.concessions().stream()
                .map(Concession::condition)
                .filter(condition -> !condition.isEmpty())
                .collect(Collectors.joining(" and "));
        String id = trial.vehicle().id();
        String outcome = "It fits";
        if (trial.host().isExtra()) {
            outcome = "One more vehicle like " + (id.chars().allMatch(Character::isDigit) ? "vehicle " + id : id)
                    + " serves it";
        } else if (trial.isNewTrip()) {
            outcome = "A" + trial.lastTrip().substring(1) + " serves it";
        }
        return new Remedy(outcome + (conditions.isEmpty() ? "" : " if " + conditions) + ".", trial);
    }

    /** Judges the whole changed day, where a change may reach further: it may join two orders into one visit. */
    boolean holdsFor(JudgedPlan plan) {
        Judge judge = new Judge(changedDay(), trial.calls().judge().figures().scale());
        return plan.violations()
                .containsAll(judge.judge(changedPlan(plan.plan())).violations());
    }

    /** A vehicle changes with its whole row of the fleet, as it would in the list. */
    Problem changedDay() {
        Problem day = trial.calls().judge().problem();
        List<VehicleType> fleet = new ArrayList<>(day.fleet());
        int row = rowOf(day);
        Vehicle vehicle = fleet.get(row).vehicle();
        for (Concession concession : trial.concessions()) {
            vehicle = concession.vehicle().apply(vehicle);
            day = day.withStops(day.stops().stream().map(concession.stop()).toList())
                    .withPins(concession.pins().apply(day.pins()));
        }
        if (trial.host().isExtra()) {
            fleet.add(new VehicleType(vehicle.withId(EXTRA), 1));
        } else {
            fleet.set(row, new VehicleType(vehicle, fleet.get(row).count()));
        }
        return day.withFleet(fleet)
                .withPlaces(day.depots().stream().map(this::openForTheShift).toList(), day.stops());
    }

    Plan changedPlan(Plan plan) {
        Route taker = trial.route()
                .route()
                .withVehicle(trial.host().isExtra() ? EXTRA : trial.vehicle().id());
        Set<String> taken = Set.copyOf(taker.stops());
        return new Plan(Stream.concat(
                        plan.routes().stream()
                                .filter(route -> !route.vehicle().equals(taker.vehicle()))
                                .map(route -> Collections.disjoint(taken, route.stops())
                                        ? route
                                        : route.keeping(stop -> !taken.contains(stop))),
                        Stream.of(taker))
                .toList());
    }

    /** False for the stand-in that the judge gives a vehicle which the fleet lacks. */
    boolean isOfTheFleet() {
        return trial.calls().judge().vehicle(trial.vehicle().id()).isPresent();
    }

    private int rowOf(Problem day) {
        List<List<Vehicle>> rows = day.vehiclesByType();
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).stream()
                        .anyMatch(vehicle -> vehicle.id().equals(trial.vehicle().id())))
                .findFirst()
                .orElseThrow();
    }

    private Depot openForTheShift(Depot depot) {
        Vehicle vehicle = trial.vehicle();
        Window hours = depot.hours();
        double from = depot.id().equals(vehicle.start()) ? vehicle.shift().from() : hours.from();
        double to = depot.id().equals(vehicle.end()) ? vehicle.shift().to() : hours.to();
        return new Depot(depot.place(), new Window(Math.min(hours.from(), from), Math.max(hours.to(), to)));
    }
}
