package evenroute.format;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a driver is told about a route's trips, breaks and shipments, on paper, on a device and in the window alike. */
public final class RouteWording {
    private final Judge judge;
    private final Figures figures;
    private final JudgedRoute route;
    private final List<RouteStep> steps;

    public RouteWording(Judge judge, JudgedRoute route) {
        this.judge = judge;
        this.figures = judge.figures();
        this.route = route;
        this.steps = RouteStep.along(route, judge.problem());
    }

    public List<RouteStep> steps() {
        return steps;
    }

    /** The step that one of the route's activities is part of. */
    public RouteStep stepOf(Activity activity) {
        return steps.stream()
                .filter(step -> step.activities().contains(activity))
                .findFirst()
                .orElseThrow();
    }

    /** How many calls at stops it makes. */
    public int calls() {
        return RouteStep.visitsOn(route, judge.problem());
    }

    /** What to do at a depot, a line for each thing. None where a single trip simply leaves, or comes back empty. */
    public List<String> atDepot(RouteStep step) {
        if (step.type() == Activity.Type.FETCH || step.type() == Activity.Type.FAILED) {
            return List.of(step.type() == Activity.Type.FETCH ? fetching(step.first()) : "The call failed");
        }
        String collected = Wording.amounts(step.unloaded(), figures);
        return Stream.of(
                        collected.isEmpty()
                                ? ""
                                : "Unload " + collected
                                        + (judge.problem().progress().isPresent() ? "" : " collected"),
                        step.type() == Activity.Type.END ? "" : loading(step))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** "Take 120 kg for s7, s8 off van-2". */
    private String fetching(Activity fetch) {
        String goods = Wording.amounts(fetch.loaded(), figures);
        return "Take " + (goods.isEmpty() ? "the goods" : goods) + " for " + String.join(", ", fetch.fetched())
                + " off "
                + fetch.fetched().stream()
                        .flatMap(stop -> judge.commitments().goods().strandedOn(stop).stream())
                        .findFirst()
                        .orElse("the stranded vehicle");
    }

    /** On a day under way, those that are not done. */
    public List<RouteStep> stepsAhead() {
        return steps.stream().filter(step -> !step.last().isDone()).toList();
    }

    /** "Trip 2 of 3: load 120 kg for stops 8–12, ready at 10:30". */
    private String loading(RouteStep step) {
        List<RouteStep> calls = steps.stream()
                .filter(other -> other.isCall() && other.trip() == step.trip())
                .toList();
        double ready = calls.stream()
                .flatMap(call -> call.stops().stream())
                .mapToDouble(Stop::ready)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        if (calls.isEmpty() || (route.trips() == 1 && !Double.isFinite(ready))) {
            return "";
        }
        int first = calls.get(0).number();
        int last = calls.get(calls.size() - 1).number();
        String goods = Wording.amounts(step.loaded(), figures);
        return (route.trips() == 1 ? "Load " : "Trip " + step.trip() + " of " + route.trips() + ": load ")
                + (goods.isEmpty() ? "nothing" : goods)
                + (first == last ? " for stop " + first : " for stops " + first + "–" + last)
                + (Double.isFinite(ready) ? ", ready at " + figures.time(ready) : "");
    }

    /** "Break of 45 min". */
    public String lengthOf(Activity rest) {
        return "Break of " + figures.duration(rest.end() - rest.start());
    }

    /** A break has no place of its own, but a driver must know where to take it. */
    public String whereIs(Activity rest) {
        List<Activity> all = route.activities();
        int next = all.indexOf(rest) + 1;
        if (!Precision.exceeds(rest.driving(), 0)) {
            return "Before driving on";
        }
        return next < all.size() && Precision.exceeds(all.get(next).driving(), 0)
                ? "On the way, after " + figures.duration(rest.driving()) + " of driving"
                : "On arrival at the next place";
    }

    /** Like {@link #shipmentAt(Stop, Judge)}, with the other end's number if it is on this route. */
    public String shipmentAt(Stop stop) {
        return shipmentAt(stop, judge)
                + otherEndOf(stop, judge).stream()
                        .flatMap(other -> steps.stream().filter(step -> step.serves(other.id())))
                        .map(step -> " (no. " + step.number() + ")")
                        .findFirst()
                        .orElse("");
    }

    /** "Shipment of 3 kg to d7 · Bar Pont Vell", or "from" at its delivery; empty if the stop has none. */
    public static String shipmentAt(Stop stop, Judge judge) {
        return judge.requests()
                .of(stop)
                .shipment()
                .map(shipment -> {
                    String load = Wording.amounts(shipment.load(), judge.figures());
                    return "Shipment" + (load.isEmpty() ? "" : " of " + load) + wayOf(shipment, stop, judge);
                })
                .orElse("");
    }

    /** The same without the load, for a narrow column. */
    public static String briefShipmentAt(Stop stop, Judge judge) {
        return judge.requests()
                .of(stop)
                .shipment()
                .map(shipment -> "Shipment" + wayOf(shipment, stop, judge))
                .orElse("");
    }

    private static String wayOf(Shipment shipment, Stop end, Judge judge) {
        return (shipment.pickup().equals(end.id()) ? " to " : " from ")
                + Wording.of(otherEndOf(end, judge).orElseThrow().place());
    }

    private static Optional<Stop> otherEndOf(Stop stop, Judge judge) {
        return judge.requests()
                .of(stop)
                .shipment()
                .flatMap(shipment ->
                        judge.stop(shipment.pickup().equals(stop.id()) ? shipment.delivery() : shipment.pickup()));
    }
}
