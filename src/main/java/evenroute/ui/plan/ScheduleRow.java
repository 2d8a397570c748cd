package evenroute.ui.plan;

import evenroute.drawing.Colour;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.judge.Slack;
import evenroute.format.RouteWording;
import evenroute.format.Wording;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.ui.state.Descriptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line of a route's timetable. Its cells are worded when they are asked for, as few of a thousand rows are in sight.
 *
 * @param step the one that the activity is part of
 */
record ScheduleRow(JudgedRoute route, RouteStep step, Activity activity, Colour colour, Slack slack, Judge judge) {
    String vehicle() {
        return route.vehicle().id();
    }

    boolean isUnused() {
        return route.visits().isEmpty();
    }

    boolean isFirst() {
        return activity.type() == Activity.Type.START;
    }

    boolean isLast() {
        return activity.type() == Activity.Type.END;
    }

    Optional<Stop> stop() {
        return activity.stop();
    }

    /** As on the driver's sheet, so the order lines of one call share a number. */
    String number() {
        return switch (activity.type()) {
            case START -> isUnused() ? "idle" : "out";
            case STOP -> Integer.toString(step.number());
            case BREAK, RELOAD, FETCH, FAILED -> "";
            case END -> "back";
        };
    }

    String place() {
        return activity.place()
                .map(place -> (activity.type() == Activity.Type.RELOAD ? "Reload at " : "") + Wording.nameOf(place))
                .orElseGet(() -> new RouteWording(judge, route).lengthOf(activity));
    }

    String driver() {
        return Wording.capital(Figures.nameOf(route.vehicle()));
    }

    String order() {
        return stop().map(Stop::id).orElse("");
    }

    String address() {
        return activity.place().map(Place::address).orElse("");
    }

    String window() {
        return stop().map(figures()::windows).orElse("");
    }

    String arrival() {
        return isFirst() ? "" : figures().time(activity.arrival());
    }

    String waiting() {
        return Precision.exceeds(activity.waiting(), 0) ? figures().duration(activity.waiting()) : "";
    }

    String start() {
        return isFirst() || isLast() ? "" : figures().time(activity.start());
    }

    String departure() {
        return isUnused() || isLast() ? "" : figures().time(activity.end());
    }

    String collected() {
        return stop().isPresent() ? Wording.amounts(activity.loaded(), figures()) : "";
    }

    String onBoard() {
        return isUnused() || isLast() ? "" : Wording.loads(activity.onBoard(), figures());
    }

    String leg() {
        return bare(activity.leg());
    }

    String distance() {
        return bare(activity.distance());
    }

    /** Those at its stop. The first row has those of the route as a whole. */
    List<Violation> brokenRules() {
        if (route.isValid() || isUnused() || (stop().isEmpty() && !isFirst())) {
            return List.of();
        }
        return route.violations().stream()
                .filter(broken -> stop().map(Stop::id).equals(Optional.ofNullable(broken.stop())))
                .toList();
    }

    /** Each broken rule starts with its kind, which is all that a narrow column shows. */
    String remark() {
        Stream<String> broken =
                brokenRules().stream().map(rule -> Wording.capital(Wording.of(rule.rule())) + ": " + rule.message());
        return Stream.concat(broken, Stream.of(littleSlack(), hold(), shipment(), setup(), crew(), whatToDo()))
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private String littleSlack() {
        return slack.isTight(activity) ? "Spare time " + figures().duration(Slack.of(activity)) : "";
    }

    private String shipment() {
        return stop().map(stop -> RouteWording.briefShipmentAt(stop, judge)).orElse("");
    }

    private String setup() {
        double minutes = RouteStep.setupOf(activity);
        return minutes > 0 ? "Setup " + figures().duration(minutes) : "";
    }

    private String crew() {
        return isFirst() ? Wording.capital(Wording.crewOf(route.vehicle())) : "";
    }

    /** At a depot, or on a break. */
    private String whatToDo() {
        if (step.isCall() || isUnused()) {
            return "";
        }
        RouteWording words = new RouteWording(judge, route);
        return activity.type() == Activity.Type.BREAK
                ? words.whereIs(activity)
                : String.join(" · ", words.atDepot(step));
    }

    private String hold() {
        Pins pins = judge.problem().pins();
        boolean locked = isFirst()
                && !isUnused()
                && pins.lockOf(vehicle()).filter(Pins.Lock::whole).isPresent();
        return stop().map(stop -> Descriptions.holdOn(stop.id(), pins)).orElse(locked ? "Locked" : "");
    }

    /** Only where the vehicle has driven to a place. */
    private String bare(double distance) {
        return isFirst() || activity.place().isEmpty()
                ? ""
                : Wording.aligned(figures().shown(distance, Resource.DISTANCE));
    }

    private Figures figures() {
        return judge.figures().asSpoken();
    }
}
