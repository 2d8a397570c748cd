package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.drawing.Colour;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.map.DriverMap;
import evenroute.drawing.map.MapLayout;
import evenroute.drawing.map.RouteMap;
import evenroute.drawing.map.Viewport;
import evenroute.evaluation.JudgedRoute;
import evenroute.format.Handout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The maps on paper. */
final class PrintedMaps {
    /** Stops get a map of their own if it shows them so many times larger. */
    private static final double WORTH_A_CLOSE_UP = 1.7;

    /** Leaves room for the numbers round the outermost stops. */
    private static final double AIR = 0.92;

    private PrintedMaps() {}

    static PlanStyle styleOf(Handout handout) {
        return new PlanStyle(INKS, handout.colours(), Optional.empty(), Optional.empty());
    }

    static PrintedDrawing of(Handout handout) {
        MapLayout layout = handout.layout().get();
        return (width, height) -> {
            Viewport viewport = Viewport.fitting(layout.extent(), width, height);
            RouteMap map = new RouteMap(
                    handout.problem(),
                    handout.figures(),
                    layout,
                    Optional.of(handout.plan()),
                    handout.goal(),
                    viewport);
            return framed(map.shapes(styleOf(handout)), layout, width, height);
        };
    }

    /** The whole route, and beside it the stops alone if they lie close together at the end of a long drive. */
    static List<PrintedDrawing> of(Handout handout, JudgedRoute route) {
        MapLayout layout = handout.layout().get();
        Colour colour = handout.colours().of(route.vehicle().id(), INKS);
        DriverMap map = new DriverMap(handout.problem(), handout.figures(), layout, route, colour);
        List<Point> whole = layout.extentOf(route);
        boolean needsCloseUp = map.stops().stream().distinct().count() > 2
                && Viewport.fitting(map.stops(), 500, 400).scale()
                        > WORTH_A_CLOSE_UP * Viewport.fitting(whole, 750, 400).scale();
        return needsCloseUp
                ? List.of(view(map, whole, false), view(map, map.stops(), true))
                : List.of(view(map, whole, true));
    }

    private static PrintedDrawing view(DriverMap map, List<Point> extent, boolean numbered) {
        return (width, height) -> {
            Viewport viewport = Viewport.fitting(extent, width, height).zoomed(AIR, new Point(width / 2, height / 2));
            return framed(map.shapes(viewport, numbered), map.layout(), width, height);
        };
    }

    private static List<Shape> framed(List<Shape> map, MapLayout layout, double width, double height) {
        List<Shape> shapes = new ArrayList<>(map);
        List<Point> corners =
                List.of(new Point(0, 0), new Point(width, 0), new Point(width, height), new Point(0, height));
        shapes.add(new Shape.Polygon(corners, Colour.NONE, INKS.rule()));
        if (layout.isSketch()) {
            shapes.add(Shape.Text.plain(
                    "A sketch from the distances, not a map",
                    new Point(8, height - 11),
                    Shape.Anchor.START,
                    INKS.muted()));
        }
        return shapes;
    }
}
