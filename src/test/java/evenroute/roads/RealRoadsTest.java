package evenroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.RoadSetup.Profile;
import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our tables beside GraphHopper's own single routes, on public extracts. */
class RealRoadsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"andorra.osm.pbf", "monaco.osm.gz"})
    void tablesAndShapesAgreeWithSingleRoutes(String name) {
        PreparedMap map = new RoadCache(folder).prepare(PublicData.file("osm/" + name), PreparationMonitor.UNWATCHED);
        GraphHopperSetup graphHopper = new GraphHopperSetup(map.graph().folder, PreparationMonitor.UNWATCHED);
        graphHopper.load();
        for (Profile profile : Profile.values()) {
            RoadSetup setup = new RoadSetup(name, map.fingerprint(), profile, 1);
            Problem all = RoadsideDay.on(map, setup, 30);
            // In two goes, so that the added rows and columns are compared too.
            Problem day = map.measured(
                    map.measured(all.withStops(all.stops().subList(0, 20))).withStops(all.stops()));
            for (Place from : day.places()) {
                day.places().forEach(to -> compare(graphHopper, day, from, to));
            }
        }
    }

    private static void compare(GraphHopperSetup graphHopper, Problem day, Place from, Place to) {
        GHRequest request = new GHRequest(
                        from.position().y(),
                        from.position().x(),
                        to.position().y(),
                        to.position().x())
                .setProfile(Keywords.of(day.roads().orElseThrow().setup().profile()))
                .putHint("instructions", false);
        GHResponse single = graphHopper.route(request);
        List<Position> path = day.pathBetween(from, to);
        double drawn = IntStream.range(1, path.size())
                .mapToDouble(i -> GreatCircles.kmBetween(path.get(i - 1), path.get(i)))
                .sum();
        double km = day.travel().distance(from, to);

        assertThat(single.getErrors()).isEmpty();
        assertThat(km).as("%s to %s", from, to).isCloseTo(single.getBest().getDistance() / 1000, within(0.003));
        assertThat(day.travel().time(from, to)).isCloseTo(single.getBest().getTime() / 60_000.0, within(0.01));
        assertThat(drawn).isCloseTo(km, within(0.005 + km / 200));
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
