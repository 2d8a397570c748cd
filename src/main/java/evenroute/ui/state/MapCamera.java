package evenroute.ui.state;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Point;
import evenroute.drawing.map.MapLayout;
import evenroute.drawing.map.Viewport;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Where a map looks. It fits the whole problem until the user pans or zooms, and again when another is opened. */
public final class MapCamera {
    private static final double LEAST_ZOOM = 0.5;
    private static final double MOST_ZOOM = 2000;

    private final Supplier<Optional<MapLayout>> layout;
    private final ObjectProperty<Optional<Viewport>> moved = new SimpleObjectProperty<>(Optional.empty());
    private double width = 1;
    private double height = 1;

    /** For a map that is not the open day's. */
    public MapCamera(MapLayout only) {
        layout = () -> Optional.of(only);
    }

    public MapCamera(SharedState state) {
        layout = () -> state.open().getValue().map(OpenProblem::layout);
        state.selection()
                .stop()
                .addListener((unused, before, stop) ->
                        stop.ifPresent(id -> state.open().getValue().ifPresent(open -> reveal(id, open))));
        state.open().addListener((unused, before, after) -> {
            if (!before.map(OpenProblem::source).equals(after.map(OpenProblem::source))) {
                fit();
            } else {
                before.ifPresent(
                        old -> stayPut(old.layout(), after.orElseThrow().layout()));
            }
        });
    }

    /** Absent while the map fits itself to its room. */
    public ObservableValue<Optional<Viewport>> moved() {
        return moved;
    }

    public void resize(double width, double height) {
        this.width = width;
        this.height = height;
    }

    public Viewport viewport(OpenProblem open) {
        return viewport(open.layout());
    }

    public Viewport viewport(MapLayout map) {
        return moved.get().map(viewport -> viewport.resized(width, height)).orElseGet(() -> fitted(map));
    }

    public void fit() {
        moved.set(Optional.empty());
    }

    /** The scale is in pixels for each unit of the map. */
    public void lookAt(Point centre, double scale) {
        moved.set(Optional.of(new Viewport(centre, scale, width, height)));
    }

    public void zoom(double factor) {
        zoom(factor, new Point(width / 2, height / 2));
    }

    public void zoom(double factor, Point fixed) {
        layout.get().ifPresent(map -> {
            Viewport now = viewport(map);
            double widest = Viewport.fittingBesideButtons(map.widestExtent(), width, height)
                    .scale();
            double scale =
                    new AxisSpan(LEAST_ZOOM * widest, MOST_ZOOM * fitted(map).scale()).clamp(now.scale() * factor);
            moved.set(Optional.of(now.zoomed(scale / now.scale(), fixed)));
        });
    }

    public void pan(double dx, double dy) {
        moved.set(layout.get().map(map -> viewport(map).panned(dx, dy)));
    }

    /** A map is laid out around its places, so it shifts when one of them is added or moved. */
    private void stayPut(MapLayout before, MapLayout after) {
        moved.set(moved.get()
                .map(view -> before.positionAt(view.centre())
                        .flatMap(after::pointAt)
                        .map(centre -> new Viewport(centre, view.scale(), view.width(), view.height()))
                        .orElse(view)));
    }

    /** Brings a stop that was selected elsewhere into sight. */
    private void reveal(String stop, OpenProblem open) {
        if (open.layout().shows(stop)) {
            Viewport now = viewport(open);
            Point point = open.layout().pointOf(stop);
            boolean fits = moved.get().isEmpty() && open.problem().roads().isEmpty();
            if (!fits && !now.shows(now.toScreen(point))) {
                moved.set(Optional.of(new Viewport(point, now.scale(), width, height)));
            }
        }
    }

    private Viewport fitted(MapLayout map) {
        return Viewport.fittingBesideButtons(map.extent(), width, height);
    }
}
