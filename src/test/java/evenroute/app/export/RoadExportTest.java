package evenroute.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.open.Opening;
import evenroute.app.roads.RoadMaps;
import evenroute.format.Handout;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.testing.SmallProblems;
import evenroute.testing.TinyTown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One stop lies halfway down the one-way lane, so its route goes right round the block. Another is on the island. */
class RoadExportTest {
    private static final String CREDIT = "OpenStreetMap contributors";

    @TempDir
    static Path folder;

    private static Handout handout;

    @BeforeAll
    static void plan() {
        RoadMaps maps = new RoadMaps(folder.resolve("maps"));
        Scenario day =
                TinyTown.dayOnRoads(maps, folder, TinyTown.place("lane", 1, 0.5), TinyTown.place("isle", 5.5, 1));
        handout = AwkwardDay.handout(day, SmallProblems.plan("lane"));
    }

    private static Path written(Export kind) {
        return AwkwardDay.written(kind, handout, folder);
    }

    @Test
    void aTrackFollowsTheRoads() throws IOException {
        assertThat(Xml.of(written(Export.GPX)).all("trkpt"))
                .extracting(point -> point.attribute("lon") + " " + point.attribute("lat"))
                .containsSubsequence("10 0", "10 0.01", "10.01 0.01", "10.01 0.005", "10.01 0", "10 0");
        assertThat(GeoExportTest.featuresOf(written(Export.GEOJSON))
                        .get(0)
                        .get("geometry")
                        .toString())
                .containsSubsequence("[10,0]", "[10,0.01]", "[10.01,0.01]", "[10.01,0.005]", "[10.01,0]", "[10,0]");
    }

    @Test
    void aTallVehiclesTrackGoesRoundTheLowBridge() {
        Vehicle tall = Vehicle.basedAt("0").withHeight(3.4);
        Problem day = TinyTown.day(TinyTown.place("south", 1.8, 0), TinyTown.place("east", 1.8, 1))
                .withFleet(List.of(new VehicleType(tall, 1)));
        Scenario onRoads = new RoadMaps(folder.resolve("maps")).onRoads(Scenario.of(day), TinyTown.writeIn(folder));
        Handout sheets = AwkwardDay.handout(onRoads, SmallProblems.plan("south east"));

        assertThat(sheets.trackOf(sheets.plan().routes().get(0)))
                .containsSubsequence(TinyTown.at(1.8, 0), TinyTown.at(0, 0), TinyTown.at(0, 1), TinyTown.at(1.8, 1))
                .doesNotContain(TinyTown.at(2, 0));
    }

    @Test
    void everyPageOfThePdfAndTheWorkbookCreditTheMap() throws IOException {
        assertThat(PdfExportTest.pagesOf(written(Export.PDF))).isNotEmpty().allMatch(page -> page.contains(CREDIT));
        assertThat(Xml.partsOf(written(Export.XLSX))
                        .get("xl/sharedStrings.xml")
                        .element()
                        .getTextContent())
                .contains(CREDIT);
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "GPX", "GEOJSON", "SOL"})
    void soDoesEveryTextFile(Export kind) throws IOException {
        assertThat(Files.readString(written(kind))).contains(CREDIT);
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "SOL"})
    void theCreditIsNoObstacleToReadingBack(Export kind) {
        assertThat(Opening.openPlans(written(kind), handout.problem())
                        .plans()
                        .get(0)
                        .plan())
                .isEqualTo(SmallProblems.plan("lane"));
    }
}
