package evenroute.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.carrotsearch.hppc.LongArrayList;
import evenroute.model.Position;
import evenroute.roads.PreparationMonitor;
import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OsmFeaturesTest {
    /** Node 9 and way 99 lie outside the extract. */
    private static final String EXTRACT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <osm version="0.6">
              <node id="1" lon="1" lat="10"><tag k="place" v="town"/></node>
              <node id="2" lon="2" lat="20"/>
              <node id="3" lon="-3" lat="-30"/>
              <node id="4" lon="4" lat="40"/>
              <way id="11"><nd ref="1"/><nd ref="2"/><nd ref="9"/><nd ref="3"/><nd ref="4"/><nd ref="9"/><nd ref="1"/>
                <tag k="highway" v="primary"/></way>
              <way id="12"><nd ref="2"/><nd ref="3"/></way>
              <way id="13"><nd ref="9"/><nd ref="4"/><tag k="highway" v="service"/></way>
              <way id="14"><nd ref="3"/><nd ref="4"/><nd ref="2"/><tag k="barrier" v="wall"/></way>
              <relation id="21">
                <member type="way" ref="12" role="outer"/><member type="way" ref="99" role="outer"/>
                <member type="way" ref="14" role="outer"/><member type="node" ref="11" role=""/>
                <tag k="type" v="multipolygon"/><tag k="natural" v="water"/></relation>
              <relation id="22"><member type="way" ref="12" role=""/>
                <tag k="type" v="route"/><tag k="natural" v="water"/></relation>
            </osm>
            """;

    private static final Position ONE = new Position(1, 10);
    private static final Position TWO = new Position(2, 20);
    private static final Position THREE = new Position(-3, -30);
    private static final Position FOUR = new Position(4, 40);

    private record Keyed(String key, List<OsmFeature> features) implements FeatureSink {
        Keyed(String key) {
            this(key, new ArrayList<>());
        }

        @Override
        public boolean wants(Map<String, String> tags) {
            return tags.containsKey(key);
        }

        @Override
        public void add(OsmFeature feature) {
            features.add(feature);
        }
    }

    private Path extract;

    @BeforeEach
    void writeExtract(@TempDir Path folder) throws IOException {
        extract = Files.writeString(folder.resolve("town.osm"), EXTRACT);
    }

    private List<OsmFeature> tagged(String key) throws IOException {
        Keyed sink = new Keyed(key);
        OsmFeatures.read(extract, List.of(new Keyed("barrier"), sink), PreparationMonitor.UNWATCHED);
        return sink.features();
    }

    @Test
    void aSinkGetsOnlyWhatItWants() throws IOException {
        assertThat(tagged("place"))
                .containsExactly(new OsmFeature(OsmFeature.Kind.NODE, Map.of("place", "town"), List.of(List.of(ONE))));
    }

    @Test
    void aWayIsBrokenWhereItLeavesTheExtract() throws IOException {
        assertThat(tagged("highway"))
                .extracting(OsmFeature::lines)
                .containsExactly(List.of(List.of(ONE, TWO), List.of(THREE, FOUR)));
    }

    @Test
    void anAreaHasTheShapesOfItsMembersWhateverTheirTags() throws IOException {
        assertThat(tagged("natural"))
                .extracting(OsmFeature::lines)
                .containsExactly(List.of(List.of(TWO, THREE), List.of(THREE, FOUR, TWO)));
    }

    @Test
    void aCancelledReadingDeliversNothing() {
        Keyed sink = new Keyed("place");
        PreparationMonitor cancelled = new PreparationMonitor() {
            @Override
            public void step(String doing, double shareDone) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> OsmFeatures.read(extract, List.of(sink), cancelled))
                .isInstanceOf(CancellationException.class);
        assertThat(sink.features()).isEmpty();
    }

    @Test
    void anInterruptIsNotTakenForTheEndOfTheFile() {
        Path andorra = PublicData.file("osm/andorra.osm.pbf");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(
                            () -> OsmFeatures.read(andorra, List.of(new Keyed("place")), PreparationMonitor.UNWATCHED))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aNodeThatManyWaysShareIsHeldOnce() {
        NodePositions positions = new NodePositions();
        for (long node = 5000; node > 0; node--) {
            positions.need(LongArrayList.from(node, node + 1, 1));
        }
        positions.seal();
        positions.offer(1, ONE);
        positions.offer(5001, TWO);

        assertThat(positions.size()).isEqualTo(5001);
        assertThat(positions.linesThrough(LongArrayList.from(5001, 1, 7))).containsExactly(List.of(TWO, ONE));
    }
}
