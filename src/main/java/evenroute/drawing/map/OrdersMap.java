package evenroute.drawing.map;

import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A day's orders alone, named where there is room, for choosing a depot's place among them. */
public record OrdersMap(Problem problem, Figures figures, MapLayout layout, Viewport viewport) {
    private static final int MOST_NAMED = 40;

    /** The depot is a point of the map. */
    public List<Shape> shapes(Optional<Point> depot, Palette palette) {
        boolean onRoads = layout.hasBaseMap();
        MapMargin margin = new MapMargin(layout, viewport, figures, onRoads);
        LabelPlacement placement = new LabelPlacement(viewport);
        margin.keepClear(placement);
        Map<Point, String> names = new LinkedHashMap<>();
        problem.stops().stream()
                .filter(stop -> layout.shows(stop.id()))
                .forEach(stop -> names.putIfAbsent(
                        viewport.toScreen(layout.pointOf(stop.id())),
                        stop.place().name().isEmpty() ? stop.id() : stop.place().name()));
        names.keySet().removeIf(point -> !viewport.shows(point));
        List<Shape> shapes = new ArrayList<>();
        names.keySet().forEach(point -> {
            shapes.add(new Shape.Dot(point, 4, palette.paper(), palette.series(0)));
            placement.keepClear(point, 10, 10);
        });
        // A base map has names of its own.
        names.entrySet().stream()
                .filter(named -> !onRoads)
                .flatMap(named -> placement
                        .takeBeside(named.getKey(), 7, 0, Shape.Text.widthOf(named.getValue()), 14)
                        .map(middle -> Shape.Text.plain(named.getValue(), middle, Shape.Anchor.MIDDLE, palette.muted()))
                        .stream())
                .limit(MOST_NAMED)
                .forEach(shapes::add);
        depot.map(viewport::toScreen).ifPresent(point -> shapes.add(Marker.house(point, palette)));
        shapes.addAll(margin.shapes(palette));
        return onRoads ? new Backdrop(layout, viewport, palette).under(shapes) : shapes;
    }
}
