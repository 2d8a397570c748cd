package evenroute.format.geo;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.format.Handout;
import evenroute.model.Place;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A place as a navigation device lists it.
 *
 * @param name starts with the stop's number on its route, since a small screen shows little else
 * @param type a row's type in the schedule
 */
record Waypoint(Place place, String name, String description, String type) {
    /** From the depot to the end of the route. */
    static List<Waypoint> along(JudgedRoute route, Handout handout) {
        Figures figures = handout.figures();
        List<Place> places = handout.placesOf(route);
        List<Waypoint> points = new ArrayList<>();
        Place start = places.get(0);
        points.add(new Waypoint(start, nameOf(start), at("Leave", route.departure(), handout), "start"));
        for (Visit visit : route.visits()) {
            Stop stop = visit.stop();
            String window = stop.window().isAlways() ? "" : "Window " + figures.window(stop.window());
            String description = joined(Stream.concat(
                    Stream.of(at("Arrive", visit.arrival(), handout), window, "Id " + stop.id()), notesOf(stop)));
            points.add(new Waypoint(stop.place(), points.size() + " " + nameOf(stop.place()), description, "stop"));
        }
        if (route.vehicle().end() != null) {
            Place end = places.get(places.size() - 1);
            points.add(new Waypoint(end, nameOf(end), at("Arrive", route.finish(), handout), "end"));
        }
        return points;
    }

    static List<Waypoint> unserved(Handout handout) {
        Map<String, String> reasons = UnservedReasons.of(handout.judge(), handout.plan());
        return handout.plan().unserved().stream()
                .map(stop -> new Waypoint(
                        stop.place(),
                        "Unserved: " + nameOf(stop.place()),
                        reasons.getOrDefault(stop.id(), ""),
                        "unserved"))
                .toList();
    }

    private static String nameOf(Place place) {
        return place.name().isBlank() ? place.id() : place.name();
    }

    private static String at(String verb, double time, Handout handout) {
        return Double.isFinite(time) ? verb + " " + handout.figures().time(time) : "";
    }

    private static Stream<String> notesOf(Stop stop) {
        return stop.details().entrySet().stream().map(detail -> detail.getKey() + ": " + detail.getValue());
    }

    private static String joined(Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }
}
