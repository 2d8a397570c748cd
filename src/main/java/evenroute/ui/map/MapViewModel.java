package evenroute.ui.map;

import evenroute.drawing.Look;
import evenroute.drawing.MapDrop;
import evenroute.drawing.Point;
import evenroute.drawing.Raster;
import evenroute.drawing.RouteMap;
import evenroute.drawing.Shape;
import evenroute.drawing.Span;
import evenroute.drawing.Viewport;
import evenroute.evaluation.Figures;
import evenroute.evaluation.JudgedMove;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Move;
import evenroute.evaluation.Moves;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.ui.state.Details;
import evenroute.ui.state.Newest;
import evenroute.ui.state.OpenProblem;
import evenroute.ui.state.Selection;
import evenroute.ui.state.SharedState;
import evenroute.ui.state.Words;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the map shows, where it looks, and what a click on it selects. */
public final class MapViewModel {
    /** A map ready to show. A thousand stops take too long to paint on the window's thread. */
    record Picture(Raster raster, double scale, List<Shape> text) {
        static Picture of(List<Shape> shapes, double width, double height, double scale) {
            return new Picture(
                    new Raster(shapes, width, height, scale),
                    scale,
                    shapes.stream().filter(Shape.Text.class::isInstance).toList());
        }
    }

    private static final double LEAST_ZOOM = 0.5;
    private static final double MOST_ZOOM = 2000;

    private final SharedState state;
    private final Newest<Picture> picture;

    /** Absent while the map fits itself to the window. */
    private final ObjectProperty<Optional<Viewport>> moved = new SimpleObjectProperty<>(Optional.empty());

    private double width = 1;
    private double height = 1;

    public MapViewModel(SharedState state) {
        this.state = state;
        picture = new Newest<>(state);
        state.selection().stop().addListener((unused, before, stop) -> stop.ifPresent(this::reveal));
        state.open().addListener((unused, before, after) -> {
            if (!before.map(OpenProblem::source).equals(after.map(OpenProblem::source))) {
                picture.forget();
                fit();
            }
        });
    }

    /** Draws for nobody, only so that the code is loaded. */
    public void rehearse() {
        draw(600, 400, 1);
    }

    List<ObservableValue<?>> inputs() {
        Selection selection = state.selection();
        return List.of(state.open(), state.palette(), selection.plan(), selection.vehicle(), selection.stop(), moved);
    }

    ObservableValue<Optional<Picture>> picture() {
        return picture.answer();
    }

    /** Asks for a new picture. The scale is the screen's pixels for each unit of the size. */
    void draw(double width, double height, double scale) {
        if (width < 1 || height < 1) {
            return;
        }
        this.width = width;
        this.height = height;
        Look look = state.look();
        map().ifPresent(map -> picture.ask(() -> Picture.of(map.shapes(look), width, height, scale)));
    }

    boolean isEmpty() {
        return state.problem().isEmpty();
    }

    /** "81 stops · exact legs". */
    String caption() {
        return state.problem()
                .map(problem -> Figures.count(problem.stops().size(), "stop")
                        + (problem.travel() instanceof StraightLines lines ? " · " + Words.of(lines.rounding()) : ""))
                .orElse("");
    }

    /** What must be known to read the map rightly. */
    String note() {
        return state.open()
                .getValue()
                .map(open -> Words.lines(
                        open.layout().isSketch()
                                ? "A sketch: the places have no positions, so they are laid out from their distances."
                                : "",
                        open.scenario().note()))
                .orElse("");
    }

    public void fit() {
        moved.set(Optional.empty());
    }

    public void zoom(double factor) {
        zoom(factor, new Point(width / 2, height / 2));
    }

    void zoom(double factor, Point fixed) {
        state.open().getValue().ifPresent(open -> {
            Viewport now = viewport(open);
            double whole = fitted(open).scale();
            double scale = new Span(LEAST_ZOOM * whole, MOST_ZOOM * whole).clamp(now.scale() * factor);
            moved.set(Optional.of(now.zoomed(scale / now.scale(), fixed)));
        });
    }

