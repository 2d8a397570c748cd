package evenroute.drawing.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.roads.RoadMaps;
import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.RouteColours;
import evenroute.drawing.Shape;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.moves.Move;
import evenroute.evaluation.internal.moves.Moves;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.internal.RoadSetup;
import evenroute.testing.SmallProblems;
import evenroute.testing.TinyTown;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the depot at junction A, stop "n" is reached up West Street and along North Street, and "s" along South Street. */
class RoadMapTest {
    private static final PlanStyle PLAIN =
            new PlanStyle(Palette.LIGHT, RouteColours.NONE, Optional.empty(), Optional.empty());
    private static final double PIXELS_A_BLOCK = 400;

    private static Problem problem;
    private static MapLayout layout;
    private static Viewport view;

    @BeforeAll
    static void measure(@TempDir Path folder) {
        RoadMaps maps = new RoadMaps(folder.resolve("maps"));
        problem = TinyTown.dayOnRoads(
                        maps,
                        folder,
                        TinyTown.place("n", 0.5, 1),
                        TinyTown.place("s", 0.5, 0),
                        TinyTown.place("far", 3000, 4000),
                        TinyTown.place("lost", 0, 0))
                .problem()
                .withPlace(Place.withoutPosition("lost"));
        layout = maps.layoutOf(problem);
        view = new Viewport(
                layout.pointAt(TinyTown.at(1, 0.5)).orElseThrow(), PIXELS_A_BLOCK / TinyTown.BLOCK_KM, 1000, 600);
    }

    private static Point at(double east, double north) {
        return view.toScreen(layout.pointAt(TinyTown.at(east, north)).orElseThrow());
    }

    private static RouteMap mapOf(MapLayout laidOut, String... routes) {
        Judge judge = new Judge(problem);
        return new RouteMap(
                problem,
                judge.figures(),
                laidOut,
                Optional.of(judge.judge(SmallProblems.plan(routes))),
                Goal.DEFAULT,
                view);
    }

    private static <T extends Shape> Stream<T> only(Class<T> kind, List<Shape> shapes) {
        return shapes.stream().filter(kind::isInstance).map(kind::cast);
    }

    private static List<String> textsOf(List<Shape> shapes) {
        return only(Shape.Text.class, shapes).map(Shape.Text::text).toList();
    }

    private static boolean passes(Shape.Line line, Point point) {
        return new Track(line.points()).distanceTo(point, 1) < 1;
    }

    @Test
    void aRouteTurnsTheCornerAndIsClickedThere() {
        RouteMap map = mapOf(layout, "n");
        List<Shape.Line> lines = only(Shape.Line.class, map.shapes(PLAIN))
                .filter(line -> line.colour().rgb()
                        == PLAIN.colours().of("1", Palette.LIGHT).rgb())
                .toList();

        assertThat(lines).anyMatch(line -> passes(line, at(0, 1))).noneMatch(line -> passes(line, at(0.25, 0.5)));
        assertThat(map.routeAt(at(0, 0.9))).isPresent();
        assertThat(map.routeAt(at(0.25, 0.5))).isEmpty();
    }

    @Test
    void arrowsFollowTheBends() {
        List<Shape> shapes = new RouteLine(
                        new Judge(problem)
                                .judge(SmallProblems.plan("n"))
                                .routes()
                                .get(0),
                        layout,
                        view,
                        true)
                .arrows(Palette.LIGHT.ink(), 5, true);

        // 600 pixels get four arrows, 75 from each end: three on the way north, and one on the way east.
        assertThat(only(Shape.Polygon.class, shapes)
                        .map(arrow -> arrow.corners().get(0)))
                .zipSatisfy(
                        List.of(at(0, 80 / 400.0), at(0, 230 / 400.0), at(0, 380 / 400.0), at(130 / 400.0, 1)),
                        (tip, expected) -> assertThat(tip.distanceTo(expected)).isLessThan(0.5));
    }

    @Test
    void theBaseMapNamesItsStreetsAndHasAScaleAndTheCredit() {
        List<Shape> shapes = mapOf(layout, "n").shapes(PLAIN);

        // 90 pixels are 250 m.
        assertThat(textsOf(shapes)).contains("Narrow Lane", "West Street", "200 m", RoadSetup.CREDIT);
        assertThat(only(Shape.Text.class, shapes).filter(text -> text.text().equals("West Street")))
                .singleElement()
                .satisfies(name -> assertThat(Math.abs(name.angle())).isCloseTo(Math.PI / 2, within(1e-6)));
    }

    @Test
    void withoutTheExtractTheDaysOwnRoadsAreShownWithTheCredit() {
        List<Shape> shapes = mapOf(MapLayout.of(problem), "s").shapes(PLAIN);

        assertThat(textsOf(shapes)).contains(RoadSetup.CREDIT).doesNotContain("West Street");
        assertThat(only(Shape.Line.class, shapes)).anyMatch(line -> passes(line, at(0, 0.5)));
    }

    @Test
    void aStopFarOffTheMapDoesNotShrinkTheDay() {
        Viewport fitted = Viewport.fitting(layout.extent(), 600, 600);

        assertThat(fitted.scale() * TinyTown.BLOCK_KM).isGreaterThan(200);
        assertThat(fitted.shows(fitted.toScreen(layout.pointOf("far")))).isFalse();
    }

    @Test
    void aRouteSkipsAStopWithNoPositionAndIsDashedWhereNoRoadLeads() {
        PlanStyle selected = new PlanStyle(Palette.DARK, RouteColours.NONE, Optional.of("1"), Optional.of("lost"));
        List<Shape> shapes = new ChangedStops(
                        Set.of("lost", "n"), new Judge(problem).judge(SmallProblems.plan("n lost s far")), layout, view)
                .over(mapOf(layout, "n lost s far").shapes(selected), selected);

        assertThat(textsOf(shapes)).contains("1", "3").doesNotContain("lost");
        assertThat(only(Shape.Line.class, shapes).filter(Shape.Line::dashed)).hasSize(2);
    }

    @Test
    void aStopIsDroppedOnALegWhereItsRoadRuns() {
        Judge judge = new Judge(problem);
        mapOf(layout, "n").shapes(PLAIN);

        assertThat(new MapDrop(layout, view)
                        .placesAt("s", at(0, 0.9), new Moves(judge, judge.judge(SmallProblems.plan("n")))))
                .contains(Move.to("s", "1", 0));
    }
}
