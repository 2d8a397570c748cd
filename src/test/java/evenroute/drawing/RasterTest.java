package evenroute.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RasterTest {
    private static final Colour HALF_RED = new Colour(0xFF0000, 0.5);

    private static int[] pixelsOf(Shape shape) {
        return new Raster(List.of(shape), 100, 100, 2).pixels();
    }

    /** In square units of the drawing. */
    private static double areaOf(Shape shape) {
        return IntStream.of(pixelsOf(shape)).map(pixel -> pixel >>> 24).sum() / 255.0 / 4;
    }

    @Test
    void aLineAndADotCoverTheirAreas() {
        Colour ink = Palette.LIGHT.ink();

        // 50 long and 2 wide, with a half circle at each end.
        assertThat(areaOf(Shape.Line.between(new Point(10, 50), new Point(40, 10), ink, 2)))
                .isCloseTo(100 + Math.PI, withinPercentage(2));
        assertThat(areaOf(new Shape.Dot(new Point(50, 50), 10, ink, Colour.NONE)))
                .isCloseTo(100 * Math.PI, withinPercentage(1));
        assertThat(areaOf(Shape.Line.between(new Point(-1e7, 30), new Point(1e7, 30), ink, 3)))
                .isCloseTo(300, withinPercentage(1));
    }

    @Test
    void aFadedLineIsNoDarkerWhereItBendsOrCrossesItself() {
        List<Point> loop = List.of(new Point(10, 10), new Point(90, 90), new Point(90, 10), new Point(10, 90));

        int[] pixels = pixelsOf(new Shape.Line(loop, HALF_RED, 4, false));

        assertThat(IntStream.of(pixels).max()).hasValue(0x7F7F0000);
    }
}
