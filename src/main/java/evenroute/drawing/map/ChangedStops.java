package evenroute.drawing.map;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes some stops of a map stand out, by veiling the routes and drawing those stops again on top. */
public record ChangedStops(Set<String> stops, JudgedPlan plan, MapLayout layout, Viewport viewport) {
    /** With more than this on show, full-sized marks would hide one another. */
    private static final int CROWD = 100;

    /** The names of the routes, which are the map's boxes and texts, stay clear. */
    public List<Shape> over(List<Shape> map, PlanStyle style) {
        if (stops.isEmpty()) {
            return map;
        }
        Palette palette = style.palette();
        List<Shape> shapes =
                new ArrayList<>(map.stream().filter(shape -> !isName(shape)).toList());
        // While a route is selected, the others are faded already.
        if (style.vehicle().isEmpty()) {
            shapes.add(new Shape.Box(
                    new Point(0, 0),
                    viewport.width(),
                    viewport.height(),
                    palette.paper().faded(0.55)));
        }
        double radius = stops.stream()
                                .filter(layout::shows)
                                .map(this::at)
                                .filter(viewport::shows)
                                .count()
                        > CROWD
                ? 2.6
                : 4.2;
        for (JudgedRoute route : plan.routes()) {
            Colour colour = style.colourOf(route);
            changedAmong(route.stops())
                    .forEach(point -> shapes.add(
                            new Shape.Dot(point, radius, colour, palette.ink().faded(colour.opacity()))));
        }
        changedAmong(plan.unserved())
                .forEach(point -> shapes.add(new Shape.Dot(point, 7, Colour.NONE, palette.alarm())));
        map.stream().filter(ChangedStops::isName).forEach(shapes::add);
        style.stop()
                .filter(layout::shows)
                .ifPresent(stop -> shapes.add(new Shape.Dot(at(stop), 9, Colour.NONE, palette.ink())));
        return shapes;
    }

    private Stream<Point> changedAmong(List<Stop> some) {
        return some.stream()
                .map(Stop::id)
                .filter(stops::contains)
                .filter(layout::shows)
                .map(this::at)
                .filter(viewport::shows);
    }

    private Point at(String stop) {
        return viewport.toScreen(layout.pointOf(stop));
    }

    private static boolean isName(Shape shape) {
        return shape instanceof Shape.Box || shape instanceof Shape.Text;
    }
}
