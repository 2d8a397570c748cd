package evenroute.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.platform.ExportSettings;
import evenroute.drawing.Palette;
import evenroute.drawing.map.MapLayout;
import evenroute.evaluation.Front;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.Handout;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.testing.WorkbenchFixture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PngExportTest {
    /** In pixels. */
    private static final int CAPTION = 120;

    @TempDir
    Path folder;

    private BufferedImage pictureOf(Export kind, Handout handout) throws IOException {
        return ImageIO.read(AwkwardDay.written(kind, handout, folder).toFile());
    }

    private static long pixelsIn(int rgb, BufferedImage image, int fromRow, int toRow) {
        return IntStream.of(image.getRGB(0, fromRow, image.getWidth(), toRow - fromRow, null, 0, image.getWidth()))
                .filter(pixel -> (pixel & 0xFFFFFF) == rgb)
                .count();
    }

    @Test
    void theMapHasACaptionAndAColourForEachRoute() throws IOException {
        BufferedImage map = pictureOf(Export.MAP_PNG, AwkwardDay.handout());

        assertThat(map.getWidth()).isEqualTo(2000);
        assertThat(pixelsIn(Palette.LIGHT.ink().rgb(), map, 0, CAPTION)).isGreaterThan(1000);
        assertThat(IntStream.range(0, 3)
                        .mapToObj(route -> pixelsIn(Palette.LIGHT.series(route).rgb(), map, CAPTION, 1500) > 500))
                .containsExactly(true, true, false);
    }

    @Test
    void theChartHasItsPointsInTheColourOfTheirFleet() throws IOException {
        Judge judge = new Judge(WorkbenchFixture.LINE.problem());
        Front front = Front.of(
                Goal.DEFAULT.withBalance(Balance.gapOf(Resource.LOAD)),
                List.of(judge.judge(WorkbenchFixture.SHORT), judge.judge(WorkbenchFixture.FAIR)));

        BufferedImage chart =
                pictureOf(Export.FRONT_PNG, Handout.of(WorkbenchFixture.LINE, front.shortest(), front, MapLayout::of));

        // Eight vehicles have the first of ten colours, so two have the fifth. The legend is below row 1400.
        assertThat(pixelsIn(Palette.LIGHT.series(4).rgb(), chart, CAPTION, 1400))
                .isGreaterThan(50);
    }

    @Test
    void aCaptionThatTheFontCannotShowIsWarnedOf() {
        Problem day = AwkwardDay.scenario().problem();
        Problem renamed = new Problem("\u0378", day.depots(), day.stops(), day.fleet(), day.travel(), day.units());
        Handout handout = AwkwardDay.handout(Scenario.of(renamed), AwkwardDay.PLAN);

        assertThat(Export.FRONT_PNG.write(folder.resolve("front.png"), handout, ExportSettings.USUAL))
                .singleElement()
                .asString()
                .contains("cannot show \u0378");
    }
}
