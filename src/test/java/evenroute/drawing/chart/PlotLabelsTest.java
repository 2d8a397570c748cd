package evenroute.drawing.chart;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlotLabelsTest {
    @Test
    void aLabelNeverStandsNearerToAnotherLandmarkThanToItsOwn() {
        Point own = new Point(150, 100);
        Point neighbour = new Point(156, 100);

        Shape.Text label = new PlotLabels(300, 200, List.of(own, neighbour)).place("Today", own, Palette.LIGHT.ink());

        assertThat(label.anchor()).isEqualTo(Shape.Anchor.END);
        assertThat(label.at().x()).isLessThan(own.x());
    }
}
