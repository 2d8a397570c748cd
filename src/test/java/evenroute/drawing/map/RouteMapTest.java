package evenroute.drawing.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.RouteColours;
import evenroute.drawing.Shape;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Break;
import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Route;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import evenroute.testing.TwoTripDay;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class RouteMapTest {
    private static final PlanStyle PLAIN =
            new PlanStyle(Palette.LIGHT, RouteColours.NONE, Optional.empty(), Optional.empty());

    /** Ten pixels a unit, with the depot at (100, 100). */
    private static final Viewport VIEW = new Viewport(new Point(0, 0), 10, 200, 200);

    private static RouteMap mapOf(Vehicle vehicle, String route) {
        Problem problem =
                SmallProblems.problem(vehicle, 1, SmallProblems.stop("a", 8, 0), SmallProblems.stop("b", 8, 8));
        return new RouteMap(
                problem,
                new Figures(Units.METRIC, DistanceScale.MILES),
                MapLayout.of(problem),
                Optional.of(new Judge(problem).judge(SmallProblems.plan(route))),
                Goal.DEFAULT,
                VIEW);
    }

    @Test
    void anOpenRouteHasNoLegBackToTheDepot() {
        Point onTheWayBack = new Point(140, 60);

        assertThat(mapOf(SmallProblems.VAN, "a b").routeAt(onTheWayBack)).isPresent();
        assertThat(mapOf(SmallProblems.VAN.withEnd(null), "a b").routeAt(onTheWayBack))
                .isEmpty();
    }

    @Test
    void anArrowPointsTheWayOfTravel() {
        // The first leg runs east from (100, 100) to (180, 100), and an arrow's first corner is its tip.
        assertThat(mapOf(SmallProblems.VAN, "a b").shapes(PLAIN))
                .anyMatch(shape -> shape instanceof Shape.Polygon arrow
                        && arrow.corners().get(0).equals(new Point(145, 100)));
    }

    @Test
    void theScaleBarIsARoundNumberOfMiles() {
        // 90 pixels are 9 km or 5.6 miles. Five miles are 8.047 km, and the bar starts 12 pixels in.
        assertThat(mapOf(SmallProblems.VAN, "a b").shapes(PLAIN))
                .anyMatch(shape ->
                        shape instanceof Shape.Text label && label.text().equals("5 mi"))
                .anyMatch(shape -> shape instanceof Shape.Line bar
                        && bar.points().stream().anyMatch(end -> end.distanceTo(new Point(92.47, 190)) < 0.01));
    }

    @Test
    void anUnservedStopIsCrossed() {
        Predicate<Shape> alarming =
                shape -> shape instanceof Shape.Line line && line.colour().equals(Palette.LIGHT.alarm());

        assertThat(mapOf(SmallProblems.VAN, "a").shapes(PLAIN))
                .filteredOn(alarming)
                .hasSize(2);
        assertThat(mapOf(SmallProblems.VAN, "a b").shapes(PLAIN)).noneMatch(alarming);
    }

    @Test
    void aNameCoversNoStopAndNotTheScale() {
        // Straight outwards from b lies a, and beyond d is the scale in the corner.
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN,
                3,
                SmallProblems.stop("a", 7.6, 0),
                SmallProblems.stop("b", 6, 0),
                SmallProblems.stop("d", -6.5, -6.5));
        List<Shape> shapes = new RouteMap(
                        problem,
                        new Figures(problem.units()),
                        MapLayout.of(problem),
                        Optional.of(new Judge(problem).judge(SmallProblems.plan("a", "b", "d"))),
                        Goal.DEFAULT,
                        VIEW)
                .shapes(PLAIN);
        List<Point> covered = List.of(new Point(176, 100), new Point(160, 100), new Point(35, 165), new Point(24, 180));
        assertThat(shapes.stream().filter(Shape.Box.class::isInstance).map(Shape.Box.class::cast))
                .hasSize(3)
                .allSatisfy(tag -> assertThat(covered)
                        .noneMatch(point -> new AxisSpan(
                                                        tag.topLeft().x(),
                                                        tag.topLeft().x() + tag.width())
                                                .clamp(point.x())
                                        == point.x()
                                && new AxisSpan(tag.topLeft().y(), tag.topLeft().y() + tag.height()).clamp(point.y())
                                        == point.y()));
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Point pointer = new Point(180, 20);

        Viewport closer = VIEW.zoomed(4, pointer);

        assertThat(closer.toScreen(new Point(8, -8)).distanceTo(pointer)).isCloseTo(0, within(1e-9));
        assertThat(closer.scale()).isEqualTo(40);
    }

    @Test
    void aMapOfOneSpotStillHasAScale() {
        Viewport fitted = Viewport.fitting(List.of(new Point(3, 3), new Point(3, 3)), 200, 100);

        assertThat(fitted.toScreen(new Point(3, 3))).isEqualTo(new Point(100, 50));
    }

    /** From the depot at (100, 100) to a at (180, 100), back to reload, and to b at (100, 20); c is left out. */
    private static List<Shape> twoTrips(Goal goal) {
        Vehicle van = SmallProblems.VAN
                .withDriver("Marta")
                .withShift(new Window(0, 100))
                .withReload(Reload.taking(0))
                .withBreaks(List.of(new Break.Within(2, new Window(20, 20))));
        Problem problem = SmallProblems.problem(
                van,
                1,
                SmallProblems.stop("a", 8, 0).withWindow(new Window(0, 8)),
                SmallProblems.stop("b", 0, 8).withPickup(1),
                SmallProblems.stop("c", -8, 0).withFee(5));
        Plan plan = new Plan(List.of(Route.calling("1", List.of("a", "0", "b"), "0"::equals)));
        return new RouteMap(
                        problem,
                        Figures.of(problem),
                        MapLayout.of(problem),
                        Optional.of(new Judge(problem).judge(plan)),
                        goal,
                        VIEW)
                .shapes(PLAIN);
    }

    @Test
    void aRouteGoesBackToTheDepotToReloadAndItsBreakIsWhereItIsTaken() {
        Colour colour = RouteColours.NONE.of("1", Palette.LIGHT);

        // At 20 it has driven 8 out, 8 back and half of the way to b.
        assertThat(twoTrips(Goal.DEFAULT))
                .containsAll(MapSigns.rest(new Point(100, 60), colour, Palette.LIGHT))
                .containsAll(MapSigns.reload(new Point(100, 100), Palette.LIGHT.ink()))
                .anyMatch(
                        shape -> shape instanceof Shape.Text name && name.text().equals("Marta"))
                .noneMatch(shape -> shape instanceof Shape.Line line
                        && Collections.indexOfSubList(line.points(), List.of(new Point(180, 100), new Point(100, 20)))
                                >= 0);
    }

    @Test
    void aStopLeftToACourierIsNotCrossed() {
        Point stop = new Point(20, 100);

        assertThat(twoTrips(TwoTripDay.BY_COST))
                .contains(MapSigns.courier(stop, Palette.LIGHT))
                .doesNotContainAnyElementsOf(MapSigns.unserved(stop, Palette.LIGHT));
        assertThat(twoTrips(Goal.DEFAULT)).containsAll(MapSigns.unserved(stop, Palette.LIGHT));
    }
}
