package evenroute.ui.state;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.format.RouteWording;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.Window;
import evenroute.ui.state.work.SharedState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Describes a stop, a depot, a break or a reload in a few lines, for the pointer. */
public record PlaceDescriptions(Judge judge, Goal goal) {
    private static final int MOST_RELOADS = 8;

    /** A problem must be open. */
    public static PlaceDescriptions of(SharedState state) {
        return new PlaceDescriptions(
                state.open().getValue().orElseThrow().judge(),
                state.front().getValue().goal());
    }

    public String ofStop(Stop stop, Optional<JudgedPlan> plan) {
        Figures figures = judge.figures().asSpoken();
        String collected = Wording.amounts(stop.pickup(), figures);
        String delivered = Wording.amounts(stop.demand(), figures);
        return Wording.lines(
                "Stop " + Wording.of(stop.place()),
                stop.place().address(),
                labelled(collected.isEmpty() ? "Load" : "Deliver", delivered),
                labelled("Collect", collected),
                RouteWording.shipmentAt(stop, judge),
                stop.setup() > 0 ? "Setup " + figures.duration(stop.setup()) : "",
                stop.service() > 0 ? "Unloading " + figures.duration(stop.service()) : "",
                labelled("Delivery hours", figures.windows(stop)),
                Double.isFinite(stop.ready()) ? "Goods ready at " + figures.time(stop.ready()) : "",
                plan.map(shown -> fateOf(stop, shown)).orElse(""),
                Descriptions.holdOn(stop.id(), judge.problem().pins()));
    }

    /** With the plan's reloads there, earliest first. */
    public String ofDepot(Place depot, Optional<JudgedPlan> plan) {
        List<String> reloads = plan.stream()
                .flatMap(shown -> shown.routes().stream())
                .flatMap(route -> route.activities().stream()
                        .filter(at ->
                                at.type() == Activity.Type.RELOAD && at.place().equals(Optional.of(depot)))
                        .map(at -> Map.entry(
                                at.start(), "Vehicle " + route.vehicle().id() + " reloads " + hoursOf(at))))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        int untold = reloads.size() - MOST_RELOADS;
        return Wording.lines(
                Wording.joined(
                        Wording.capital(Figures.depot(depot.id())),
                        depot.name().equalsIgnoreCase(depot.id()) ? "" : depot.name()),
                depot.address(),
                reloads.stream().limit(MOST_RELOADS).collect(Collectors.joining("\n")),
                untold > 0 ? "And " + Figures.count(untold, "more reload") : "");
    }

    /** Of a break or a reload. */
    public String ofActivity(Activity activity, JudgedRoute route) {
        RouteWording words = new RouteWording(judge, route);
        String when = "Vehicle " + route.vehicle().id() + ", " + hoursOf(activity);
        return activity.place()
                .map(depot -> Wording.lines(
                        "Reload at " + Wording.of(depot),
                        when,
                        waitingFor(activity),
                        String.join("\n", words.atDepot(words.stepOf(activity)))))
                .orElseGet(() -> Wording.lines(words.lengthOf(activity), when, words.whereIs(activity)));
    }

    private String fateOf(Stop stop, JudgedPlan plan) {
        for (JudgedRoute route : plan.routes()) {
            for (Activity activity : route.activities()) {
                if (activity.stop().equals(Optional.of(stop))) {
                    return visitOf(stop, activity, route);
                }
            }
        }
        return goal.leavesToCourier(stop, judge.problem().pins())
                ? Wording.leftToCourier(stop, judge.figures().asSpoken())
                : "Not planned: see Problems for the reason";
    }

    private String visitOf(Stop stop, Activity visit, JudgedRoute route) {
        Figures figures = judge.figures().asSpoken();
        RouteWording words = new RouteWording(judge, route);
        RouteStep call = words.stepOf(visit);
        double slack = Slack.of(visit);
        return Wording.lines(
                "Vehicle " + route.vehicle().id() + (route.trips() > 1 ? ", trip " + call.trip() : "") + ", stop "
                        + call.number() + " of " + words.calls() + ", arrives at "
                        + figures.time(call.first().arrival()),
                labelled(
                        "One visit with",
                        call.stops().stream()
                                .map(Stop::id)
                                .filter(id -> !id.equals(stop.id()))
                                .collect(Collectors.joining(", "))),
                waitingFor(visit),
                slack >= 0 && Double.isFinite(slack) ? "Spare time " + figures.duration(slack) : "",
                route.violations().stream()
                        .filter(broken -> stop.id().equals(broken.stop()))
                        .map(Violation::message)
                        .collect(Collectors.joining("\n")));
    }

    private String hoursOf(Activity activity) {
        return judge.figures().asSpoken().window(new Window(activity.start(), activity.end()));
    }

    private String waitingFor(Activity activity) {
        return Precision.exceeds(activity.waiting(), 0)
                ? "Waits " + judge.figures().asSpoken().duration(activity.waiting())
                : "";
    }

    private static String labelled(String label, String text) {
        return text.isEmpty() ? "" : label + " " + text;
    }
}
