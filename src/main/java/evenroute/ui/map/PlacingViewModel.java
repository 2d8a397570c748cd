package evenroute.ui.map;

import evenroute.app.edit.PlaceChanges;
import evenroute.drawing.AxisSpan;
import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.map.MapLayout;
import evenroute.drawing.map.Viewport;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.ui.state.Loader;
import evenroute.ui.state.MapCamera;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Adds and moves stops and depots on the map. The user aims a cross with the pointer or the arrows, and puts it down. */
final class PlacingViewModel {
    /** Five decimals of a degree are about a metre. */
    private static final int DECIMALS_OF_A_DEGREE = 5;

    private static final double EDGE = 16;

    /**
     * What waits for a position.
     *
     * @param subject such as "the new stop"
     * @param moving the id of the place, unless it is new
     */
    record Errand(String subject, Optional<String> moving, Consumer<Position> finish) {}

    private final SharedState state;
    private final Loader loader;
    private final MapCamera camera;
    private final Consumer<Position> askForStop;
    private final ObjectProperty<Optional<Errand>> errand = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Point> aim = new SimpleObjectProperty<>(new Point(0, 0));

    /** A stop needs a load and a window too, so the consumer asks for those. */
    PlacingViewModel(SharedState state, Loader loader, MapCamera camera, Consumer<Position> askForStop) {
        this.state = state;
        this.loader = loader;
        this.camera = camera;
        this.askForStop = askForStop;
        state.open().addListener((unused, before, after) -> cancel());
    }

    List<ObservableValue<?>> inputs() {
        return List.of(errand, aim, camera.moved());
    }

    Errand newStop() {
        return new Errand("the new stop", Optional.empty(), askForStop);
    }

    Errand newDepot() {
        return new Errand("the new depot", Optional.empty(), this::addDepot);
    }

    Errand move(String id) {
        boolean isDepot =
                problem().depots().stream().anyMatch(depot -> depot.id().equals(id));
        String subject = !isDepot ? "stop " + id : problem().depots().size() == 1 ? "the depot" : Figures.depot(id);
        return new Errand(subject, Optional.of(id), position -> move(id, subject, position));
    }

    /** The cross starts on the place if that is in sight, and else in the middle. If it cannot be done, it says why. */
    void begin(Errand asked) {
        Optional<String> refusal = PlaceChanges.whyFixed(problem())
                .or(() -> Optional.of(state.unfinishedEdit().get()).filter(why -> !why.isEmpty()));
        refusal.ifPresentOrElse(why -> state.errors().show("Could not place " + asked.subject(), why), () -> {
            Viewport view = viewport();
            aim.set(originOf(asked).filter(view::shows).orElse(view.toScreen(view.centre())));
            errand.set(Optional.of(asked));
        });
    }

    boolean isActive() {
        return errand.get().isPresent();
    }

    void aimAt(Point point) {
        aim.set(point);
    }

    /** At the map's edge, the map moves instead of the cross. */
    void nudge(double dx, double dy) {
        Viewport view = viewport();
        Point wanted = aim.get().plus(dx, dy);
        Point kept = new Point(
                new AxisSpan(EDGE, view.width() - EDGE).clamp(wanted.x()),
                new AxisSpan(EDGE, view.height() - EDGE).clamp(wanted.y()));
        aim.set(kept);
        if (!kept.equals(wanted)) {
            camera.pan(kept.x() - wanted.x(), kept.y() - wanted.y());
        }
    }

    /** A cross that was dragged off the map cancels. */
    void putDown() {
        Optional<Errand> asked = errand.get().filter(unused -> viewport().shows(aim.get()));
        cancel();
        asked.ifPresent(known -> known.finish().accept(aimedAt()));
    }

    void cancel() {
        errand.set(Optional.empty());
    }

    /** Empty while nothing is being placed. */
    String prompt() {
        return errand.get()
                .map(asked -> "Click where " + asked.subject() + " belongs, or use the arrows and Enter. Esc cancels.")
                .orElse("");
    }

    /** The cross, and a line from where the place is now. */
    List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>();
        errand.get().ifPresent(asked -> {
            Palette palette = state.palette().getValue();
            Point cross = aim.get();
            originOf(asked)
                    .ifPresent(from -> shapes.add(new Shape.Line(List.of(from, cross), palette.picked(), 1.5, true)));
            shapes.add(new Shape.Dot(cross, 8, Colour.NONE, palette.picked()));
            shapes.add(Shape.Line.between(cross.plus(-14, 0), cross.plus(14, 0), palette.picked(), 1.5));
            shapes.add(Shape.Line.between(cross.plus(0, -14), cross.plus(0, 14), palette.picked(), 1.5));
        });
        return shapes;
    }

    private Optional<Point> originOf(Errand asked) {
        MapLayout layout = open().layout();
        return asked.moving().filter(layout::shows).map(layout::pointOf).map(viewport()::toScreen);
    }

    /** With no more decimals than a pixel can tell. */
    private Position aimedAt() {
        Viewport view = viewport();
        Position exact = open().layout().positionAt(view.toMap(aim.get())).orElseThrow();
        int decimals = problem().isGeographic() ? DECIMALS_OF_A_DEGREE : (int) Math.ceil(Math.log10(view.scale()));
        return new Position(rounded(exact.x(), decimals), rounded(exact.y(), decimals));
    }

    private static double rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    private void addDepot(Position position) {
        loader.whenSettled(() -> {
            String id = PlaceChanges.nextDepot(problem());
            loader.edit(
                    "add " + id,
                    day -> PlaceChanges.withDepot(day, id, position),
                    () -> state.status().set("Added " + id + " · give it vehicles under Orders and fleet"));
        });
    }

    private void move(String id, String subject, Position position) {
        loader.edit(
                "move " + subject + " on the map",
                day -> PlaceChanges.moved(day, id, position),
                () -> state.status()
                        .set("Moved " + subject
                                + open().whyOffRoad(id).map(why -> " · " + why).orElse("")));
    }

    private Viewport viewport() {
        return camera.viewport(open());
    }

    private Problem problem() {
        return open().problem();
    }

    private OpenProblem open() {
        return state.open().getValue().orElseThrow();
    }
}
