package evenroute.drawing.map;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.RouteStep;
import evenroute.model.Problem;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The numbers of a route's stops, as on the driver's sheet. */
final class StopNumbers {
    private static final double RADIUS = 8;
    private static final double SIZE = 9.5;

    /** How far from its stop a number may stand, nearest first. One that finds no room is left out. */
    static final List<Double> GAPS = List.of(5.0, 15.0, 26.0, 38.0);

    private StopNumbers() {}

    /** By point on screen. Stops that follow each other within so many pixels share one, as in "3–6, 9". */
    static Map<Point, String> along(
            JudgedRoute route, Problem problem, MapLayout layout, Viewport viewport, double apart) {
        Map<Point, Set<Integer>> numbers = new LinkedHashMap<>();
        Point last = null;
        for (RouteStep step : RouteStep.along(route, problem)) {
            String stop = step.first().stop().map(Stop::id).orElse("");
            if (step.isCall() && layout.shows(stop)) {
                Point point = viewport.toScreen(layout.pointOf(stop));
                last = last != null && last.distanceTo(point) < apart ? last : point;
                numbers.computeIfAbsent(last, unused -> new TreeSet<>()).add(step.number());
            }
        }
        Map<Point, String> labels = new LinkedHashMap<>();
        numbers.forEach((point, ofPoint) -> labels.put(point, labelOf(ofPoint)));
        return labels;
    }

    /** A badge on each stop, or beside it where it would hide another. */
    static List<Shape> badges(Map<Point, String> labels, LabelPlacement placement, Colour colour, Palette palette) {
        List<Shape> leaders = new ArrayList<>();
        List<Shape> badges = new ArrayList<>();
        Map<Point, String> crowded = new LinkedHashMap<>();
        labels.forEach((stop, text) -> {
            double clear = widthOf(text) / 2 + RADIUS;
            if (labels.keySet().stream().allMatch(other -> other.equals(stop) || other.distanceTo(stop) >= clear)) {
                placement.keepClear(stop, widthOf(text), 2 * RADIUS);
                badges.addAll(badge(text, stop, colour, palette));
            } else {
                crowded.put(stop, text);
            }
        });
        crowded.forEach((stop, text) -> GAPS.stream()
                .flatMap(gap ->
                        placement.takeBeside(stop, gap, -Math.PI / 2, widthOf(text) + 1, 2 * RADIUS + 1).stream())
                .findFirst()
                .ifPresent(middle -> {
                    leaders.add(Shape.Line.between(stop, middle, palette.ink(), 0.8));
                    badges.addAll(badge(text, middle, colour, palette));
                }));
        leaders.addAll(badges);
        return leaders;
    }

    private static double widthOf(String text) {
        return text.length() <= 2 ? 2 * RADIUS : Shape.Text.widthOf(text) + 4;
    }

    /** Ink on paper within a coloured rim, since not every route's colour is dark enough to write on. */
    private static List<Shape> badge(String text, Point middle, Colour colour, Palette palette) {
        double half = widthOf(text) / 2;
        Shape ground = half == RADIUS
                ? new Shape.Dot(middle, RADIUS, palette.paper(), colour)
                : new Shape.Polygon(
                        List.of(
                                middle.plus(-half, 1 - RADIUS),
                                middle.plus(half, 1 - RADIUS),
                                middle.plus(half, RADIUS - 1),
                                middle.plus(-half, RADIUS - 1)),
                        palette.paper(),
                        colour);
        return List.of(ground, new Shape.Text(text, middle, Shape.Anchor.MIDDLE, SIZE, palette.ink(), true));
    }

    private static String labelOf(Set<Integer> numbers) {
        StringBuilder label = new StringBuilder();
        for (int number : numbers) {
            if (!numbers.contains(number - 1)) {
                label.append(label.isEmpty() ? "" : ", ").append(number);
            } else if (!numbers.contains(number + 1)) {
                label.append('–').append(number);
            }
        }
        return label.toString();
    }
}
