package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Scenario;
import evenroute.testing.DayToAdjust;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Moves visits, shipments and reloads of {@link DayToAdjust} through the real controls. */
class AdjustWorkingDayWindowTest extends AdjustGestures {
    @Override
    Scenario day() {
        return DayToAdjust.scenario();
    }

    @Test
    void aVisitIsDroppedOnEitherSideOfAReloadOnTheTimeline() {
        // Van 1 is at a at 30, reloads from 60 to 70, and is at b at 120.
        dragOver(onTimeline(1, 30), onTimeline(0, 50), "Vehicle 1, after a");
        assertThat(onWindow(this::card)).contains("The visit of stops h1, h2", "+€20");
        moveTo(onTimeline(0, 90));
        waitUntil(() -> card().contains("Vehicle 1, first on trip 2"));
        release(MouseButton.PRIMARY);
        waitForPlan("a 0 h1 h2 b", "p q");
    }

    @Test
    void aShipmentIsDroppedOnALegOfTheSecondTripOnTheMap() {
        dragOver(onMap(-30, 40), onMap(15, 20), "The shipment from p to q → Vehicle 1");
        release(MouseButton.PRIMARY);
        waitForPlan("a 0 p q b", "h1 h2");
    }

    @Test
    void theScheduleTakesADropJustBelowAReload() {
        clickOn("#schedule-tab");
        // Van 1's rows are out, a, the reload, b and back. Row 7 is h2.
        dragOver(onRow("#schedule", 7, 0.5), onRow("#schedule", 2, 0.8), "Vehicle 1, first on trip 2");
        release(MouseButton.PRIMARY);
        waitForPlan("a 0 h1 h2 b", "p q");
    }

    @Test
    void theKeysRemoveAndAddAReloadAndUndoTakesEachBack() {
        clickOn(onMap(30, 40)).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.K);
        waitForPlan("a b", "h1 h2 p q");
        clickOn(onMap(-30, 40)).push(KeyCode.SHORTCUT, KeyCode.L);
        waitForPlan("a b", "h1 h2 0 p q");
        clickOn("Edit").clickOn("Undo add a reload");
        waitForPlan("a b", "h1 h2 p q");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        waitForPlan("a 0 b", "h1 h2 p q");
    }
}
