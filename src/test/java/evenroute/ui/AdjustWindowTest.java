package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Baseline;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.testing.SmallProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

/**
 * Adjusts a plan through the real controls. Van 1 drives a and b east of the depot, and van 2 drives c and d west of
 * it, each round a triangle of 30, 40 and 50 km. A van carries three stops.
 */
class AdjustWindowTest extends AdjustGestures {
    private static final Plan TODAY = SmallProblems.plan("a b", "c d");

    @Override
    Scenario day() {
        Problem problem = SmallProblems.problem(
                        SmallProblems.VAN.withCapacity(3),
                        3,
                        stop("a", "Abbey", 30, 0),
                        stop("b", "Bakery", 30, 40),
                        stop("c", "Castle", -30, 0),
                        stop("d", "Dairy", -30, 40))
                .withUnits(Units.METRIC);
        return new Scenario(problem, Map.of(), List.of(new Baseline("Today", TODAY, Map.of())), "", List.of());
    }

    private static Stop stop(String id, String name, double x, double y) {
        return Stop.at(new Place(id, name, "", new Position(x, y))).withDemand(1);
    }

    @Test
    void aDragOnTheTimelineShowsItsCostAndIsUndoneAndRedone() {
        // Van 1 falls from 120 to 60, and van 2 rises to 30 + 40 + 60 + 50.
        dragOver(onTimeline(0, 70), onTimeline(1, 100), "Vehicle 2, after d");
        assertThat(onWindow(this::card)).contains("±0 km", "work gap +2 h 00");
        release(MouseButton.PRIMARY);
        waitForPlan("a", "c d b");

        clickOn("Edit").clickOn("Undo move stop b");
        waitForPlan("a b", "c d");
        push(KeyCode.SHORTCUT, KeyCode.Y);
        waitForPlan("a", "c d b");

        dragOver(onTimeline(0, 30), onTimeline(2, 60), "Vehicle 3, alone");
        type(KeyCode.ESCAPE);
        release(MouseButton.PRIMARY);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        waitForPlan("a b", "c d");
    }

    @Test
    void aRuleBrokenOnTheMapStaysMarkedAndIsWarnedOfOnExport() throws IOException {
        dragOver(onMap(30, 40), onMap(-30, 20), "Vehicle 2, after c");
        release(MouseButton.PRIMARY);
        waitForPlan("a", "c b d");
        dragOver(onMap(30, 0), onMap(-15, 0), "1 more than its capacity of 3");
        release(MouseButton.PRIMARY);
        waitUntil(() -> state.status().get().endsWith("the plan breaks 1 rule"));

        chosen.file = folder.resolve("schedule.csv");
        clickOn("#export").clickOn("#export-plan-item");
        waitUntil(() -> textOf("#broken-rules").startsWith("Vehicle 2 carries 4"));
        assertThat(chosen.file).doesNotExist();
        clickOn("Export anyway");
        waitUntil(() -> state.status().get().startsWith("Exported"));
        assertThat(Files.readString(chosen.file)).contains("more than its capacity");
    }

    @Test
    void theScheduleTakesDropsFromItselfAndFromTheUnservedList() {
        clickOn("#schedule-tab");
        dragOver(onRow("#schedule", 2, 0.5), onRow("#schedule", 1, 0.2), "Vehicle 1, first");
        release(MouseButton.PRIMARY);
        waitForPlan("b a", "c d");

        askForMenu("#schedule", onRow("#schedule", 1, 0.5));
        waitUntil(() -> isOnShow("#unserve-item"));
        clickOn("#unserve-item");
        waitForPlan("a", "c d");
        clickOn("#drivers-tab");
        dragOver(onRow("#unserved", 0, 0.5), onRow("#schedule", 4, 0.8), "Vehicle 2, after c");
        release(MouseButton.PRIMARY);
        waitForPlan("a", "c b d");
    }

    @Test
    void theKeyboardFindsMovesPinsAndLocksAndTheStopsTabFollows() {
        push(KeyCode.SHORTCUT, KeyCode.F);
        write("bak");
        waitUntil(() -> textOf("#find-count").equals("1 of 1"));
        push(KeyCode.ALT, KeyCode.LEFT);
        waitForPlan("b a", "c d");

        push(KeyCode.SHORTCUT, KeyCode.J);
        waitUntil(() -> table("#places").getItems().size() == 3);
        type(KeyCode.DOWN, KeyCode.ENTER);
        waitUntil(() -> state.selection().vehicle().getValue().equals(Optional.of("2")));

        push(KeyCode.SHORTCUT, KeyCode.T);
        waitUntil(() -> state.problem().orElseThrow().pins().vehicleOf("b").equals(Optional.of("2")));
        push(KeyCode.SHORTCUT, KeyCode.U);
        waitUntil(() -> state.problem().orElseThrow().pins().lockOf("2").isPresent());

        clickOn("#lists");
        waitUntil(() -> table("#stops").getSelectionModel().getSelectedIndex() == 1);
    }

