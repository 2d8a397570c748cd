package evenroute.ui.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.timeline.TimelineLayout;
import evenroute.evaluation.internal.moves.Move;
import evenroute.model.Scenario;
import evenroute.model.Units;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import evenroute.testing.TwoTripDay;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.adjust.AdjustViewModels;
import evenroute.ui.state.work.Selection;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TimelineViewModelTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final Selection selection = fixture.state.selection();
    private final TimelineViewModel timeline =
            new TimelineViewModel(fixture.state, new AdjustViewModels(fixture.state, fixture.loader, fixture.runner));

    /** Van 1 serves a from 10 to 20, reaches b at 30, waits, and serves it from 50 to 60. Van 2 drives out to c. */
    @BeforeEach
    void showAPlan() {
        fixture.open(Scenario.of(SmallProblems.problem(
                        SmallProblems.VAN,
                        3,
                        SmallProblems.stop("a", 10, 0).withService(10).withWindow(new Window(0, 10)),
                        SmallProblems.stop("b", 20, 0).withService(10).withWindow(new Window(50, 90)),
                        SmallProblems.stop("c", 100, 0))
                .withUnits(Units.METRIC)));
        fixture.pick(SmallProblems.plan("a b", "c"));
        timeline.draw(800, 200);
    }

    private Point at(double time, int row) {
        return new Point(timeline.layout().xOf(time), timeline.layout().topOf(row) + 12);
    }

    private boolean hasBox(double from, double to, double height) {
        return timeline.draw(800, 200).stream()
                .anyMatch(shape -> shape instanceof Shape.Box box
                        && box.height() == height
                        && Math.abs(box.topLeft().x() - at(from, 0).x()) <= 1
                        && Math.abs(box.topLeft().x() + box.width() - at(to, 0).x()) <= 2);
    }

    @Test
    void aRowShowsDrivingWaitingServiceAndTheWindow() {
        assertThat(hasBox(20, 30, 2)).as("driving").isTrue();
        assertThat(hasBox(30, 50, 6)).as("waiting").isTrue();
        assertThat(hasBox(50, 60, 12)).as("service").isTrue();
        assertThat(hasBox(50, 90, 1))
                .as("a window of a route that is not selected")
                .isFalse();
        selection.pickRoute(Optional.of("1"));
        assertThat(hasBox(50, 90, 1)).as("window").isTrue();
        assertThat(timeline.detailsAt(at(55, 0)).orElseThrow()).contains("Waits 20 min", "Spare time 40 min");
    }

    @Test
    void onlyTheStopWithLittleSlackIsMarked() {
        assertThat(timeline.draw(800, 200))
                .filteredOn(shape ->
                        shape instanceof Shape.Polygon mark && mark.fill().equals(Palette.LIGHT.caution()))
                .singleElement()
                .satisfies(mark -> assertThat(
                                ((Shape.Polygon) mark).corners().get(0).x())
                        .isCloseTo(at(15, 0).x(), within(2.0)));
    }

    @Test
    void aPointStandsForThePlaceBetweenTheStopsBesideIt() {
        assertThat(timeline.placesAt("c", at(40, 0))).containsExactly(Move.to("c", "1", 1));
        assertThat(timeline.placesAt("a", at(70, 0))).containsExactly(Move.to("a", "1", 1));
        assertThat(timeline.placesAt("a", at(70, 2))).containsExactly(Move.to("a", "3", 0));
        assertThat(timeline.placesAt("c", new Point(20, at(0, 0).y()))).hasSize(3);
        assertThat(timeline.placesAt("c", at(40, 3))).isEmpty();
    }

    @Test
    void theArrowsWalkAlongARouteAndToTheNearestStopOfTheNext() {
        timeline.click(at(15, 0));
        timeline.step(0, 1);
        assertThat(selection.stop().getValue()).contains("c");
        timeline.step(0, -1);
        assertThat(selection.stop().getValue()).contains("b");
        timeline.step(-1, 0);
        assertThat(selection.stop().getValue()).contains("a");
    }

    @Test
    void aStopSelectedElsewhereIsBroughtIntoSight() {
        timeline.zoom(8, at(0, 0).x());
        selection.pickStop("c");
        timeline.draw(800, 60);
        assertThat(at(100, 1).x()).isBetween(timeline.layout().left(), 800.0);
        assertThat(at(100, 1).y()).isBetween(TimelineLayout.AXIS, 60.0);
    }

    @Test
    void aRowShowsABreakThatSplitsALegAReloadAndAVisitAsOneBlock() {
        fixture.open(Scenario.of(TwoTripDay.problem()));
        fixture.solve(TwoTripDay.PLAN);
        timeline.draw(800, 200);

        assertThat(hasBox(490, 505, 12)).as("the hotel").isTrue();
        assertThat(hasBox(490, 495, 12)).as("its setup").isTrue();
        assertThat(hasBox(490, 505, 4)).as("its collection").isTrue();
        assertThat(hasBox(590, 600, 4)).as("a collection at the shop").isFalse();
        assertThat(hasBox(550, 555, 2) && hasBox(555, 585, 12) && hasBox(585, 590, 2))
                .as("drive, break, drive")
                .isTrue();
        assertThat(timeline.draw(800, 200))
                .filteredOn(Shape.Text.class::isInstance)
                .extracting(text -> ((Shape.Text) text).text())
                .containsOnlyOnce("1", "Marta · van")
                .doesNotContain("h1", "h2");
        assertThat(timeline.detailsAt(at(540, 0)).orElseThrow()).contains("Reload at", "08:50–09:10", "load 60 kg");
        assertThat(timeline.detailsAt(at(570, 0)).orElseThrow()).contains("Break of 30 min", "09:15–09:45");
        assertThat(timeline.detailsAt(at(497, 0)).orElseThrow())
                .contains("Deliver 30 kg", "Collect 8 kg", "stop 1 of 5", "One visit with h2");
    }
}
