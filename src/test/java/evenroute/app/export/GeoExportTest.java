package evenroute.app.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import evenroute.format.Handout;
import evenroute.model.BadInputException;
import evenroute.testing.WorkbenchFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeoExportTest {
    @TempDir
    Path folder;

    static List<JsonObject> featuresOf(Path file) throws IOException {
        JsonObject collection = new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .create()
                .fromJson(Files.readString(file), JsonObject.class);
        assertThat(collection.get("type").getAsString()).isEqualTo("FeatureCollection");
        return collection.getAsJsonArray("features").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static String positionOf(Xml point) {
        return point.attribute("lat") + " " + point.attribute("lon");
    }

    @Test
    void gpxHasEachVehicleAsARouteAndAsATrack() throws IOException {
        Xml gpx = Xml.of(AwkwardDay.written(Export.GPX, AwkwardDay.handout(), folder));

        assertThat(gpx.element().getNamespaceURI()).isEqualTo("http://www.topografix.com/GPX/1/1");
        assertThat(gpx.all("rte"))
                .extracting(route -> route.text("name"))
                .containsExactly("Vehicle ../van, 2027-03-01", "Vehicle CON:, 2027-03-01");
        assertThat(gpx.all("rte").get(1).all("rtept"))
                .extracting(point -> point.text("name"))
                .containsExactly("Yard", "1 " + AwkwardDay.FORMULA, "2 " + AwkwardDay.MARKUP + " ", "Yard");
        assertThat(gpx.all("trk").get(0).all("trkpt"))
                .extracting(GeoExportTest::positionOf)
                .containsExactly("51 19", "51.02 19.01", "51.02 19.02", "51 19");
        assertThat(gpx.all("wpt").get(0).text("desc"))
                .isEqualTo("Arrive 08:10; Window 08:00–09:00; Id 007; Phone: +48 42 000");
        assertThat(gpx.all("wpt").get(4).text("name")).isEqualTo("Unserved: " + AwkwardDay.RUSSIAN);
    }

    @Test
    void noFileInTheBundleIsNamedByARawId() throws IOException {
        Map<String, Xml> files = Xml.partsOf(AwkwardDay.written(Export.GPX_ZIP, AwkwardDay.handout(), folder));

        assertThat(files.keySet()).containsExactly("2027-03-01-vehicle-van.gpx", "2027-03-01-vehicle-CON.gpx");
        assertThat(files.values())
                .allMatch(gpx -> gpx.all("rte").size() == 1 && gpx.all("wpt").size() == 2);
    }

    @Test
    void geoJsonHasALineARouteAndAPointAVisitWithLongitudeFirst() throws IOException {
        List<JsonObject> features = featuresOf(AwkwardDay.written(Export.GEOJSON, AwkwardDay.handout(), folder));

        assertThat(features).hasSize(2 + 8 + 1);
        assertThat(features.get(0).get("geometry"))
                .hasToString("{\"type\":\"LineString\",\"coordinates\":[[19,51],[19.01,51.02],[19.02,51.02],[19,51]]}");
        assertThat(features.get(0).get("properties").toString())
                .contains("\"vehicle\":\"../van\"", "\"distance_km\":7.5");
        assertThat(features.get(3).get("geometry")).hasToString("{\"type\":\"Point\",\"coordinates\":[19.01,51.02]}");
        assertThat(features.get(3).get("properties").toString())
                .contains("\"id\":\"007\"", "\"arrival\":\"2027-03-01T08:10:00\"", "\"Phone\":\"+48 42 000\"");
        assertThat(features.get(7).getAsJsonObject("properties").get("name").getAsString())
                .isEqualTo(AwkwardDay.FORMULA);
    }

    @ParameterizedTest
    @EnumSource(names = {"GPX", "GPX_ZIP", "GEOJSON"})
    void pointsOnAPlaneAreNeverPassedOffAsTheGlobe(Export kind) {
        Handout flat = AwkwardDay.handout(WorkbenchFixture.LINE, WorkbenchFixture.SHORT);

        assertThatThrownBy(() -> AwkwardDay.written(kind, flat, folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("needs latitudes and longitudes");
        assertThat(folder).isEmptyDirectory();
    }
}
