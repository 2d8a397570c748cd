package evenroute.ui.map;

import evenroute.drawing.Picture;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.map.MapDrop;
import evenroute.drawing.map.RouteMap;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.moves.JudgedMove;
import evenroute.evaluation.internal.moves.Move;
import evenroute.evaluation.internal.moves.Moves;
import evenroute.format.Wording;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.internal.FleetOnRoads;
import evenroute.ui.state.Descriptions;
import evenroute.ui.state.MapCamera;
import evenroute.ui.state.PlaceDescriptions;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.Selection;
import evenroute.ui.state.work.SharedState;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** What the map shows, where it looks, and what a click on it selects. */
public final class MapViewModel {
    private final SharedState state;
    private final LatestOnlyTask<Picture> picture;

    private final MapCamera camera;

    public MapViewModel(SharedState state) {
        this.state = state;
        picture = state.newTask();
        camera = new MapCamera(state);
        state.open().addListener((unused, before, after) -> {
            if (!before.map(OpenProblem::source).equals(after.map(OpenProblem::source))) {
                picture.forget();
            }
        });
    }

    /** Draws for nobody, only so that the code is loaded. */
    public void warmUp() {
        draw(600, 400, 1);
    }

    List<ObservableValue<?>> inputs() {
        Selection selection = state.selection();
        return List.of(
                state.open(), state.palette(), selection.plan(), selection.vehicle(), selection.stop(), camera.moved());
    }

    ObservableValue<Optional<Picture>> picture() {
        return picture.answer();
    }

    /** Asks for a new picture. The scale is the screen's pixels for each unit of the size. */
    void draw(double width, double height, double scale) {
        if (width < 1 || height < 1) {
            return;
        }
        camera.resize(width, height);
        PlanStyle style = state.style();
        map().ifPresent(map -> picture.ask(() -> Picture.of(map.shapes(style), width, height, scale)));
    }

    boolean isEmpty() {
        return state.problem().isEmpty();
    }

    /** What must be known to read the map rightly. */
    String note() {
        return state.open()
                .getValue()
                .map(open -> Wording.lines(
                        open.layout().isSketch()
                                ? "A sketch: the places have no positions, so they are laid out from their distances."
                                : "",
                        open.problem()
                                .roads()
                                .filter(roads -> !open.layout().hasBaseMap())
                                .map(roads -> "Only the day's own roads are shown. For the whole map, choose "
                                        + roads.setup().map() + " in Plan > Roads.")
                                .orElse(""),
                        String.join(" ", FleetOnRoads.warnings(open.problem())),
                        unplaced(open),
                        open.scenario().note()))
                .orElse("");
    }

    private static String unplaced(OpenProblem open) {
        long count = open.problem().places().stream()
                .filter(place -> !open.layout().shows(place.id()))
                .count();
        String remedy = open.problem().roads().isPresent() ? " Choose Plan > Check the addresses." : "";
        return count == 0 ? "" : "Not shown: " + Figures.count(count, "place") + " with no position." + remedy;
    }

    SharedState state() {
        return state;
    }

    MapCamera camera() {
        return camera;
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

    /** Of the stop or the depot at the point. */
    Optional<String> idAt(Point point) {
        return placeAt(point).map(Place::id);
    }

    /** The same, or the selected stop if there is no point. */
    Optional<String> meantAt(Optional<Point> point) {
        return point.isPresent() ? idAt(point.get()) : state.selection().stop().getValue();
    }

    void clearSelection() {
        state.selection().pickRoute(Optional.empty());
    }

    Optional<String> detailsAt(Point point) {
        Optional<JudgedPlan> plan = state.selection().judged();
        return stopAt(point)
                .map(stop -> PlaceDescriptions.of(state).ofStop(stop, plan))
                .or(() ->
                        placeAt(point).map(depot -> PlaceDescriptions.of(state).ofDepot(depot, plan)))
                .or(() -> routeAt(point).map(new Descriptions(state.figures())::of));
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

    private Optional<MapDrop> drop() {
        return state.open().getValue().map(open -> new MapDrop(open.layout(), camera.viewport(open)));
    }

    private Optional<RouteMap> map() {
        return state.open()
                .getValue()
                .map(open -> new RouteMap(
                        open.problem(),
                        open.judge().figures(),
                        open.layout(),
                        state.selection().judged(),
                        state.front().getValue().goal(),
                        camera.viewport(open)));
    }
}