    void pan(double dx, double dy) {
        moved.set(state.open().getValue().map(open -> viewport(open).panned(dx, dy)));
    }

    /** Selects the stop or route at the point, or nothing. */
    void click(Point point) {
        stopAt(point)
                .ifPresentOrElse(
                        stop -> state.selection().pickStop(stop.id()),
                        () -> state.selection()
                                .pickRoute(routeAt(point)
                                        .map(route -> route.vehicle().id())));
    }

    /** On a crowded map only the selected route's stops can be dragged, or there would be nowhere to pan from. */
    Optional<String> draggableAt(Point point) {
        Selection selection = state.selection();
        boolean crowded = map().filter(RouteMap::isCrowded).isPresent();
        return selection
                .judged()
                .flatMap(plan -> stopAt(point)
                        .map(Stop::id)
                        .filter(stop -> !crowded
                                || selection.stop().getValue().equals(Optional.of(stop))
                                || selection
                                        .vehicle()
                                        .getValue()
                                        .filter(vehicle -> vehicle.equals(
                                                plan.plan().vehicleByStop().get(stop)))
                                        .isPresent()));
    }

    List<Move> placesAt(String stop, Point point, Moves moves) {
        return drop().map(drop -> drop.placesAt(stop, point, moves)).orElse(List.of());
    }

    List<Shape> legsOf(JudgedMove tried) {
        return drop().map(drop -> drop.shapes(tried, state.palette().getValue()))
                .orElse(List.of());
    }

    Optional<Position> positionAt(Point point) {
        return state.open()
                .getValue()
                .flatMap(open -> open.layout().positionAt(viewport(open).toMap(point)));
    }

    void clearSelection() {
        state.selection().pickRoute(Optional.empty());
    }

    Optional<String> detailsAt(Point point) {
        Details details = new Details(state.figures());
        return stopAt(point)
                .map(stop -> details.of(
                        stop,
                        state.selection().judged(),
                        state.problem().orElseThrow().pins()))
                .or(() -> placeAt(point).map(depot -> Words.lines("Depot " + Words.of(depot), depot.address())))
                .or(() -> routeAt(point).map(details::of));
    }

    private Optional<Stop> stopAt(Point point) {
        return placeAt(point)
                .flatMap(place -> state.problem().orElseThrow().stops().stream()
                        .filter(stop -> stop.id().equals(place.id()))
                        .findFirst());
    }

    private Optional<Place> placeAt(Point point) {
        return map().flatMap(map -> map.placeAt(point));
    }

    private Optional<JudgedRoute> routeAt(Point point) {
        return map().flatMap(map -> map.routeAt(point));
    }

    /** Brings a stop that was selected elsewhere into sight. */
    private void reveal(String stop) {
        state.open().getValue().filter(open -> moved.get().isPresent()).ifPresent(open -> {
            Viewport now = viewport(open);
            Point point = open.layout().pointOf(stop);
            if (!now.shows(now.toScreen(point))) {
                moved.set(Optional.of(new Viewport(point, now.scale(), width, height)));
            }
        });
    }

    private Optional<MapDrop> drop() {
        return state.open().getValue().map(open -> new MapDrop(open.layout(), viewport(open)));
    }

    private Optional<RouteMap> map() {
        return state.open()
                .getValue()
                .map(open -> new RouteMap(
                        open.problem(),
                        open.judge().figures(),
                        open.layout(),
                        state.selection().judged(),
                        viewport(open)));
    }

    private Viewport viewport(OpenProblem open) {
        return moved.get().map(viewport -> viewport.resized(width, height)).orElseGet(() -> fitted(open));
    }

    private Viewport fitted(OpenProblem open) {
        return Viewport.fitting(open.layout().points(), width, height);
    }
}
