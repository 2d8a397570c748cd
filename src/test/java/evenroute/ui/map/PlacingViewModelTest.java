package evenroute.ui.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.roads.RoadMaps;
import evenroute.drawing.Point;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.TravelTable;
import evenroute.testing.TinyTown;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.MapCamera;
import evenroute.ui.state.work.OpenProblem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A km is four pixels: the depot is at (24, 100), and the last stop, d, at (424, 100). */
class PlacingViewModelTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final MapCamera camera = new MapCamera(fixture.state);
    private final List<Position> stopsAskedFor = new ArrayList<>();
    private final PlacingViewModel placing =
            new PlacingViewModel(fixture.state, fixture.loader, camera, stopsAskedFor::add);

    @BeforeEach
    void showAPlan() {
        camera.resize(484, 200);
        fixture.solve(WorkbenchFixture.MIDDLE);
    }

    private Problem problem() {
        return fixture.state.problem().orElseThrow();
    }

    private void put(PlacingViewModel.Errand errand, double x, double y) {
        placing.begin(errand);
        placing.aimAt(new Point(x, y));
        placing.putDown();
    }

    @Test
    void movingAStopIsOneStepAndThePlanIsJudgedAgain() {
        put(placing.move("d"), 404, 100);

        // Its route turns at 95 km instead of 100.
        assertThat(fixture.state.selection().judged().orElseThrow().distance()).isEqualTo(230);
        assertThat(fixture.state.history().toUndo().getValue()).contains("move stop d on the map");
        fixture.loader.undo();
        assertThat(problem()).isEqualTo(WorkbenchFixture.LINE.problem());
    }

    @Test
    void theArrowsAimFromWhereThePlaceIs() {
        placing.begin(placing.move("0"));
        placing.nudge(12, 0);
        placing.nudge(0, -1);
        placing.putDown();

        // A quarter of a km is rounded to what a pixel can tell.
        assertThat(problem().depot("0").place().position()).isEqualTo(new Position(3, 0.3));
    }

    @Test
    void atTheEdgeTheMapMovesUnderTheCross() {
        placing.begin(placing.move("d"));
        placing.nudge(80, 0);
        placing.putDown();

        assertThat(problem().stops().get(3).place().position()).isEqualTo(new Position(120, 0));
    }

    @Test
    void newDepotsGetIdsOfTheirOwn() {
        put(placing.newDepot(), 224, 60);
        put(placing.newDepot(), 100, 60);

        assertThat(problem().depots()).extracting(Depot::id).containsExactly("0", "depot-2", "depot-3");
        assertThat(problem().depot("depot-2").place().position()).isEqualTo(new Position(50, 10));
    }

    @Test
    void aNewStopIsAskedForWhereTheCrossWasPutDown() {
        put(placing.newStop(), 224, 140);

        assertThat(stopsAskedFor).containsExactly(new Position(50, -10));
        assertThat(placing.prompt()).isEmpty();
    }

    @Test
    void cancellingOrLettingGoOffTheMapChangesNothing() {
        put(placing.move("a"), -5, 100);
        placing.begin(placing.move("a"));
        placing.cancel();
        placing.putDown();

        assertThat(problem()).isEqualTo(WorkbenchFixture.LINE.problem());
    }

    @Test
    void onRoadsAMovedPlaceIsMeasuredAgainAndTheMapStaysPut(@TempDir Path folder) {
        RoadMaps maps = new RoadMaps(folder.resolve("maps"));
        WorkbenchFixture town = new WorkbenchFixture(maps);
        MapCamera view = new MapCamera(town.state);
        PlacingViewModel inTown = new PlacingViewModel(town.state, town.loader, view, stopsAskedFor::add);
        town.open(TinyTown.dayOnRoads(maps, folder, TinyTown.place("n", 0.5, 1)));
        view.resize(800, 800);
        view.zoom(0.6);
        Function<Position, Point> onScreen = position -> {
            OpenProblem open = town.state.open().getValue().orElseThrow();
            return view.viewport(open).toScreen(open.layout().pointAt(position).orElseThrow());
        };
        Point spot = onScreen.apply(TinyTown.at(0.5, 0));

        inTown.begin(inTown.move("0"));
        inTown.aimAt(spot);
        inTown.putDown();

        OpenProblem open = town.state.open().getValue().orElseThrow();
        List<Place> places = open.problem().places();
        // Half a block west, one north and half a block east.
        assertThat(open.problem().travel().distance(places.get(0), places.get(1)))
                .isCloseTo(2 * TinyTown.BLOCK_KM, within(0.01));
        assertThat(onScreen.apply(TinyTown.at(0.5, 0)).distanceTo(spot)).isLessThan(0.1);
        assertThat(open.layout().hasBaseMap()).isTrue();
    }

    @Test
    void aPlainTableSaysWhyNothingCanBePlaced() {
        Problem line = WorkbenchFixture.LINE.problem();
        List<String> ids = line.places().stream().map(Place::id).toList();
        fixture.open(WorkbenchFixture.LINE.withProblem(
                line.withTravel(new TravelTable(ids, new double[5][5], new double[5][5], false))));

        put(placing.newStop(), 224, 140);

        assertThat(stopsAskedFor).isEmpty();
        assertThat(fixture.errors)
                .singleElement()
                .asString()
                .startsWith("Could not place the new stop: This day's distances come from a table");
    }
}
