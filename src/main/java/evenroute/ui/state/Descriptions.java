package evenroute.ui.state;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.model.Pins;
import evenroute.model.Stop;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Describes a stop, a route or a plan's shortfall in a few lines. */
public record Descriptions(Figures figures) {
    public String of(JudgedRoute route) {
        return Wording.lines(
                "Vehicle " + route.vehicle().id() + " · "
                        + Figures.count(route.visits().size(), "stop"),
                figures.distance(route.distance()) + " in " + figures.duration(route.duration()),
                "Load " + Wording.loads(route.load(), figures),
                route.violations().stream().map(Violation::message).collect(Collectors.joining("\n")));
    }

    public String of(Stop stop, Optional<JudgedPlan> plan, Pins pins) {
        return Wording.lines(
                "Stop " + Wording.of(stop.place()),
                stop.place().address(),
                stop.demand().isEmpty() ? "" : "Load " + Wording.loads(stop.demand(), figures),
                stop.service() > 0 ? "Service " + figures.duration(stop.service()) : "",
                stop.window().isAlways() ? "" : "Window " + figures.window(stop.window()),
                plan.map(shown -> visitOf(stop, shown)).orElse(""),
                holdOn(stop.id(), pins));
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

    private String visitOf(Stop stop, JudgedPlan plan) {
        for (JudgedRoute route : plan.routes()) {
            int index = route.stops().indexOf(stop);
            if (index >= 0) {
                Visit visit = route.visits().get(index);
                double slack = Slack.of(visit);
                return Wording.lines(
                        "Vehicle " + route.vehicle().id() + ", stop " + (index + 1) + " of "
                                + route.visits().size() + ", arrives at " + figures.time(visit.arrival()),
                        Precision.exceeds(visit.waiting(), 0) ? "Waits " + figures.duration(visit.waiting()) : "",
                        slack >= 0 && Double.isFinite(slack) ? "Slack " + figures.duration(slack) : "",
                        route.violations().stream()
                                .filter(broken -> stop.id().equals(broken.stop()))
                                .map(Violation::message)
                                .collect(Collectors.joining("\n")));
            }
        }
        return "Unserved: see Notices for the reason";
    }
}
