package evenroute.roads;

import static evenroute.testing.TinyTown.BLOCK_KM;
import static evenroute.testing.TinyTown.at;
import static evenroute.testing.TinyTown.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.Methods;
import evenroute.app.roads.RoadMaps;
import evenroute.app.saving.WorkFiles;
import evenroute.evaluation.JudgedPlan;
import evenroute.library.Evenroute;
import evenroute.library.Planner;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.RoadVehicle;
import evenroute.model.Scenario;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.testing.TinyTown;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Setup;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In {@link TinyTown}, whose low bridge is 3 m. */
class FleetLegsTest {
    private static final Place EAST = place("east", 1.8, 1);
    private static final Place SOUTH = place("south", 1.8, 0);

    private static final Vehicle LOW = Vehicle.basedAt("0").withId("low").withHeight(2.6);
    private static final Vehicle HIGH = Vehicle.basedAt("0").withId("high").withHeight(3.4);
    private static final Vehicle HIGHER = Vehicle.basedAt("0").withId("higher").withHeight(3.8);
    private static final Vehicle LORRY = Vehicle.basedAt("0").withId("lorry").withRoadVehicle(RoadVehicle.LORRY);

    @TempDir
    Path folder;

    private static Scenario with(Scenario day, Vehicle... fleet) {
        return day.withProblem(day.problem()
                .withFleet(Stream.of(fleet).map(one -> new VehicleType(one, 1)).toList()));
    }

    private Scenario onRoads(Scenario day, Path extract) {
        return Evenroute.onRoads(day, extract, folder.resolve("maps"));
    }

    private Scenario inTown(Vehicle... fleet) {
        return onRoads(with(Scenario.of(TinyTown.day(EAST, SOUTH)), fleet), TinyTown.writeIn(folder));
    }

    private static void assertBlocks(Problem day, Vehicle vehicle, double blocks) {
        assertThat(day.travelOf(vehicle).distance(SOUTH, EAST)).isCloseTo(blocks * BLOCK_KM, within(0.002));
        assertThat(SingleRoutes.kmAlong(day.pathBetween(vehicle, SOUTH, EAST)))
                .isCloseTo(blocks * BLOCK_KM, within(0.005));
    }

    private static JudgedPlan planned(Problem day) {
        return Planner.of(day).withIterations(200).solve().plans().get(0);
    }

    @Test
    void eachKindHasItsOwnLegsAndThoseThatNoSignTellsApartShareATable() {
        Problem day = inTown(LOW, HIGH, HIGHER).problem();

        assertBlocks(day, LOW, 1.4);
        assertBlocks(day, HIGH, 4.6);
        assertThat(day.travelOf(LOW)).isSameAs(day.travel());
        assertThat(day.travelOf(HIGHER)).isSameAs(day.travelOf(HIGH));
    }

    @Test
    void aVehicleAboveThreeAndAHalfTonnesIsALorryUnlessItSaysOtherwise() {
        Vehicle heavy = LOW.withId("heavy").withWeight(7.5);
        Vehicle electric = LOW.withId("electric").withWeight(4.25).withRoadVehicle(RoadVehicle.VAN);
        Problem day = inTown(heavy, electric).problem();
        double minutes = 1.4 * BLOCK_KM / 36 * 60;

        assertThat(day.travelOf(electric).time(SOUTH, EAST)).isCloseTo(minutes, within(0.005));
        assertThat(day.travelOf(heavy).time(SOUTH, EAST)).isCloseTo(minutes / 0.9, within(0.005));
    }

    @Test
    void aPapersMethodRefusesAHeightOnlyOnRoads() {
        Problem straight = with(Scenario.of(TinyTown.day(EAST, SOUTH)), HIGH).problem();

        assertThat(Planner.of(straight).withMethod("savings").solve().plans()).isNotEmpty();
        assertThatThrownBy(() -> Planner.of(inTown(HIGH)).withMethod("savings").solve())
                .hasMessageContaining("a vehicle's height");
    }

    @Test
    void aFigureInAnotherUnitIsRefused() {
        assertThatThrownBy(() -> LOW.withHeight(260)).hasMessageContaining("in metres");
        assertThatThrownBy(() -> LOW.withWeight(3500)).hasMessageContaining("in tonnes");
    }

