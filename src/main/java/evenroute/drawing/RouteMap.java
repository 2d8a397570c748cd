package evenroute.drawing;

import evenroute.drawing.Shape.Anchor;
import evenroute.evaluation.Figures;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A map of a problem's places and of one plan's routes. */
public final class RouteMap {
    private static final double REACH = 9;
    private static final double TAG = 15;
    private static final int MOST_ROUTES_NAMED = 16;

    /** On a map with more stops on show than this, only the route that stands out has all its arrows. */
    private static final int CROWD = 300;

    private final Problem problem;
    private final Figures figures;
    private final MapLayout layout;
    private final Viewport viewport;
    private final Optional<JudgedPlan> plan;
    private final List<JudgedRoute> routes;
    private final long stopsOnShow;

    public RouteMap(Problem problem, Figures figures, MapLayout layout, Optional<JudgedPlan> plan, Viewport viewport) {
        this.problem = problem;
        this.figures = figures;
        this.layout = layout;
        this.viewport = viewport;
        this.plan = plan;
        this.routes = plan.map(JudgedPlan::routes).orElse(List.of());
        this.stopsOnShow = layout.points().stream()
                .map(viewport::toScreen)
                .filter(viewport::shows)
                .count();
    }

    public List<Shape> shapes(Look look) {
        Palette palette = look.palette();
        List<Shape> shapes = new ArrayList<>();
        routes.stream().sorted(Comparator.comparing(look::highlights)).forEach(route -> drawRoute(route, look, shapes));
        if (plan.isEmpty()) {
            problem.stops().forEach(stop -> drawStop(at(stop.id()), palette.muted(), shapes));
        }
        plan.ifPresent(shown -> drawFaults(shown, palette, shapes));
        drawPins(palette, shapes);
        LabelRoom room = new LabelRoom(viewport);
        problem.stops().stream()
                .map(stop -> at(stop.id()))
                .filter(viewport::shows)
                .forEach(stop -> room.keepClear(stop, 8, 8));
        problem.depots().forEach(depot -> room.keepClear(at(depot.id()), 18, 20));
        if (layout.isToScale()) {
            room.keepClear(new Point(54, viewport.height() - 14), 108, 28);
        }
        problem.depots().forEach(depot -> drawDepot(depot, room, palette, shapes));
        for (JudgedRoute route : routes) {
            if (look.highlights(route)) {
                drawStopIds(route, room, palette, shapes);
            } else if (look.vehicle().isEmpty() && routes.size() <= MOST_ROUTES_NAMED) {
                drawName(route, room, look, shapes);
            }
        }
        look.stop().ifPresent(stop -> shapes.add(new Shape.Dot(at(stop), REACH, Colour.NONE, palette.ink())));
        if (layout.isToScale()) {
            drawScale(palette, shapes);
        }
        return shapes;
    }

    /** Whether the stops on show lie so thick that any point may be on one. */
    public boolean isCrowded() {
        return stopsOnShow > CROWD;
    }

    /** The depot or stop under a point of the screen. */
    public Optional<Place> placeAt(Point point) {
        return nearest(problem.places(), place -> at(place.id()).distanceTo(point));
    }

    public Optional<JudgedRoute> routeAt(Point point) {
        return nearest(routes, route -> {
            List<Point> path = pathOf(route);
            return IntStream.range(1, path.size())
                    .mapToDouble(leg -> point.distanceToLeg(path.get(leg - 1), path.get(leg)))
                    .min()
                    .orElseThrow();
        });
    }

    private static <T> Optional<T> nearest(List<T> things, ToDoubleFunction<T> distance) {
        return things.stream()
                .filter(thing -> distance.applyAsDouble(thing) <= REACH)
                .min(Comparator.comparingDouble(distance));
    }

    private Point at(String place) {
        return viewport.toScreen(layout.pointOf(place));
    }

    private List<Point> pathOf(JudgedRoute route) {
        List<Point> path = new ArrayList<>();
        path.add(at(route.vehicle().start()));
        route.visits().forEach(visit -> path.add(at(visit.stop().id())));
        String end = route.vehicle().end();
        if (end != null) {
            path.add(at(end));
        }
        return path;
    }

    /** The legs to and from the depot are thinner, or they would hide the rest. */
    private void drawRoute(JudgedRoute route, Look look, List<Shape> shapes) {
        List<Point> path = pathOf(route);
        List<Point> stops = path.subList(1, route.visits().size() + 1);
        Colour colour = look.colourOf(route);
        boolean crowded = isCrowded() && !look.highlights(route);
        double width = look.highlights(route) ? 3 : crowded ? 1.3 : 2;
        Colour stem = colour.faded(crowded ? 0.3 : 0.7);
        shapes.add(new Shape.Line(path.subList(0, 2), stem, 0.6 * width, false));
        if (route.vehicle().end() != null) {
            shapes.add(new Shape.Line(path.subList(path.size() - 2, path.size()), stem, 0.6 * width, false));
        }
        shapes.add(new Shape.Line(stops, colour, width, false));
        for (int leg = 1; leg < (crowded ? 2 : path.size()); leg++) {
            Point from = path.get(leg - 1);
            Point to = path.get(leg);
            Point middle = from.towards(to, 0.5);
            if ((leg == 1 || from.distanceTo(to) > 26) && from.distanceTo(to) > 0 && viewport.shows(middle)) {
                shapes.add(Marker.arrow(middle, from, to, 3 + width, colour));
            }
        }
        stops.forEach(stop -> drawStop(stop, colour, shapes));
    }