    @Test
    void aLateOrderACancellationAndASickDriverAreSolvedFromThePlan() {
        askForMenu("#map", onMap(0, 35));
        waitUntil(() -> isOnShow("#add-stop-item"));
        clickOn("#add-stop-item");
        waitUntil(() -> isOnShow("#order-5"));
        clickOn("#order-5").write("x").clickOn("Add the order");
        waitUntil(() -> textOf("#order-error").contains("not a number"));
        doubleClickOn("#order-5").write("1").clickOn("Add the order");
        waitUntil(() -> state.status().get().startsWith("Added stop late-1")
                && listWindows().size() == 1);

        clickOn(onMap(-30, 40)).clickOn("Adjust").clickOn("#cancel-stop-item");
        waitForPlan("a b", "c");
        clickOn("Adjust").clickOn("#driver-off-item");
        waitUntil(() -> isOnShow("Vehicle 1 · 2 stops"));
        clickOn("Vehicle 1 · 2 stops");
        clickOn("#drivers-tab");
        waitUntil(() -> table("#unserved").getItems().size() == 3);
        clickOn("#settings-tab");

        clickOn("#time-limit").write("0.5").clickOn("#solve-again");
        waitUntil(() ->
                state.status().get().startsWith("Planned") && textOf("#moved").equals("0 stops moved"));
        assertThat(onWindow(this::plan).vehicleByStop())
                .containsOnlyKeys("a", "b", "c", "late-1")
                .containsEntry("c", "2")
                .doesNotContainValue("1");
    }

    @Test
    void theMapTheTimelineTheBarsAndTheTablesShareOneSelection() {
        clickOn(onMap(-30, 40));
        waitUntil(() -> lookup("#timeline").query().getAccessibleText().contains("Dairy"));
        clickOn(onTimeline(0, 70)).clickOn("#schedule-tab");
        waitUntil(() -> table("#schedule").getSelectionModel().getSelectedIndex() == 2);
        clickOn(onRow("#schedule", 5, 0.5)).clickOn("#workload-tab").clickOn("#routes-page");
        waitUntil(() -> table("#routes").getSelectionModel().getSelectedIndex() == 1);

        clickOn("#bars-page");
        waitUntil(() -> isOnShow("#workload"));
        waitForAFrame();
        // Just left of the middle of the first of four panels is van 1's bar.
        clickOn(onWindow(() -> {
            Region bars = lookup("#workload").query();
            return bars.localToScreen(bars.getWidth() / 8 - 30, 0.7 * bars.getHeight());
        }));
        clickOn("#routes-page");
        waitUntil(() -> table("#routes").getSelectionModel().getSelectedIndex() == 0);
    }

    @Test
    void aPinAndALockFromTheMenuHoldInEveryPlanOffered() {
        clickOn(onMap(30, 40)).clickOn("Adjust").clickOn("#pin-to-item");
        waitUntil(() -> isOnShow("Vehicle 1 · 2 stops"));
        moveTo("Vehicle 1 · 2 stops").clickOn("Vehicle 2 · 2 stops");
        waitUntil(() -> plan().vehicleByStop().get("b").equals("2"));
        clickOn(onMap(30, 0)).clickOn("Adjust").clickOn("#lock-first-item");
        waitUntil(() -> state.status().get().equals("Locked the first stop of vehicle 1"));

        clickOn("#time-limit").write("0.5").clickOn("#solve");

        // Left to itself, the search would give the neighbours a and b to one van.
        waitUntil(() -> state.status().get().startsWith("Planned"));
        assertThat(onWindow(() -> state.front().getValue().allPlans()))
                .isNotEmpty()
                .allSatisfy(found -> {
                    assertThat(found.plan().vehicleByStop()).hasSize(4).containsEntry("b", "2");
                    assertThat(found.plan().routes())
                            .anyMatch(route ->
                                    route.vehicle().equals("1") && route.stops().indexOf("a") == 0);
                });
    }

    @Test
    void anEditedPlanIsOnTheFrontAndIsJudgedAgainWhenTheDayChanges() {
        clickOn(onMap(30, 40)).push(KeyCode.ALT, KeyCode.LEFT);
        waitUntil(() -> textOf(".plan-title").equals("Adjusted 1 · adjusted by hand") && isOnShow("Your edit"));

        // Without b, van 1 drives 60 km and not 120.
        clickOn("Adjust").clickOn("#cancel-stop-item");
        waitUntil(() -> textOf(".plan-summary").startsWith("180 km"));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        waitUntil(() -> textOf(".plan-summary").startsWith("240 km"));
        waitForPlan("b a", "c d");
    }

    @Test
    void aStopIsMovedOnTheMapWithShiftAndByTheKeysAndStaysOnItsRoute() {
        press(KeyCode.SHIFT).moveTo(onMap(30, 40)).press(MouseButton.PRIMARY).moveTo(onMap(-30, 20));
        waitUntil(() -> textOf("#map-prompt").startsWith("Click where stop b belongs"));
        release(MouseButton.PRIMARY).release(KeyCode.SHIFT);
        waitUntil(() -> state.status().get().equals("Moved stop b"));
        assertThat(onWindow(() -> positionOf(1).x())).isBetween(-31.0, -29.0);
        waitForPlan("a b", "c d");

        clickOn(onMap(30, 0)).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        waitUntil(() -> textOf("#map-prompt").startsWith("Click where stop a belongs"));
        push(KeyCode.UP).push(KeyCode.ENTER);
        waitUntil(() -> positionOf(0).y() > 0);
        assertThat(onWindow(() -> positionOf(0).x())).isEqualTo(30);
    }

    private Position positionOf(int stop) {
        return state.problem().orElseThrow().stops().get(stop).place().position();
    }
}
