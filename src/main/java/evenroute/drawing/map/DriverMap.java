package evenroute.drawing.map;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.Shape.Anchor;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A map of one route alone, whose stops are numbered in the order of driving. */
public record DriverMap(Problem problem, Figures figures, MapLayout layout, JudgedRoute route, Colour colour) {
    private static final Palette PALETTE = Palette.LIGHT;
    private static final double NUMBER_SIZE = 10;
    private static final double DOT = 3.5;

    /** Where its stops lie. */
    public List<Point> stops() {
        return route.stops().stream()
                .filter(stop -> layout.shows(stop.id()))
                .map(stop -> layout.pointOf(stop.id()))
                .toList();
    }

    public List<Shape> shapes(Viewport viewport, boolean numbered) {
        boolean onRoads = problem.roads().isPresent();
        RouteLine line = new RouteLine(route, layout, viewport, onRoads);
        List<Shape> shapes = new ArrayList<>(line.stems(colour.faded(0.7), 1.8));
        shapes.addAll(line.round(colour, 2.6));
        shapes.addAll(line.arrows(colour, 6, false));
        MapMargin margin = new MapMargin(layout, viewport, figures, onRoads);
        LabelPlacement placement = new LabelPlacement(viewport);
        margin.keepClear(placement);
        for (Point rest : line.breaks()) {
            shapes.addAll(MapSigns.rest(rest, PALETTE.ink(), PALETTE));
            placement.keepClear(rest, 14, 14);
        }
        MapSigns.reloadDepots(Stream.of(route)).stream()
                .filter(layout::shows)
                .forEach(depot ->
                        shapes.addAll(MapSigns.reload(viewport.toScreen(layout.pointOf(depot)), PALETTE.ink())));
        layout.placesOf(route).stream()
                .filter(layout::isDepot)
                .distinct()
                .map(depot -> viewport.toScreen(layout.pointOf(depot)))
                .forEach(depot -> {
                    shapes.add(Marker.house(depot, PALETTE));
                    placement.keepClear(depot, 18, 20);
                });
        Map<Point, String> numbers = StopNumbers.along(route, problem, layout, viewport, DOT);
        numbers.keySet().forEach(stop -> placement.keepClear(stop, 2 * DOT, 2 * DOT));
        List<Shape> labels = new ArrayList<>();
        if (numbered) {
            numbers.forEach((stop, text) -> drawLabel(text, stop, placement, shapes, labels));
        }
        numbers.keySet().forEach(stop -> shapes.add(new Shape.Dot(stop, DOT, PALETTE.ink(), PALETTE.paper())));
        shapes.addAll(labels);
        shapes.addAll(margin.shapes(PALETTE));
        return onRoads ? new Backdrop(layout, viewport, PALETTE).under(shapes) : shapes;
    }

    /** Dark on white, so that it can be read from a print in black and white. */
    private void drawLabel(String text, Point stop, LabelPlacement placement, List<Shape> leaders, List<Shape> labels) {
        double across = Math.max(7, Shape.Text.widthOf(text) / 2 + 2.5);
        double down = 7;
        for (double gap : StopNumbers.GAPS) {
            Point middle = placement
                    .takeBeside(stop, gap, -Math.PI / 2, 2 * across + 2, 2 * down + 2)
                    .orElse(null);
            if (middle != null) {
                leaders.add(Shape.Line.between(stop, middle, PALETTE.ink(), 0.8));
                List<Point> corners = List.of(
                        middle.plus(-across, -down),
                        middle.plus(across, -down),
                        middle.plus(across, down),
                        middle.plus(-across, down));
                labels.add(new Shape.Polygon(corners, PALETTE.paper(), colour));
                labels.add(new Shape.Text(text, middle, Anchor.MIDDLE, NUMBER_SIZE, PALETTE.ink(), true));
                return;
            }
        }
    }
}
