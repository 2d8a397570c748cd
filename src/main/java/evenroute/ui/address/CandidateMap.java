package evenroute.ui.address;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.Picture;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.map.RouteMap;
import evenroute.drawing.map.Viewport;
import evenroute.model.Goal;
import evenroute.model.internal.AddressMatch;
import evenroute.ui.state.MapCamera;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.MapGestures;
import evenroute.ui.widgets.PictureView;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The streets around the chosen candidate. A click on a ring chooses that candidate, and one elsewhere makes a new one. */
final class CandidateMap extends PictureView {
    private static final double RADIUS = 8;
    private static final double PIXELS_A_KM = 700;

    private final SharedState state;
    private final AddressesViewModel model;
    private final OpenProblem open;
    private final MapCamera camera;
    private final LatestOnlyTask<Picture> picture;
    private boolean clicking;

    CandidateMap(SharedState state, AddressesViewModel model, MapCamera camera) {
        this(state, model, camera, state.newTask());
    }

    private CandidateMap(
            SharedState state, AddressesViewModel model, MapCamera camera, LatestOnlyTask<Picture> picture) {
        super(picture.answer(), List::of);
        this.state = state;
        this.model = model;
        this.camera = camera;
        this.picture = picture;
        open = state.open().getValue().orElseThrow();
        setId("address-map");
        setAccessibleText("Map of the places where the address may be");
        new MapGestures(camera).install(this, this::click, () -> {});
        model.chosen.addListener((unused, before, after) -> lookAtChosen());
        lookAtChosen();
        ThrottledRefresh.when(
                this,
                this::draw,
                List.of(camera.moved(), model.candidates, model.chosen, widthProperty(), heightProperty()));
    }

    /** What the user has just pointed at stays under the pointer. */
    private void lookAtChosen() {
        if (!clicking) {
            model.chosen.get().ifPresentOrElse(match -> camera.lookAt(pointOf(match), PIXELS_A_KM), camera::fit);
        }
    }

    private void click(Point point) {
        clicking = true;
        Viewport viewport = camera.viewport(open);
        model.candidates.get().stream()
                .filter(match -> viewport.toScreen(pointOf(match)).distanceTo(point) <= RADIUS)
                .findFirst()
                .ifPresentOrElse(
                        match -> model.chosen.set(Optional.of(match)),
                        () -> open.layout().positionAt(viewport.toMap(point)).ifPresent(model::pointAt));
        clicking = false;
    }

    private Point pointOf(AddressMatch match) {
        return match.position().flatMap(open.layout()::pointAt).orElseThrow();
    }

    private void draw() {
        if (getWidth() < 1 || getHeight() < 1) {
            return;
        }
        camera.resize(getWidth(), getHeight());
        Viewport viewport = camera.viewport(open);
        PlanStyle style = state.style();
        List<Shape> rings = rings(viewport, style.palette());
        double scale = getScene().getWindow().getRenderScaleX();
        picture.ask(() -> {
            List<Shape> shapes = new ArrayList<>(new RouteMap(
                            open.problem(),
                            open.judge().figures(),
                            open.layout(),
                            Optional.empty(),
                            Goal.DEFAULT,
                            viewport)
                    .shapes(style));
            shapes.addAll(rings);
            return Picture.of(shapes, viewport.width(), viewport.height(), scale);
        });
    }

    private List<Shape> rings(Viewport viewport, Palette palette) {
        return model.candidates.get().stream()
                .<Shape>map(match -> new Shape.Dot(
                        viewport.toScreen(pointOf(match)),
                        RADIUS,
                        model.chosen.get().equals(Optional.of(match)) ? palette.picked() : Colour.NONE,
                        palette.picked()))
                .toList();
    }
}
