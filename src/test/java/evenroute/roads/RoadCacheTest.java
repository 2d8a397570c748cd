package evenroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.model.BadInputException;
import evenroute.model.RoadVehicle;
import evenroute.model.TravelTable;
import evenroute.model.internal.RoadSetup;
import evenroute.testing.TinyTown;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadCacheTest {
    @TempDir
    Path folder;

    private final List<String> steps = new ArrayList<>();
    private final PreparationMonitor watched = (doing, share) -> steps.add(doing);

    private RoadCache cache() {
        return new RoadCache(folder.resolve("maps"));
    }

    private boolean hasBuilt() {
        boolean built = steps.contains("Reading the roads");
        steps.clear();
        return built;
    }

    private static byte[] zipped(String xml) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(xml.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void aMapIsKnownByItsContentAndNotItsName() throws IOException {
        Path file = TinyTown.writeIn(folder);
        cache().prepare(file, watched);
        assertThat(hasBuilt()).isTrue();

        cache().prepare(Files.copy(file, folder.resolve("térkép másolat.dat")), watched);
        assertThat(hasBuilt()).isFalse();

        cache().prepare(Files.write(file, zipped(TinyTown.xml().replace("'40'", "'30'"))), watched);
        assertThat(hasBuilt()).isTrue();
        assertThat(cache().entries())
                .extracting(RoadCache.Entry::name)
                .containsExactly("tiny-town.osm", "tiny-town.osm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unfinished", "outdated", "damaged"})
    void anUnusableCopyIsBuiltAgainEvenWithoutTheExtract(String fault) throws IOException {
        Path file = TinyTown.writeIn(folder);
        RoadSetup setup = new RoadSetup(
                "tiny", cache().prepare(file, PreparationMonitor.UNWATCHED).fingerprint(), RoadVehicle.VAN, 1);
        Path prepared = folder.resolve("maps").resolve(setup.fingerprint());
        Path manifest = prepared.resolve(MapManifest.FILE);
        Files.delete(file);
        switch (fault) {
            case "unfinished" -> Files.delete(manifest);
            case "outdated" ->
                Files.writeString(manifest, Files.readString(manifest).replace("format=", "format=0"));
            default -> Files.writeString(prepared.resolve("graph").resolve("edges"), "half");
        }

        PreparedMap map = cache().find(setup, watched).orElseThrow();

        assertThat(hasBuilt()).isTrue();
        assertThat(map.stranded(
                        TinyTown.day(TinyTown.place("field", 4, 0.5)).withTravel(TravelTable.unmeasured(setup))))
                .containsOnlyKeys("field");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Checking the file", "Reading the roads", "Working out the through routes"})
    void cancellingLeavesNothingBehind(String during) throws IOException {
        Files.createDirectories(folder.resolve("maps"));
        PreparationMonitor impatient = new PreparationMonitor() {
            @Override
            public void step(String doing, double shareDone) {
                steps.add(doing);
            }

            @Override
            public boolean isCancelled() {
                return steps.contains(during);
            }
        };

        assertThatThrownBy(() -> cache().prepare(TinyTown.writeIn(folder), impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(folder.resolve("maps")).isEmptyDirectory();
    }

    @Test
    void cutAndForeignFilesAreRefusedByName() throws IOException {
        String xml = TinyTown.xml();
        assertRefused(xml.substring(0, xml.length() - 8), "is cut short or damaged");
        assertRefused(Arrays.copyOf(zipped(xml), zipped(xml).length / 2), "is cut short or damaged");
        assertRefused(zipped("id,lat,lon"), "is not a map of roads");
        assertRefused("", "is not a map of roads");
        assertRefused("id,lat,lon", "is not a map of roads");
        assertRefused("<html><body>Not found</body></html>", "is not a map of roads");
        assertRefused("<!DOCTYPE osm [<!ENTITY a 'b'>]><osm/>", "is not a map of roads");
        assertRefused("BZh91AY", "is packed with bzip2");
        assertRefused(xml.replace("highway", "waterway"), "has no roads");
        assertRefused(xml.replace("ref='1'", "ref='first'"), "cannot be read as a map");
        assertThat(cache().entries()).isEmpty();
    }

    private void assertRefused(String content, String reason) throws IOException {
        assertRefused(content.getBytes(StandardCharsets.UTF_8), reason);
    }

    private void assertRefused(byte[] content, String reason) throws IOException {
        Path file = Files.write(folder.resolve("town.osm"), content);

        assertThatThrownBy(() -> cache().prepare(file, watched))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("town.osm " + reason);
    }
}
