package evenroute.drawing.map;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.drawing.Point;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrackTest {
    /** A unit is a pixel, and the map's origin is the screen's. */
    private static final Viewport VIEW = new Viewport(new Point(50, 50), 1, 100, 100);

    private static Path2D ringOf(List<Point> points) {
        Path2D ring = new Path2D.Double();
        ring.moveTo(points.get(0).x(), points.get(0).y());
        points.forEach(point -> ring.lineTo(point.x(), point.y()));
        return ring;
    }

    @Test
    void aPointAlongItFollowsTheBends() {
        Track track = new Track(List.of(new Point(0, 0), new Point(30, 0), new Point(30, 0), new Point(30, 40)));

        assertThat(track.length()).isEqualTo(70);
        assertThat(track.at(40)).isEqualTo(new Point(30, 10));
        assertThat(track.at(99)).isEqualTo(new Point(30, 40));
        assertThat(track.distanceTo(new Point(26, 20), 10)).isEqualTo(4);
    }

    @Test
    void aWindingLineLosesMostOfItsPointsAndStaysWithinAPixel() {
        List<Point> wave = IntStream.range(0, 1000)
                .mapToObj(i -> new Point(i / 10.0, 50 + 20 * Math.sin(i / 40.0)))
                .toList();

        List<Point> shown = new Track(wave).onScreen(VIEW);

        assertThat(shown).hasSizeLessThan(50);
        assertThat(wave).allMatch(point -> new Track(shown).distanceTo(point, 9) <= 1);
    }

    @Test
    void shortCutsOutOfSightLeaveWhatIsInSightAsItIs() {
        Random random = new Random(1);
        int dropped = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<Point> points = Stream.generate(
                            () -> new Point(20 * random.nextInt(-20, 25), 20 * random.nextInt(-20, 25)))
                    .limit(12)
                    .toList();
            List<Point> shown = new Track(points).onScreen(VIEW);
            Point probe = new Point(random.nextDouble(100), random.nextDouble(100));

            assertThat(ringOf(shown).contains(probe.x(), probe.y()))
                    .isEqualTo(ringOf(points).contains(probe.x(), probe.y()));
            dropped += points.size() - shown.size();
        }
        assertThat(dropped).isGreaterThan(200);
    }
}
