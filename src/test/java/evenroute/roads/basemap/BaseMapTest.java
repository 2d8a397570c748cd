package evenroute.roads.basemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.model.Position;
import evenroute.roads.PreparationMonitor;
import evenroute.roads.osm.OsmFeature;
import evenroute.roads.osm.OsmFeatures;
import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** Positions are in hundredths of a degree on the equator, which are 1.1 km. */
class BaseMapTest {
    private static final Bounds WORLD = new Bounds(-180, -85, 180, 85);
    private static final double CLOSE = 0.5;
    private static final double FAR = 150;

    @TempDir
    Path folder;

    private final BaseMapCollector collector = new BaseMapCollector();

    private static List<Position> line(double... xsAndYs) {
        return IntStream.range(0, xsAndYs.length / 2)
                .mapToObj(i -> new Position(xsAndYs[2 * i] / 100, xsAndYs[2 * i + 1] / 100))
                .toList();
    }

    private void way(String key, String value, String name, double... xsAndYs) {
        collector.add(new OsmFeature(OsmFeature.Kind.WAY, Map.of(key, value, "name", name), List.of(line(xsAndYs))));
    }

    private BaseMap map() throws IOException {
        collector.writeTo(folder, PreparationMonitor.UNWATCHED);
        return BaseMap.read(folder);
    }

    /** In the order of painting. */
    private static List<Layer> areasOver(BaseMap map, double longitude, double latitude) {
        return map.within(WORLD, CLOSE).stream()
                .filter(feature -> feature.layer().form() == Layer.Form.AREA)
                .filter(area -> PointLocation.isInRing(
                        new Coordinate(longitude, latitude),
                        JtsLines.through(area.points()).getCoordinates()))
                .map(MapFeature::layer)
                .toList();
    }

    @Test
    void fromAfarOnlyMainRoadsShowJoinedAndWithoutSmallBends() throws IOException {
        way("highway", "primary", "High Road", 0, 0, 1, 0.01, 2, 0);
        way("highway", "primary", "Low Road", 2, 0, 4, 0);
        way("highway", "residential", "Rua\tda\nSé", 2, 0, 2, 1);
        BaseMap map = map();

        assertThat(map.within(WORLD, FAR)).containsExactly(new MapFeature(Layer.MAIN_ROAD, "", line(0, 0, 4, 0)));
        assertThat(map.within(WORLD, CLOSE))
                .containsExactly(
                        new MapFeature(Layer.STREET, "Rua da Sé", line(2, 0, 2, 1)),
                        new MapFeature(Layer.MAIN_ROAD, "High Road", line(0, 0, 1, 0.01, 2, 0)),
                        new MapFeature(Layer.MAIN_ROAD, "Low Road", line(2, 0, 4, 0)));
    }

    @Test
    void aRoadIsFoundWhereverItPassesAndNowhereElse() throws IOException {
        way("highway", "primary", "Long Road", 0, 0, 100, 0);
        way("highway", "primary", "Far Road", 0, 50, 1, 50);

        assertThat(map().within(new Bounds(0.7, -0.01, 0.71, 0.01), CLOSE))
                .extracting(MapFeature::name)
                .containsExactly("Long Road");
    }

    @Test
    void aViewAcrossTheDateLineHasBothSides() throws IOException {
        way("highway", "primary", "West", 17998, 0, 17999, 0);
        way("highway", "primary", "Greenwich", 0, 0, 1, 0);
        way("highway", "primary", "East", -17999, 0, -17998, 0);

        assertThat(map().within(new Bounds(179, -1, -179, 1), CLOSE))
                .extracting(MapFeature::name)
                .containsExactly("West", "East");
    }

    @Test
    void aLakeOfSeveralWaysKeepsItsIslet() throws IOException {
        collector.add(new OsmFeature(
                OsmFeature.Kind.RELATION,
                Map.of("natural", "water"),
                List.of(line(0, 0, 9, 0, 9, 9), line(4, 4, 6, 4, 5, 6, 4, 4), line(0, 0, 0, 9, 9, 9))));
        BaseMap map = map();

        assertThat(areasOver(map, 0.01, 0.02)).containsExactly(Layer.LAKE);
        assertThat(areasOver(map, 0.05, 0.05)).containsExactly(Layer.LAKE, Layer.ISLET);
    }

    @Test
    void theSeaLiesToTheRightOfACoastThatTheExtractHasCut() throws IOException {
        way("highway", "primary", "Land Road", 0, 10, 0, 0);
        way("highway", "primary", "Island Road", 9.9, 5, 10, 5);
        way("natural", "coastline", "", 4, 0, 4, 5);
        way("natural", "coastline", "", 4, 5, 5, 10);
        way("natural", "coastline", "", 9, 4, 10.5, 4, 10.5, 6, 9, 6, 9, 4);
        BaseMap map = map();

        assertThat(areasOver(map, 0.02, 0.05)).isEmpty();
        assertThat(areasOver(map, 0.07, 0.05)).containsExactly(Layer.SEA);
        assertThat(areasOver(map, 0.10, 0.05)).containsExactly(Layer.SEA, Layer.ISLAND);
    }

    @Test
    void aCoastThatRunsTheWrongWayFloodsNoRoads() throws IOException {
        way("highway", "primary", "Land Road", 0, 10, 0, 0, 3, 0);
        way("natural", "coastline", "", 2, 10, 2, 1, 3, 1);

        assertThat(areasOver(map(), 0, 0.05)).isEmpty();
    }

    @Test
    void aDamagedFileIsRefused() throws IOException {
        way("highway", "primary", "High Road", 0, 0, 1, 0);
        map();
        try (Stream<Path> files = Files.list(folder)) {
            Path file = files.findFirst().orElseThrow();
            byte[] bytes = Files.readAllBytes(file);
            bytes[bytes.length / 2] ^= 1;
            Files.write(file, bytes);
        }

        assertThatThrownBy(() -> BaseMap.read(folder)).isInstanceOf(IOException.class);
    }

    @Test
    void monacoHasItsHarbourAndItsPalaceOnDryLand() throws IOException {
        OsmFeatures.read(PublicData.file("osm/monaco.osm.gz"), List.of(collector), PreparationMonitor.UNWATCHED);
        BaseMap map = map();

        assertThat(areasOver(map, 7.4250, 43.7350)).containsExactly(Layer.SEA);
        assertThat(areasOver(map, 7.4200, 43.7313)).isEmpty();
        assertThat(map.within(map.extent(), 5)).extracting(MapFeature::name).contains("Monte-Carlo");
    }
}
