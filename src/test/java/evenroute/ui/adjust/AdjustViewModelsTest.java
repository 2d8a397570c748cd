package evenroute.ui.adjust;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.edit.LateOrder;
import evenroute.evaluation.internal.moves.Move;
import evenroute.format.sheet.Finding;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.work.Selection;
import evenroute.ui.state.work.ShownPlan;
import evenroute.workspace.firm.Customers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AdjustViewModelsTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final AdjustViewModels model = new AdjustViewModels(fixture.state, fixture.loader, fixture.runner);
    private final Selection selection = fixture.state.selection();

    @BeforeEach
    void selectAStop() {
        fixture.pick(MIDDLE);
        selection.pickStop("b");
    }

    private List<String> ownPlans() {
        return fixture.state.picked().edited().getValue().stream()
                .map(ShownPlan::name)
                .toList();
    }

    @Test
    void aDragTellsItsCostAndIsOneStep() {
        model.drag().begin("b");
        model.drag().over(List.of(Move.to("b", "3", 0)));
        assertThat(model.drag().card())
                .contains(new DragViewModel.Card(
                        "Stop b → Vehicle 3, alone", "+20 km · work gap +20 min, to 3 h 00 · one more vehicle", ""));
        model.drag().over(List.of(Move.to("b", "2", 1), Move.to("b", "2", 0)));
        assertThat(fixture.selected()).isEqualTo(MIDDLE);

        model.drag().drop();
        assertThat(fixture.selected()).isEqualTo(SHORT);
        assertThat(ownPlans()).containsExactly("Adjusted 1");

        fixture.loader.undo();
        assertThat(fixture.selected()).isEqualTo(MIDDLE);
        assertThat(ownPlans()).isEmpty();
        assertThat(fixture.state.history().toUndo().getValue()).isEmpty();
    }

    @Test
    void aMoveThatBreaksARuleIsWarnedOfAndAllowed() {
        fixture.pick(SHORT);
        model.drag().begin("a");
        model.drag().over(List.of(Move.to("a", "2", 0)));
        assertThat(model.drag().card().orElseThrow().faults())
                .isEqualTo("Vehicle 2 carries 4, 1 more than its capacity of 3.");
        model.drag().drop();
        assertThat(selection.judged().orElseThrow().isValid()).isFalse();
    }

    @Test
    void aToleranceThatWouldBeLostIsNamed() {
        fixture.tolerate(Resource.LOAD, 1);
        model.drag().begin("b");
        model.drag().over(List.of(Move.to("b", "2", 0)));
        assertThat(model.drag().card().orElseThrow().faults())
                .isEqualTo("The load gap of 2 is over the tolerance of 1.");
    }

    @Test
    void aDropWhereTheStopIsOrOnNothingChangesNothing() {
        for (List<Move> places : List.of(List.of(Move.to("b", "1", 1)), List.<Move>of())) {
            model.drag().begin("b");
            model.drag().over(places);
            model.drag().drop();
        }
        assertThat(ownPlans()).isEmpty();
    }

    @Test
    void aRunDoesNotChangeThePlanUnderADrag() {
        fixture.usual.afterSnapshot = number -> {
            if (number == 1) {
                model.drag().begin("b");
            }
        };
        fixture.solve(MIDDLE, FAIR, SHORT);
        assertThat(fixture.selected()).isEqualTo(MIDDLE);
        assertThat(model.drag().stop().getValue()).contains("b");
    }

    @Test
    void laterMovesChangeTheSameCopyAndStopAtTheEnds() {
        model.mover().shift(1);
        model.mover().passOn(-1);
        assertThat(ownPlans()).isEmpty();

        model.mover().shift(-1);
        assertThat(fixture.selected()).isEqualTo(SmallProblems.plan("b a", "c d"));
        model.mover().leaveUnserved();
        assertThat(fixture.selected()).isEqualTo(SmallProblems.plan("a", "c d"));
        model.mover().giveTo("2");
        assertThat(fixture.selected()).isEqualTo(SHORT);
        assertThat(ownPlans()).containsExactly("Adjusted 1");

        model.mover().discardOwnPlan();
        assertThat(ownPlans()).isEmpty();
        fixture.loader.undo();
        assertThat(model.mover().ownPlan()).contains("Adjusted 1");
    }

    @Test
    void otherPlacesFollowTheSelectionAndAnEdit() {
        model.otherPlaces.open().set(true);
        assertThat(model.otherPlaces.places().get(0).extraDistance()).isEqualTo(-20);

        selection.pickStop("a");
        model.replanner.cancelStop();
        assertThat(model.otherPlaces.places()).isEmpty();
        selection.pickStop("b");
        assertThat(model.otherPlaces.places().get(0).extraDistance()).isEqualTo(-40);
    }

    @Test
    void pinningToAnotherVehicleMovesTheStopInTheSameStep() {
        model.pinEditor.pinTo("2");
        assertThat(fixture.selected()).isEqualTo(SHORT);
        assertThat(model.pinEditor.pins()).isEqualTo(Pins.NONE.withPin("b", "2"));

        fixture.loader.undo();
        assertThat(fixture.selected()).isEqualTo(MIDDLE);
        assertThat(model.pinEditor.pins()).isEqualTo(Pins.NONE);
    }

    @Test
    void plansThatBreakANewLockAreNoLongerOffered() {
        fixture.solve(SHORT, MIDDLE, FAIR);
        fixture.pick(MIDDLE);
        selection.pickStop("a");
        model.pinEditor.lockFirstStops();
        assertThat(fixture.front()).containsExactly(SHORT, MIDDLE, FAIR);

        model.pinEditor.toggleLock();
        model.pinEditor.toggleLock();
        assertThat(fixture.front()).containsExactly(MIDDLE);

        model.pinEditor.pinTo("2");
        assertThat(fixture.errors).singleElement().asString().contains("vehicle 1 is locked");
    }

    @Test
    void anAbsentDriversStopsBecomeUnservedAndALateOrderKeepsThemOff() {
        model.replanner.takeOff("1");
        assertThat(fixture.selected().routes()).containsExactly(new Route("2", List.of("c", "d")));
        assertThat(selection.judged().orElseThrow().isValid()).isTrue();

        LateOrder form = new LateOrder(fixture.state.problem().orElseThrow(), Customers.NONE);
        List<Finding> refusals = new ArrayList<>();
        model.replanner.addOrder(form, form.suggestion(Optional.empty()), () -> {}, refusals::add);
        model.replanner.addOrder(form, form.suggestion(Optional.of(new Position(50, 0))), () -> {}, refusals::add);
        assertThat(refusals)
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("no position");
        assertThat(selection.judged().orElseThrow().unserved())
                .extracting(Stop::id)
                .containsExactly("a", "b", "late-1");
        assertThat(fixture.state.problem().orElseThrow().vehicles())
                .extracting(Vehicle::id)
                .containsExactly("2", "3", "4");

        fixture.loader.undo();
        fixture.loader.undo();
        assertThat(fixture.state.problem()).contains(WorkbenchFixture.LINE.problem());
        assertThat(fixture.selected()).isEqualTo(MIDDLE);
    }

    @Test
    void withoutTheChoiceOfFewMovesDriversStillKeepTheRoutesMostLikeTheirs() {
        model.replanner.fewMoves().set(false);
        fixture.usual.plans = List.of(SmallProblems.plan("b c d", "a"));
        model.replanner.solveAgain();

        assertThat(fixture.usual.requests.get(0).goal().hasAnchor()).isFalse();
        assertThat(fixture.usual.requests.get(0).earlierPlans()).contains(MIDDLE);
        assertThat(fixture.selected()).isEqualTo(SHORT);
        assertThat(model.replanner.moved().orElseThrow()).extracting(Stop::id).containsExactly("b");

        fixture.solve(SHORT);
        assertThat(model.replanner.moved()).isEmpty();
    }

    @Test
    void aSearchPutsWholeMatchesFirstAndIgnoresCaseAndAccents() {
        StopSearch search = new StopSearch(Stream.of(
                        new Place("17", "Café Nord", "", null),
                        new Place("70", "", "Nordweg 2", null),
                        new Place("7", "", "", null))
                .map(Stop::at)
                .toList());
        assertThat(search.find("7")).extracting(Stop::id).containsExactly("7", "70", "17");
        assertThat(search.find(" CAFE")).extracting(Stop::id).containsExactly("17");
        assertThat(search.find("nord")).extracting(Stop::id).containsExactly("17", "70");
        assertThat(search.find(" ")).isEmpty();
    }

    @Test
    void twoDriversSwapRoutesInOneStepAndAnIdleOneCanTakeOver() {
        model.mover().swapWith("2");
        assertThat(fixture.selected().vehicleByStop()).isEqualTo(Map.of("a", "2", "b", "2", "c", "1", "d", "1"));

        model.mover().swapWith("3");
        assertThat(fixture.selected().vehicleByStop()).isEqualTo(Map.of("a", "3", "b", "3", "c", "1", "d", "1"));

        fixture.loader.undo();
        fixture.loader.undo();
        assertThat(fixture.selected()).isEqualTo(MIDDLE);
    }
}
