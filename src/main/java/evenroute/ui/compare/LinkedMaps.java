package evenroute.ui.compare;

import evenroute.drawing.Picture;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.map.ChangedStops;
import evenroute.drawing.map.RouteMap;
import evenroute.format.Wording;
import evenroute.model.Stop;
import evenroute.ui.state.Descriptions;
import evenroute.ui.state.MapCamera;
import evenroute.ui.state.PlaceDescriptions;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The maps of the plans side by side. They are all of one size, and one camera looks at them all. */
final class LinkedMaps {
    private final SharedState state;
    private final CompareViewModel model;
    private final MapCamera camera;
    private final BooleanProperty highlightsChanges = new SimpleBooleanProperty(true);
    private final LatestOnlyTask<List<Picture>> pictures;

    LinkedMaps(CompareViewModel model) {
        this.model = model;
        state = model.state();
        camera = new MapCamera(state);
        pictures = state.newTask();
        // A picture must not outlast its plan's place, or its problem.
        model.shortlist().inputs().forEach(input -> input.addListener((unused, before, after) -> pictures.forget()));
    }

    List<ObservableValue<?>> inputs() {
        return Stream.concat(model.mapInputs().stream(), Stream.of(camera.moved(), highlightsChanges))
                .toList();
    }

    MapCamera camera() {
        return camera;
    }

    BooleanProperty highlightsChanges() {
        return highlightsChanges;
    }

    ObservableValue<Optional<Picture>> picture(int index) {
        return pictures.answer()
                .map(all -> all.flatMap(each -> each.stream().skip(index).findFirst()));
    }

    /** Asks for new pictures. They are made together, so that the maps move together. */
    void draw(double width, double height, double scale) {
        if (width < 1 || height < 1 || model.comparedPlans().isEmpty()) {
            return;
        }
        camera.resize(width, height);
        List<Supplier<List<Shape>>> drawings =
                model.comparedPlans().stream().map(this::drawingOf).toList();
        pictures.ask(() -> drawings.stream()
                .map(drawing -> Picture.of(drawing.get(), width, height, scale))
                .toList());
    }

    /** Takes what it needs from the state now, and may be drawn on any thread. */
    Supplier<List<Shape>> drawingOf(ComparedPlan compared) {
        RouteMap map = mapOf(compared);
        PlanStyle style = model.styleOf(compared);
        ChangedStops changes = new ChangedStops(
                highlightsChanges.get() ? compared.changed().keySet() : Set.of(),
                compared.judged(),
                open().layout(),
                camera.viewport(open()));
        return () -> changes.over(map.shapes(style), style);
    }

    /** Selects the plan, and the stop or the route at the point. */
    void click(ComparedPlan compared, Point point) {
        stopAt(compared, point)
                .ifPresentOrElse(
                        stop -> {
                            model.pick(compared.name());
                            state.selection().pickStop(stop.id());
                        },
                        () -> model.pickRoute(compared, mapOf(compared).routeAt(point)));
    }

    Optional<String> detailsAt(ComparedPlan compared, Point point) {
        Descriptions descriptions = new Descriptions(state.figures());
        return stopAt(compared, point)
                .map(stop -> Wording.lines(
                        PlaceDescriptions.of(state).ofStop(stop, Optional.of(compared.judged())),
                        changeOf(stop, compared)))
                .or(() -> mapOf(compared).routeAt(point).map(descriptions::of));
    }

    private String changeOf(Stop stop, ComparedPlan compared) {
        String before = compared.changed().get(stop.id());
        return before == null
                ? ""
                : "Changes driver: in “" + model.comparedPlans().get(0).name() + "” it is with vehicle " + before;
    }

    private Optional<Stop> stopAt(ComparedPlan compared, Point point) {
        return mapOf(compared)
                .placeAt(point)
                .flatMap(place -> open().problem().stops().stream()
                        .filter(stop -> stop.id().equals(place.id()))
                        .findFirst());
    }

    private RouteMap mapOf(ComparedPlan compared) {
        return new RouteMap(
                open().problem(),
                open().judge().figures(),
                open().layout(),
                Optional.of(compared.judged()),
                state.front().getValue().goal(),
                camera.viewport(open()));
    }

    private OpenProblem open() {
        return state.open().getValue().orElseThrow();
    }
}
