package evenroute.ui.state;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.model.Pins;
import java.util.List;
import java.util.stream.Collectors;

/** Describes a route, a stop's pin or a plan's shortfall in a few lines. */
public record Descriptions(Figures figures) {
    public String of(JudgedRoute route) {
        return Wording.lines(
                Wording.joined(
                        "Vehicle " + Wording.of(route.vehicle()),
                        Figures.count(route.visits().size(), "stop"),
                        route.trips() > 1 ? Figures.count(route.trips(), "trip") : ""),
                figures.distance(route.distance()) + " in " + figures.duration(route.duration()),
                Precision.exceeds(route.duration(), route.work())
                        ? "Work " + figures.duration(route.work())
                                + (route.rest() > 0 ? ", breaks " + figures.duration(route.rest()) : "")
                                + (Precision.exceeds(route.waiting(), 0)
                                        ? ", waiting " + figures.duration(route.waiting())
                                        : "")
                        : "",
                Wording.loadHeading(List.of(route)) + " " + Wording.loads(Wording.carriedBy(route), figures),
                route.cost() > 0 ? "Cost " + figures.money(route.cost()) : "",
                route.violations().stream().map(Violation::message).collect(Collectors.joining("\n")));
    }

    /** "Pinned to vehicle 2", "Locked on vehicle 2", or nothing. */
    public static String holdOn(String stop, Pins pins) {
        return pins.vehicleOf(stop)
                .map(vehicle -> (pins.lockOf(vehicle)
                                        .filter(lock -> lock.stops().contains(stop))
                                        .isPresent()
                                ? "Locked on"
                                : "Pinned to")
                        + " vehicle " + vehicle)
                .orElse("");
    }

    /** A sentence for each tolerance that the plan misses, with the gap that it reaches. */
    public List<String> missedTolerances(JudgedPlan plan, Goal goal) {
        return Wording.missedTolerances(plan, goal, figures);
    }
}
