package evenroute.benchmark;

import static evenroute.benchmark.FrameTimer.WARM_UP;
import static evenroute.benchmark.FrameTimer.fire;
import static evenroute.benchmark.FrameTimer.onWindow;
import static evenroute.benchmark.FrameTimer.report;

import evenroute.app.Methods;
import evenroute.app.export.Exporting;
import evenroute.app.platform.Preferences;
import evenroute.app.roads.RoadMaps;
import evenroute.drawing.Point;
import evenroute.drawing.map.Viewport;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.TravelTable;
import evenroute.model.VehicleType;
import evenroute.model.internal.RoadSetup;
import evenroute.roads.PreparationMonitor;
import evenroute.roads.RoadsideDay;
import evenroute.testing.FixedFileChoosers;
import evenroute.testing.PublicData;
import evenroute.testing.SmallProblems;
import evenroute.testing.TinyTown;
import evenroute.ui.WorkbenchWindow;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/**
 * Drags the map of Andorra round in circles in the real window, at three scales, for the sample day and for 1,000 stops.
 * A time runs from posting the drag until the frame with the map's new picture is handed over for painting.
 */
public final class MapBenchmark {
    private static final int STEPS = 100;
    private static final int PLACES = 1001;
    private static final double RADIUS = 80;

    private final Stage stage = new Stage();
    private final FrameTimer frames = new FrameTimer(stage);
    private final SharedState state;

    private MapBenchmark(Preferences preferences, Source day) {
        WorkbenchWindow window = new WorkbenchWindow(stage, Methods.all(), new FixedFileChoosers(), preferences);
        state = window.state();
        window.show(day);
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("evenroute");
        Preferences preferences = new Preferences(folder.resolve("preferences"));
        RoadMaps maps = RoadMaps.beside(preferences);
        RoadSetup setup = maps.prepare(PublicData.file("osm/andorra.osm.pbf"), PreparationMonitor.UNWATCHED);
        Path large = folder.resolve("large.json");
        Exporting.problem(large, largeDay(maps, setup));
        Platform.startup(() -> {});
        Platform.setImplicitExit(false);
        try {
            onWindow(() -> new MapBenchmark(preferences, Source.named("andorra-day")))
                    .measure();
            onWindow(() -> new MapBenchmark(preferences, Source.of(large))).measure();
        } finally {
            Platform.exit();
            Folders.delete(folder);
        }
    }

    /** For 25 vans. */
    private static Scenario largeDay(RoadMaps maps, RoadSetup setup) {
        Problem empty = TinyTown.day().withTravel(TravelTable.unmeasured(setup));
        Problem day = RoadsideDay.on(maps.mapOf(empty).orElseThrow(), setup, PLACES);
        return maps.measured(Scenario.of(day.withStops(
                        day.stops().stream().map(stop -> stop.withDemand(1)).toList())
                .withFleet(List.of(new VehicleType(SmallProblems.VAN.withCapacity(42), 25)))));
    }

    private void measure() {
        frames.frameAfter(() -> {}, () -> frames.picture() != null);
        if (onWindow(() -> state.selection().judged().isEmpty())) {
            frames.frameAfter(this::solveBriefly, () -> state.status().get().startsWith("Planned"));
        }
        Node map = onWindow(() -> frames.node("#map"));
        Bounds area = onWindow(() -> map.localToScene(map.getLayoutBounds()));
        System.out.println(onWindow(() -> String.format(
                Locale.ROOT,
                "%d stops on %d routes, a map of %.0f x %.0f, %s the base map",
                state.problem().orElseThrow().stops().size(),
                state.selection().routes().size(),
                area.getWidth(),
                area.getHeight(),
                state.open().getValue().orElseThrow().layout().hasBaseMap() ? "with" : "without")));
        pan("the whole day", map, area);
        centreOnTheCapital(map, area);
        for (String scale : List.of("5 times closer", "29 times closer")) {
            for (int click = 0; click < 5; click++) {
                redraw(() -> ((Button) frames.node("#zoom-in")).fire());
            }
            pan(scale, map, area);
        }
        onWindow(() -> {
            stage.hide();
            return stage;
        });
    }

    private void solveBriefly() {
        state.setup().setValue(state.setup().getValue().withSeconds(OptionalDouble.of(2)));
        ((Button) frames.node("#solve")).fire();
    }

    /** There the streets and their names lie thickest. */
    private void centreOnTheCapital(Node map, Bounds area) {
        var layout = onWindow(() -> state.open().getValue().orElseThrow().layout());
        Point capital = Viewport.fittingBesideButtons(layout.extent(), area.getWidth(), area.getHeight())
                .toScreen(layout.pointAt(new Position(1.53, 42.508)).orElseThrow());
        Point2D corner = grip(area);
        frames.frameAfter(() -> fire(map, MouseEvent.MOUSE_PRESSED, corner), () -> true);
        Point2D to = corner.add(area.getWidth() / 2 - capital.x(), area.getHeight() / 2 - capital.y());
        redraw(() -> fire(map, MouseEvent.MOUSE_DRAGGED, to));
    }

    private static Point2D grip(Bounds area) {
        return new Point2D(area.getMinX() + 2, area.getMinY() + 2);
    }

    /** Every round ends where it began. */
    private void pan(String scale, Node map, Bounds area) {
        Point2D corner = grip(area);
        frames.frameAfter(() -> fire(map, MouseEvent.MOUSE_PRESSED, corner), () -> true);
        List<Double> times = new ArrayList<>();
        for (int step = 1; step <= WARM_UP + STEPS; step++) {
            double angle = 2 * Math.PI * step / 20;
            Point2D point = corner.add(RADIUS * Math.sin(angle), RADIUS * (1 - Math.cos(angle)));
            times.add(redraw(() -> fire(map, MouseEvent.MOUSE_DRAGGED, point)));
        }
        report("pan, " + scale, times);
    }

    private double redraw(Runnable action) {
        Image before = onWindow(frames::picture);
        return frames.frameAfter(action, () -> !before.equals(frames.picture()));
    }
}
