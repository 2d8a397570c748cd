package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import evenroute.app.open.WholesaleSample;
import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An ERP's export and a fleet list go in as they are, with only the depot and the roads. */
class WholesalerTest {
    @TempDir
    static Path folder;

    @ParameterizedTest
    @CsvSource({"mon, 11, 97", "tue, 12, 92", "wed, 13, 102", "thu, 14, 97", "fri, 15, 118"})
    void everyOrderThatARoadReachesIsPlanned(String weekday, int day, int orders) throws IOException {
        Path result = folder.resolve(weekday + ".json");

        Outcome outcome = Outcome.of(
                "solve",
                PublicData.file("wholesaler/" + weekday + ".csv"),
                "--fleet",
                PublicData.file("wholesaler/fleet.csv"),
                "--depot-at",
                WholesaleSample.DEPOT,
                "--roads",
                PublicData.file("osm/andorra.osm.pbf"),
                "--map-cache",
                folder,
                "--iterations",
                1500,
                "--threads",
                1,
                "--out",
                result);

        assertThat(outcome.out()).contains("2027-01-" + day + ": " + orders + " stops, 1 depot, 6 vehicles");
        JsonNode plans = new ObjectMapper().readTree(result.toFile()).path("plans");
        JsonNode plan = plans.get(0);
        assertThat(plan.path("unserved"))
                .hasSizeLessThan(orders / 5)
                .allMatch(stop -> stop.path("reason").asText().contains("No road"));
        assertThat(Set.copyOf(plans.findValuesAsText("type"))).contains("reload");
        assertThat(plan.path("routes").findValues("stops").stream()
                        .mapToInt(JsonNode::size)
                        .sum())
                .isEqualTo(orders - plan.path("unserved").size());
    }
}