    @Test
    void aNewKindOrANewStopIsMeasuredForAll() {
        RoadMaps maps = new RoadMaps(folder.resolve("maps"));
        Scenario grown = maps.measured(with(inTown(LOW), LOW, HIGH));
        assertBlocks(grown.problem(), HIGH, 4.6);

        Place moved = EAST.withPosition(at(1.5, 1));
        Problem day = maps.measured(grown.withProblem(grown.problem().withPlace(moved)))
                .problem();

        assertThat(day.travelOf(LOW).distance(SOUTH, moved)).isCloseTo(1.7 * BLOCK_KM, within(0.002));
        assertThat(day.travelOf(HIGH).distance(SOUTH, moved)).isCloseTo(4.3 * BLOCK_KM, within(0.002));
    }

    @Test
    void savedWorkKeepsEveryKindsLegsAndShapesWithoutTheMap() {
        Scenario day = inTown(LOW, HIGH, LORRY);
        Path file = folder.resolve("day.evenroute");
        WorkFiles.save(
                file, new Work(day, Setup.defaultsOf(Methods.byDefault()), List.of(), Picks.NONE, OnShow.NOTHING));

        Problem opened = new RoadMaps(folder.resolve("none"))
                .measured(Evenroute.open(file))
                .problem();

        assertThat(opened).isEqualTo(day.problem());
        assertBlocks(opened, LOW, 1.4);
        assertBlocks(opened, HIGH, 4.6);
    }

    @Test
    void withoutTheMapANewKindDrivesAsALargerOneOrSaysWhyItCannot() {
        RoadMaps elsewhere = new RoadMaps(folder.resolve("none"));
        Scenario saved = inTown(HIGHER);

        assertBlocks(elsewhere.measured(with(saved, HIGH)).problem(), HIGH, 4.6);

        Problem lorries = elsewhere.measured(with(saved, LORRY)).problem();
        assertThat(Evenroute.whyUnserved(lorries, planned(lorries)).get("east"))
                .isEqualTo(
                        "The roads have not been measured for a lorry of 4 m and 18 t, so it stays at its depot. Choose tiny-town.osm again.");
    }

    @Test
    void aPlaceThatOneKindCannotReachIsServedByAnother() {
        Path extract = new SketchMap()
                .node(1, 0, 0)
                .node(2, 1, 0)
                .node(3, 3, 0)
                .node(4, 0, 1, "maxheight=3")
                .node(5, 0, 3)
                .way(1, "", 1, 2)
                .way(2, "access=no|hgv=delivery", 2, 3)
                .way(3, "", 1, 4, 5)
                .writeIn(folder);
        Scenario day = Scenario.of(TinyTown.day(place("works", 2.5, 0), place("yard", 0, 2.5)));
        Problem both = onRoads(with(day, LOW, LORRY), extract).problem();
        Problem lorryAlone = onRoads(with(day, LORRY), extract).problem();
        Problem vanAlone = onRoads(with(day, LOW), extract).problem();

        assertThat(planned(both).routes())
                .extracting(route ->
                        route.vehicle().id() + " " + route.stops().get(0).id())
                .containsExactlyInAnyOrder("low yard", "lorry works");
        assertThat(Evenroute.whyUnserved(lorryAlone, planned(lorryAlone)))
                .containsOnlyKeys("yard")
                .hasEntrySatisfying("yard", why -> assertThat(why).contains("closed to a lorry of 4 m and 18 t"));
        assertThat(Evenroute.whyUnserved(vanAlone, planned(vanAlone)).get("works"))
                .startsWith("No road that a van may use");
    }

    @Test
    void aKindsDamagedHierarchyIsBuiltAgain() throws IOException {
        String map = inTown(HIGH).problem().roads().orElseThrow().setup().fingerprint();
        Path edges = folder.resolve("maps/" + map + "/hierarchies/van-h1-w0/edges");
        assertThat(edges).exists();
        Files.writeString(edges, "half");

        assertBlocks(inTown(HIGH).problem(), HIGH, 4.6);
    }
}
