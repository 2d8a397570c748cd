package evenroute.drawing.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.RouteColours;
import evenroute.drawing.Shape;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Units;
import evenroute.testing.SmallProblems;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkloadBarsTest {
    /** The band, then the bars, for routes of 20 and 40. */
    private static List<Shape.Box> boxes(double tolerance) {
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN, 2, SmallProblems.stop("a", 10, 0), SmallProblems.stop("b", 20, 0));
        JudgedPlan plan = new Judge(problem).judge(SmallProblems.plan("a", "b"));
        return new WorkloadBars(
                        plan,
                        Resource.DISTANCE,
                        OptionalDouble.of(tolerance),
                        new Figures(Units.BARE),
                        new Point(0, 0),
                        200,
                        200)
                        .shapes(
                                "Distance",
                                new PlanStyle(Palette.LIGHT, RouteColours.NONE, Optional.empty(), Optional.empty()))
                        .stream()
                        .filter(Shape.Box.class::isInstance)
                        .map(Shape.Box.class::cast)
                        .toList();
    }

    @Test
    void barsStartAtZero() {
        List<Shape.Box> boxes = boxes(25);

        assertThat(boxes.get(2).height()).isCloseTo(2 * boxes.get(1).height(), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"21, true", "19, false"})
    void theBarsEndInsideTheBandOnlyIfTheToleranceIsMet(double tolerance, boolean met) {
        List<Shape.Box> boxes = boxes(tolerance);
        Shape.Box band = boxes.get(0);

        assertThat(boxes.subList(1, 3))
                .extracting(bar -> bar.topLeft().y() - band.topLeft().y())
                .allMatch(depth -> (depth >= 0 && depth <= band.height()) == met);
    }
}
