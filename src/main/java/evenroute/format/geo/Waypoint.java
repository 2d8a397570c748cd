package evenroute.format.geo;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.format.Handout;
import evenroute.format.RouteWording;
import evenroute.format.Wording;
import evenroute.format.sheet.column.NoteColumns;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.internal.Keywords;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A place as a navigation device lists it.
 *
 * @param name starts with the stop's number on its route, since a small screen shows little else
 * @param type a row's type or activity in the schedule
 */
record Waypoint(Place place, String name, String description, String type) {
    /** From the depot to the end of the route. A break has no place, so the point before it tells of it. */
    static List<Waypoint> along(JudgedRoute route, Handout handout) {
        RouteWording words = new RouteWording(handout.judge(), route);
        List<Waypoint> points = new ArrayList<>();
        for (RouteStep step : words.steps()) {
            Activity first = step.first();
            if (step.last().isDone() && step.type() != Activity.Type.BREAK) {
                // A device should lead on from where the vehicle stands.
                points.clear();
            }
            if (step.type() == Activity.Type.BREAK) {
                String rest = words.lengthOf(first) + " at " + handout.figures().time(first.start());
                points.add(points.remove(points.size() - 1).remarking(rest));
            } else {
                points.add(step.isCall() ? atCall(step, words, handout) : atDepot(step, words, handout));
            }
        }
        return points;
    }

    private static Waypoint atCall(RouteStep call, RouteWording words, Handout handout) {
        Stop first = call.stops().get(0);
        String windows = handout.figures().windows(first);
        String collected = Wording.amounts(call.loaded(), handout.figures());
        List<String> parts = new ArrayList<>();
        parts.add(at("Arrive", call.first().arrival(), handout));
        parts.add(windows.isEmpty() ? "" : "Window " + windows);
        parts.add(collected.isEmpty() ? "" : "Collect " + collected);
        for (Stop stop : call.stops()) {
            parts.add("Id " + stop.id());
            parts.add(words.shipmentAt(stop));
            NoteColumns.printedOf(stop, handout.problem()).forEach((title, note) -> parts.add(title + ": " + note));
        }
        return new Waypoint(first.place(), call.number() + " " + nameOf(first.place()), joined(parts.stream()), "stop");
    }

    private static Waypoint atDepot(RouteStep step, RouteWording words, Handout handout) {
        Activity activity = step.first();
        Place depot = activity.place().orElseThrow();
        Stream<String> times = Stream.of(
                step.type() == Activity.Type.START ? "" : at("Arrive", activity.arrival(), handout),
                step.type() == Activity.Type.END ? "" : at("Leave", activity.end(), handout));
        return new Waypoint(
                depot,
                (step.type() == Activity.Type.START || step.type() == Activity.Type.END
                                ? ""
                                : Wording.capital(Keywords.of(step.type())) + ": ")
                        + nameOf(depot),
                joined(Stream.concat(times, words.atDepot(step).stream())),
                Keywords.of(step.type()));
    }

    /** The stops that are on no route. */
    static List<Waypoint> unserved(Handout handout) {
        Map<String, String> reasons = UnservedReasons.of(handout.judge(), handout.plan());
        return Stream.concat(
                        handout.missed().stream()
                                .map(stop -> offRoute("Unserved", stop, reasons.getOrDefault(stop.id(), ""))),
                        handout.courier().stops().stream()
                                .map(stop -> offRoute("Courier", stop, Wording.leftToCourier(stop, handout.figures()))))
                .toList();
    }

    private static Waypoint offRoute(String label, Stop stop, String why) {
        return new Waypoint(stop.place(), label + ": " + nameOf(stop.place()), why, label.toLowerCase(Locale.ROOT));
    }

    boolean isStop() {
        return type.equals("stop");
    }

    private Waypoint remarking(String more) {
        return new Waypoint(place, name, joined(Stream.of(description, more)), type);
    }

    private static String nameOf(Place place) {
        return place.name().isBlank() ? place.id() : place.name();
    }

    private static String at(String verb, double time, Handout handout) {
        return Double.isFinite(time) ? verb + " " + handout.figures().time(time) : "";
    }

    private static String joined(Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }
}
