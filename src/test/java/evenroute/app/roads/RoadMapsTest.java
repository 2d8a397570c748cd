package evenroute.app.roads;

import static evenroute.testing.TinyTown.place;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.FileContents;
import evenroute.app.Methods;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.saving.WorkFiles;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.RoadVehicle;
import evenroute.model.Scenario;
import evenroute.model.TravelTable;
import evenroute.model.internal.AddressMatch;
import evenroute.model.internal.RoadSetup;
import evenroute.testing.TinyTown;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Setup;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadMapsTest {
    private static final Place LOWER = place("lower", 1, 0.25);

    @TempDir
    Path folder;

    @Test
    void savedWorkKeepsItsLegsAndShapesOnAComputerWithoutTheMap() {
        Scenario measured = TinyTown.dayOnRoads(
                new RoadMaps(folder.resolve("maps")), folder, LOWER, place("island", 5.5, 1), place("field", 4, 0.5));
        TravelTable table = ((TravelTable) measured.problem().travel())
                .withAddresses(Map.of("lower", AddressMatch.confirmed("", "Narrow Lane", LOWER.position())));
        Scenario day = measured.withProblem(measured.problem().withTravel(table));
        Path file = folder.resolve("day.evenroute");
        WorkFiles.save(
                file, new Work(day, Setup.defaultsOf(Methods.byDefault()), List.of(), Picks.NONE, OnShow.NOTHING));
        RoadMaps elsewhere = new RoadMaps(folder.resolve("none"));

        Problem opened = elsewhere.measured(Opening.open(file)).problem();

        assertThat(opened).isEqualTo(day.problem());
        assertThat(opened.pathBetween(place("0", 0, 0), LOWER)).contains(TinyTown.at(0, 1), TinyTown.at(1, 1));

        Place moved = place("lower", 0.5, 0);
        Problem edited =
                elsewhere.measured(day.withProblem(opened.withPlace(moved))).problem();
        assertThat(edited.roads().orElseThrow().whyOffRoad(moved).orElseThrow())
                .endsWith("Choose tiny-town.osm again.");
    }

    @Test
    void aMapThatCannotBeBuiltAgainCountsAsAbsent() throws IOException {
        // The SHA-256 of an empty file.
        RoadSetup setup = new RoadSetup(
                "empty.osm", "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855", RoadVehicle.VAN, 1);
        Files.createFile(
                Files.createDirectory(folder.resolve(setup.fingerprint())).resolve("extract.osm"));

        assertThat(new RoadMaps(folder).mapOf(TinyTown.day(LOWER).withTravel(TravelTable.unmeasured(setup))))
                .isEmpty();
    }

    @Test
    void theAndorraSampleServesEveryShopOnItsRoadsWithNoExtract() {
        FileContents sample = Opening.contentsOf("andorra-day", OpenOptions.DEFAULTS);
        Problem day = sample.scenario().problem();
        JudgedPlan plan = new Judge(day)
                .judge(sample.work()
                        .orElseThrow()
                        .shownRun()
                        .orElseThrow()
                        .plans()
                        .get(0));

        assertThat(sample.scenario().note()).contains(RoadSetup.CREDIT);
        assertThat(plan.unserved()).isEmpty();
        assertThat(day.stops())
                .allMatch(stop -> day.pathBetween(day.depots().get(0).place(), stop.place())
                                .size()
                        > 10);
    }
}
