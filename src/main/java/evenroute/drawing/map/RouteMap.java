package evenroute.drawing.map;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.Shape.Anchor;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A map of a problem's places and of one plan's routes. */
public final class RouteMap {
    private static final double REACH = 9;
    private static final double TAG = 15;
    private static final int MOST_ROUTES_NAMED = 16;

    /** On a map with more stops on show than this, only the route that stands out has all its arrows. */
    private static final int CROWD = 300;

    /** In pixels of the map's width for each route. With less, drivers' names would hide the map. */
    private static final int ROOM_FOR_A_DRIVER = 70;

    private final Problem problem;
    private final Figures figures;
    private final MapLayout layout;
    private final Viewport viewport;
    private final Optional<JudgedPlan> plan;
    private final Goal goal;
    private final List<JudgedRoute> routes;
    private final long stopsOnShow;
    private final boolean onRoads;

    /** The goal tells which stops a courier takes. */
    public RouteMap(
            Problem problem,
            Figures figures,
            MapLayout layout,
            Optional<JudgedPlan> plan,
            Goal goal,
            Viewport viewport) {
        this.goal = goal;
        this.problem = problem;
        this.figures = figures;
        this.layout = layout;
        this.viewport = viewport;
        this.plan = plan;
        this.onRoads = problem.roads().isPresent();
        this.routes = plan.map(JudgedPlan::routes).orElse(List.of());
        this.stopsOnShow = layout.points().stream()
                .map(viewport::toScreen)
                .filter(viewport::shows)
                .count();
    }

    /** It is slow at first on roads, where each leg's way must be found. */
    public List<Shape> shapes(PlanStyle style) {
        Palette palette = style.palette();
        List<Shape> shapes = new ArrayList<>();
        Map<String, Marker> markers = MapSigns.markersOf(problem);
        drawRoutes(routes.stream().filter(route -> !style.highlights(route)).toList(), style, markers, shapes);
        List<Shape> standingOut = new ArrayList<>();
        drawRoutes(routes.stream().filter(style::highlights).toList(), style, markers, standingOut);
        shapes.addAll(standingOut);
        if (plan.isEmpty()) {
            drawUnplanned(palette, shapes);
        }
        plan.ifPresent(shown -> drawFaults(shown, palette, shapes));
        drawPins(palette, shapes);
        style.stop().ifPresent(stop -> drawShipment(stop, palette, shapes));
        List<Depot> depots = problem.depots().stream()
                .filter(depot -> layout.shows(depot.id()))
                .toList();
        MapMargin margin = new MapMargin(layout, viewport, figures, onRoads);
        LabelPlacement placement = new LabelPlacement(viewport);
        // The numbers of a route that stands out may cover the faded stops of the others.
        pointsOf(routes.stream()
                        .filter(style::highlights)
                        .findFirst()
                        .map(JudgedRoute::stops)
                        .orElse(problem.stops()))
                .filter(viewport::shows)
                .forEach(stop -> placement.keepClear(stop, 8, 8));
        depots.forEach(depot -> placement.keepClear(at(depot.id()), 18, 20));
        margin.keepClear(placement);
        style.stop()
                .filter(layout::shows)
                .ifPresent(stop -> placement.keepClear(at(stop), 2 * REACH + 6, 2 * REACH + 6));
        if (onRoads) {
            placement.avoid(style.vehicle().isPresent() ? standingOut : shapes);
        }
        drawReloads(style, placement, shapes);
        depots.forEach(depot -> drawDepot(depot, placement, palette, shapes));
        for (JudgedRoute route : routes) {
            if (style.highlights(route)) {
                drawNumbers(route, placement, style, shapes);
            } else if (style.vehicle().isEmpty() && routes.size() <= MOST_ROUTES_NAMED) {
                drawName(route, placement, style, shapes);
            }
        }
        style.stop()
                .filter(layout::shows)
                .ifPresent(stop -> shapes.add(new Shape.Dot(at(stop), REACH + 2, Colour.NONE, palette.ink())));
        shapes.addAll(margin.shapes(palette));
        return onRoads ? new Backdrop(layout, viewport, palette).under(shapes) : shapes;
    }

    /** Whether the stops on show lie so thick that any point may be on one. */
    public boolean isCrowded() {
        return stopsOnShow > CROWD;
    }

