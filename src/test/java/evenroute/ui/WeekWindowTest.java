package evenroute.ui;

import static evenroute.testing.WindowWaits.onWindow;
import static evenroute.testing.WindowWaits.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Baseline;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Units;
import evenroute.testing.NamedDrivers;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Anna drives 40 km, Bernat 200, and Carla has no route. */
class WeekWindowTest extends AdjustGestures {
    @Override
    Scenario day() {
        Problem day = NamedDrivers.DAY.problem();
        return Scenario.of(day.withUnits(Units.clockTimesOn(LocalDate.of(2027, 3, 1))
                        .withLoads(day.units().loads())))
                .withBaselines(List.of(new Baseline("Today", NamedDrivers.plan("a b", "c d"), Map.of())));
    }

    @Test
    void aPlanIsRecordedAndCorrectedInTheWeekTab() {
        clickOn("#week-tab");
        waitUntil(() -> isOnShow("#week-summary") && textOf("#week-summary").equals("Mon 1 Mar is not recorded yet"));

        clickOn("#record");
        waitUntil(() -> textOf("#week-summary").equals("Gap in work over the week: 3 h 20"));
        assertThat(onWindow(() -> lookup("#week").queryTableView().getItems().size()))
                .isEqualTo(4);

        clickOn("#week-correct").clickOn("#correct-2027-03-01-item");
        waitUntil(() -> isOnShow("#record-there-2"));
        clickOn("#record-there-2").clickOn("Keep the corrections");
        waitUntil(() -> textOf("#week-summary").equals("Gap in work over the week: 2 h 40"));
    }
}
