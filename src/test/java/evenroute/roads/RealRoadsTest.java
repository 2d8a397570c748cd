package evenroute.roads;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.model.RoadVehicle;
import evenroute.model.internal.RoadSetup;
import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public extracts. */
class RealRoadsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"andorra.osm.pbf", "monaco.osm.gz"})
    void tablesAndShapesAgreeWithSingleRoutes(String name) {
        PreparedMap map = new RoadCache(folder).prepare(PublicData.file("osm/" + name), PreparationMonitor.UNWATCHED);
        for (RoadVehicle type : RoadVehicle.values()) {
            SingleRoutes.assertAgreeOn(map, new RoadSetup(name, map.fingerprint(), type, 1), 20);
        }
    }

    @Test
    void aCutOrDamagedPbfIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(PublicData.file("osm/andorra.osm.pbf"));
        byte[] damaged = whole.clone();
        damaged[whole.length / 2] ^= 1;
        for (byte[] bytes : List.of(Arrays.copyOf(whole, whole.length - 1), Arrays.copyOf(whole, 5000), damaged)) {
            Path file = Files.write(folder.resolve("part.pbf"), bytes);

            assertThatThrownBy(() -> new RoadCache(folder).prepare(file, PreparationMonitor.UNWATCHED))
                    .hasMessage("part.pbf is cut short or damaged. Download it again.");
        }
    }
}