    /** The depot or stop under a point of the screen. */
    public Optional<Place> placeAt(Point point) {
        return nearest(
                problem.places().stream()
                        .filter(place -> layout.shows(place.id()))
                        .toList(),
                place -> at(place.id()).distanceTo(point));
    }

    /** Where routes share a road, the one that is drawn on top: the last, unless it only passes on its way out or home. */
    public Optional<JudgedRoute> routeAt(Point point) {
        Point onMap = viewport.toMap(point);
        List<JudgedRoute> topFirst = new ArrayList<>(routes);
        Collections.reverse(topFirst);
        return nearest(topFirst, route -> {
            List<String> places = layout.placesOf(route);
            double nearest = Double.POSITIVE_INFINITY;
            for (int leg = 1; leg < places.size(); leg++) {
                Track track = layout.legs().asDrawn(route.vehicle(), places.get(leg - 1), places.get(leg));
                boolean beneath = onRoads && (layout.isDepot(places.get(leg - 1)) || layout.isDepot(places.get(leg)));
                double pixels = track.distanceTo(onMap, REACH / viewport.scale()) * viewport.scale();
                nearest = Math.min(nearest, Math.rint(pixels) + (beneath ? 0.5 : 0));
            }
            return nearest;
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

    /** Of those that are on the map. */
    private Stream<Point> pointsOf(List<Stop> stops) {
        return stops.stream().map(Stop::id).filter(layout::shows).map(this::at);
    }

    /** The legs to and from the depot are thinner and lie beneath, or they would hide the rest. No line hides a stop. */
    private void drawRoutes(List<JudgedRoute> some, PlanStyle style, Map<String, Marker> markers, List<Shape> shapes) {
        List<Shape> rounds = new ArrayList<>();
        List<Shape> marks = new ArrayList<>();
        for (JudgedRoute route : some) {
            RouteLine line = new RouteLine(route, layout, viewport, onRoads);
            Colour colour = style.colourOf(route);
            boolean crowded = isCrowded() && !style.highlights(route);
            double width = style.highlights(route) ? 3 : crowded ? 1.3 : 2;
            // On a shared road, faded lines would mix into a colour that no route has.
            Colour stem = onRoads ? colour : colour.faded(crowded ? 0.3 : 0.7);
            shapes.addAll(line.stems(stem, (onRoads ? 0.7 : 0.6) * width));
            rounds.addAll(line.round(colour, width));
            rounds.addAll(line.arrows(colour, 3 + width, crowded));
            route.stops().forEach(stop -> drawStop(stop, markers, colour, style.palette(), marks));
            if (!crowded) {
                line.breaks().forEach(rest -> rounds.addAll(MapSigns.rest(rest, colour, style.palette())));
            }
        }
        shapes.addAll(rounds);
        shapes.addAll(marks);
    }

    /** On roads a rim sets it off from the other routes that pass. */
    private void drawStop(Stop stop, Map<String, Marker> markers, Colour colour, Palette palette, List<Shape> shapes) {
        if (layout.shows(stop.id()) && viewport.shows(at(stop.id()))) {
            Point point = at(stop.id());
            Marker marker = markers.getOrDefault(stop.id(), Marker.CIRCLE);
            // A triangle needs a rim and a little more room, or it would pass for an arrow on the line.
            double radius = isCrowded() ? 2.2 : marker != Marker.CIRCLE ? 5.4 : onRoads ? 4.6 : 3.8;
            boolean hasRim = (onRoads || marker != Marker.CIRCLE) && !isCrowded();
            shapes.add(
                    marker.at(point, radius, colour, hasRim ? palette.paper().faded(colour.opacity()) : Colour.NONE));
        }
    }

    /** In the colour of the route that stands out, and then only its own. */
    private void drawReloads(PlanStyle style, LabelPlacement placement, List<Shape> shapes) {
        Set<String> depots = MapSigns.reloadDepots(
                routes.stream().filter(route -> style.vehicle().isEmpty() || style.highlights(route)));
        Colour colour = style.vehicle()
                .map(id -> style.colours().of(id, style.palette()))
                .orElse(style.palette().ink());
        depots.stream().filter(layout::shows).map(this::at).forEach(depot -> {
            shapes.addAll(MapSigns.reload(depot, colour));
            placement.keepClear(depot, 32, 32);
        });
    }

    /** A dashed line joins the stop to the other end of its shipment. */
    private void drawShipment(String stop, Palette palette, List<Shape> shapes) {
        problem.shipments().stream()
                .map(shipment -> List.of(shipment.pickup(), shipment.delivery()))
                .filter(ends -> ends.contains(stop) && ends.stream().allMatch(layout::shows))
                .forEach(ends ->
                        shapes.add(new Shape.Line(ends.stream().map(this::at).toList(), palette.ink(), 1.3, true)));
    }

    /** A stop where a rule is broken has a diamond round it. */
    private void drawFaults(JudgedPlan shown, Palette palette, List<Shape> shapes) {
        pointsOf(shown.missed(goal)).forEach(point -> shapes.addAll(MapSigns.unserved(point, palette)));
        pointsOf(CourierStops.of(shown, goal).stops()).forEach(point -> shapes.add(MapSigns.courier(point, palette)));
        routes.stream()
                .flatMap(route -> route.violations().stream())
                .map(Violation::stop)
                .filter(Objects::nonNull)
                .filter(layout::shows)
                .forEach(stop -> shapes.add(Marker.DIAMOND.at(at(stop), 7, Colour.NONE, palette.alarm())));
    }

    /** A pinned or locked stop has a square round it. */
    private void drawPins(Palette palette, List<Shape> shapes) {
        problem.stops().stream()
                .filter(stop -> problem.pins().vehicleOf(stop.id()).isPresent() && layout.shows(stop.id()))
                .forEach(stop ->
                        shapes.add(Marker.SQUARE.at(at(stop.id()), isCrowded() ? 4 : 6, Colour.NONE, palette.ink())));
    }

    private void drawDepot(Depot depot, LabelPlacement placement, Palette palette, List<Shape> shapes) {
        Point point = at(depot.id());
        shapes.add(Marker.house(point, palette));
        if (problem.depots().size() > 1) {
            String name =
                    depot.place().name().isEmpty() ? depot.id() : depot.place().name();
            Stream.of(11, 20)
                    .flatMap(gap -> placement.takeBeside(point, gap, Math.PI / 2, widthOfTag(name), TAG).stream())
                    .findFirst()
                    .ifPresent(middle -> drawTag(name, middle, palette.ink(), palette, shapes));
        }
    }

    private void drawNumbers(JudgedRoute route, LabelPlacement placement, PlanStyle style, List<Shape> shapes) {
        Map<Point, String> numbers = StopNumbers.along(route, problem, layout, viewport, REACH);
        numbers.keySet().removeIf(stop -> !viewport.shows(stop));
        shapes.addAll(StopNumbers.badges(numbers, placement, style.colourOf(route), style.palette()));
    }

    /** With no plan yet, every order is a ring. One that no road leads to will stay unplanned, and is crossed out at once. */
    private void drawUnplanned(Palette palette, List<Shape> shapes) {
        pointsOf(problem.stops())
                .filter(viewport::shows)
                .forEach(
                        stop -> shapes.add(new Shape.Dot(stop, isCrowded() ? 2.2 : 4, palette.paper(), palette.ink())));
        problem.roads()
                .ifPresent(roads -> pointsOf(problem.stops().stream()
                                .filter(stop -> roads.whyOffRoad(stop.place()).isPresent())
                                .toList())
                        .forEach(stop -> shapes.addAll(MapSigns.unserved(stop, palette))));
    }

    /** Colour should not be all that tells routes apart, so the name goes beside the furthest stop that has room. */
    private void drawName(JudgedRoute route, LabelPlacement placement, PlanStyle style, List<Shape> shapes) {
        String start = route.vehicle().start();
        Point depot = layout.shows(start) ? at(start) : new Point(0, 0);
        Vehicle vehicle = route.vehicle();
        boolean hasRoom = routes.size() * ROOM_FOR_A_DRIVER <= viewport.width();
        String name = (hasRoom && !vehicle.driver().isEmpty() ? vehicle.driver() : vehicle.id())
                + (vehicle.isOwn() ? "" : " (hired)")
                + (route.isValid() ? "" : " !");
        List<Point> furthestFirst = pointsOf(route.stops())
                .filter(viewport::shows)
                .sorted(Comparator.<Point>comparingDouble(depot::distanceTo).reversed())
                .toList();
        for (Point stop : furthestFirst) {
            double outwards = Math.atan2(stop.y() - depot.y(), stop.x() - depot.x());
            Optional<Point> middle = placement.takeBeside(stop, 6, outwards, widthOfTag(name), TAG);
            if (middle.isPresent()) {
                drawTag(name, middle.get(), style.colourOf(route), style.palette(), shapes);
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
}