    private void drawStop(Point point, Colour colour, List<Shape> shapes) {
        if (viewport.shows(point)) {
            shapes.add(new Shape.Dot(point, isCrowded() ? 2.2 : 3.8, colour, Colour.NONE));
        }
    }

    /** An unserved stop is a cross; a stop where a rule is broken has a diamond round it. */
    private void drawFaults(JudgedPlan shown, Palette palette, List<Shape> shapes) {
        for (Stop stop : shown.unserved()) {
            Point point = at(stop.id());
            shapes.add(Shape.Line.between(point.plus(-4, -4), point.plus(4, 4), palette.alarm(), 2));
            shapes.add(Shape.Line.between(point.plus(-4, 4), point.plus(4, -4), palette.alarm(), 2));
        }
        routes.stream()
                .flatMap(route -> route.violations().stream())
                .map(Violation::stop)
                .filter(Objects::nonNull)
                .forEach(stop -> shapes.add(Marker.DIAMOND.at(at(stop), 7, Colour.NONE, palette.alarm())));
    }

    /** A pinned or locked stop has a square round it. */
    private void drawPins(Palette palette, List<Shape> shapes) {
        problem.stops().stream()
                .filter(stop -> problem.pins().vehicleOf(stop.id()).isPresent())
                .forEach(stop ->
                        shapes.add(Marker.SQUARE.at(at(stop.id()), isCrowded() ? 4 : 6, Colour.NONE, palette.ink())));
    }

    private void drawDepot(Depot depot, LabelRoom room, Palette palette, List<Shape> shapes) {
        Point point = at(depot.id());
        List<Point> house =
                List.of(point.plus(-8, 7), point.plus(-8, -2), point.plus(0, -10), point.plus(8, -2), point.plus(8, 7));
        shapes.add(new Shape.Polygon(house, palette.ink(), palette.paper()));
        if (problem.depots().size() > 1) {
            String name =
                    depot.place().name().isEmpty() ? depot.id() : depot.place().name();
            Stream.of(11, 20)
                    .flatMap(gap -> room.takeBeside(point, gap, Math.PI / 2, widthOfTag(name), TAG).stream())
                    .findFirst()
                    .ifPresent(middle -> drawTag(name, middle, palette.ink(), palette, shapes));
        }
    }

    private void drawStopIds(JudgedRoute route, LabelRoom room, Palette palette, List<Shape> shapes) {
        for (Stop stop : route.stops()) {
            room.takeBeside(at(stop.id()), 4.5, -Math.PI / 4, Shape.Text.widthOf(stop.id()), 10)
                    .ifPresent(middle -> shapes.add(Shape.Text.plain(stop.id(), middle, Anchor.MIDDLE, palette.ink())));
        }
    }

    /** Colour should not be all that tells routes apart, so the name goes beside the furthest stop that has room. */
    private void drawName(JudgedRoute route, LabelRoom room, Look look, List<Shape> shapes) {
        Point depot = at(route.vehicle().start());
        String name = route.vehicle().id() + (route.isValid() ? "" : " !");
        List<Point> furthestFirst = route.stops().stream()
                .map(stop -> at(stop.id()))
                .filter(viewport::shows)
                .sorted(Comparator.<Point>comparingDouble(depot::distanceTo).reversed())
                .toList();
        for (Point stop : furthestFirst) {
            double outwards = Math.atan2(stop.y() - depot.y(), stop.x() - depot.x());
            Optional<Point> middle = room.takeBeside(stop, 6, outwards, widthOfTag(name), TAG);
            if (middle.isPresent()) {
                drawTag(name, middle.get(), look.colourOf(route), look.palette(), shapes);
                return;
            }
        }
    }

    private static double widthOfTag(String text) {
        return Shape.Text.widthOf(text) + 9;
    }

    private static void drawTag(String text, Point middle, Colour colour, Palette palette, List<Shape> shapes) {
        double width = widthOfTag(text);
        shapes.add(new Shape.Box(middle.plus(-width / 2, -TAG / 2), width, TAG, colour));
        shapes.add(new Shape.Text(text, middle, Anchor.MIDDLE, 10, palette.paper(), true));
    }

    private void drawScale(Palette palette, List<Shape> shapes) {
        double round = RoundNumbers.atMost(figures.shown(90 / viewport.scale(), Resource.DISTANCE));
        double length = figures.meant(round, Resource.DISTANCE);
        Point left = new Point(12, viewport.height() - 10);
        Point right = left.plus(length * viewport.scale(), 0);
        shapes.add(
                new Shape.Line(List.of(left.plus(0, -4), left, right, right.plus(0, -4)), palette.muted(), 1, false));
        String label = figures.distance(length);
        shapes.add(Shape.Text.plain(label, left.plus(4, -10), Anchor.START, palette.muted()));
    }
}
