package evenroute.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Raster;
import evenroute.testing.WorkbenchFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MapViewModelTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final MapViewModel map = new MapViewModel(fixture.state);

    /** With margins of 24, a km is four pixels: the depot is at x = 24 and the last stop at 424. */
    private static Point at(double km) {
        return new Point(24 + 4 * km, 100);
    }

    @BeforeEach
    void showAPlan() {
        fixture.pick(WorkbenchFixture.MIDDLE);
        map.draw(484, 200, 2);
    }

    @Test
    void aClickSelectsAStopAndItsRouteAndAClickOnNothingLetsGo() {
        map.click(at(90));
        assertThat(fixture.state.selection().stop().getValue()).contains("c");
        assertThat(fixture.state.selection().vehicle().getValue()).contains("2");

        map.click(new Point(200, 10));
        assertThat(fixture.state.selection().vehicle().getValue()).isEmpty();
    }

    @Test
    void hoveringTellsOfTheStopOrRouteUnderThePointer() {
        assertThat(map.detailsAt(at(20))).contains("Stop b\nLoad 1\nVehicle 1, stop 2 of 2, arrives at 20 min");
        assertThat(map.detailsAt(at(60))).contains("Vehicle 2 · 2 stops\n200 km in 3 h 20\nLoad 2");
    }

    @Test
    void thePictureHasTheScreensPixelsAndTheRoutesColours() {
        Raster raster = map.picture().getValue().orElseThrow().raster();
        int lastStop = raster.pixels()[200 * raster.width() + 2 * 424];

        assertThat(raster.width()).isEqualTo(968);
        assertThat(lastStop).isEqualTo(0xFF000000 | Palette.LIGHT.series(1).rgb());
    }

    @Test
    void fitUndoesPanningAndZooming() {
        map.camera().pan(0, 50);
        map.camera().zoom(3);
        assertThat(map.detailsAt(at(0))).isEmpty();

        map.camera().fit();
        assertThat(map.detailsAt(at(0))).contains("Depot 0");
    }
}
