package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Baseline;
import evenroute.model.Place;
import evenroute.model.Scenario;
import evenroute.model.Vehicle;
import evenroute.testing.NamedDrivers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Drives the list of drivers, the plan cards and the forms. Anna drives to a and b, Bernat to c and d, and Carla is spare. */
class DriversWindowTest extends AdjustGestures {
    @Override
    Scenario day() {
        return NamedDrivers.DAY.withBaselines(
                List.of(new Baseline("Today", NamedDrivers.plan("a b", "c d"), Map.of())));
    }

    @Test
    void aStopIsDraggedToAnotherDriverAndOffItsRoute() {
        clickOn(onDriversRow(0, 0.5));
        // Anna, her start, a, b and her return; then Bernat and Carla.
        dragOver(onDriversRow(3, 0.5), onDriversRow(2, 0.2), "Anna Roig · A1, first");
        release(MouseButton.PRIMARY);
        waitUntil(() -> plan().equals(NamedDrivers.plan("b a", "c d")));

        dragOver(onDriversRow(3, 0.5), onDriversRow(6, 0.5), "Carla Pons · C3, alone");
        release(MouseButton.PRIMARY);
        waitUntil(() -> plan().equals(NamedDrivers.plan("b", "c d", "a")));

        dragOver(onDriversRow(2, 0.5), point("#unplanned").query(), "Not planned");
        release(MouseButton.PRIMARY);
        waitUntil(() -> textOf("#unplanned").equals("1 not planned"));
    }

    @Test
    void aDriverIsTakenOffByAClickAndPutBackByTheKeys() {
        waitForAFrame();
        clickOn(onWindow(() -> cellAt(1).orElseThrow().lookup(".check-box")));
        waitUntil(() -> textOf("#unplanned").equals("2 not planned"));
        assertThat(onWindow(() -> state.problem().orElseThrow().vehicles()))
                .extracting(Vehicle::id)
                .containsExactly("A1", "C3");

        clickOn(onDriversRow(1, 0.5)).type(KeyCode.SPACE);

        waitUntil(() -> state.problem().orElseThrow().vehicles().size() == 3);
    }

    @Test
    void theCardsSelectTheirPlans() {
        clickOn("#solve");
        waitUntil(() -> state.status().get().startsWith("Planned")
                && !lookup("#choose-least").query().isDisabled());

        clickOn("#choose-fairest");
        waitUntil(() ->
                plan().equals(state.front().getValue().fairestWorthHaving().plan()));
        clickOn("#choose-least");

        // One van drives out to d and back.
        waitUntil(() -> textOf(".plan-summary").startsWith("200 km · 1 vehicle"));
        assertThat(onWindow(() -> textOf("#choose-least .choice-total"))).isEqualTo("200 km");
    }

    @Test
    void formsChangeAVehicleADepotAndAnOrderAndNameAWrongField() {
        clickOn("#lists").clickOn("#vehicles-tab");
        waitUntil(() -> isOnShow("#field-driver"));
        clickOn(onRow("#vehicles", 1, 0.5));
        waitUntil(() -> textOf("#vehicles-form-title").equals("Bernat Sol"));
        doubleClickOn("#field-capacity").write("x").type(KeyCode.ENTER);
        waitUntil(() -> textOf("#vehicles-error").startsWith("Vehicles, row 2, column \"Capacity\""));
        doubleClickOn("#field-capacity").write("7").clickOn(onRow("#vehicles", 0, 0.5));
        waitUntil(() -> state.problem().orElseThrow().vehicles().stream()
                .map(van -> van.capacity(0))
                .toList()
                .equals(List.of(4.0, 7.0, 4.0)));

        clickOn("#depots-tab");
        waitUntil(() -> isOnShow("#depots-form #field-name"));
        clickOn("#field-name").write("Yard").type(KeyCode.TAB);
        waitUntil(() ->
                state.problem().orElseThrow().depots().get(0).place().name().equals("Yard"));

        clickOn("#stops-tab").clickOn("#stops-form-new").write("e\t\t\t5\t5\t");
        waitUntil(() -> state.problem().orElseThrow().stops().size() == 5);
        assertThat(onWindow(() -> state.problem().orElseThrow().stops().get(4).place()))
                .isEqualTo(Place.at("e", 5, 5));
    }

    @Test
    void keysTypedOverACellWithinOneFrameAreAllKept() {
        clickOn("#lists");
        waitUntil(() -> isOnShow("#stops"));
        clickOn(onRow("#stops", 0, 0.5)).type(KeyCode.RIGHT);

        interact(() -> {
            Scene scene = table("#stops").getScene();
            for (String letter : List.of("0", "9", ":", "3", "5")) {
                Event.fireEvent(
                        scene.getFocusOwner(),
                        new KeyEvent(KeyEvent.KEY_TYPED, letter, "", KeyCode.UNDEFINED, false, false, false, false));
            }
        });
        type(KeyCode.ENTER);

        waitUntil(() ->
                !state.problem().orElseThrow().stops().get(0).place().name().isEmpty());
        assertThat(onWindow(() ->
                        state.problem().orElseThrow().stops().get(0).place().name()))
                .isEqualTo("09:35");
    }

    private Optional<ListCell<?>> cellAt(int index) {
        return lookup("#drivers .list-cell").<ListCell<?>>queryAll().stream()
                .filter(cell -> cell.getIndex() == index && cell.isVisible() && !cell.isEmpty())
                .findFirst();
    }

    private Point2D onDriversRow(int index, double share) {
        waitForAFrame();
        waitUntil(() -> cellAt(index)
                .filter(cell -> !cell.getScene().getRoot().isNeedsLayout())
                .isPresent());
        return onWindow(() -> cellAt(index)
                .map(cell -> cell.localToScreen(150, share * cell.getHeight()))
                .orElseThrow());
    }
}
