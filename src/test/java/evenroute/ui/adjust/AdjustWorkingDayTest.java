package evenroute.ui.adjust;

import static evenroute.testing.DayToAdjust.TODAY;
import static evenroute.testing.DayToAdjust.plan;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.moves.Move;
import evenroute.evaluation.internal.moves.Reloads;
import evenroute.model.Scenario;
import evenroute.testing.DayToAdjust;
import evenroute.testing.WorkbenchFixture;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AdjustWorkingDayTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final AdjustViewModels model = new AdjustViewModels(fixture.state, fixture.loader, fixture.runner);

    @BeforeEach
    void openTheDay() {
        fixture.open(DayToAdjust.scenario());
        fixture.pick(TODAY);
    }

    private void select(String stop) {
        fixture.state.selection().pickStop(stop);
    }

    @Test
    void theCardNamesTheWholeVisitAndItsCostInMoney() {
        model.drag().begin("h2");
        model.drag().over(List.of(Move.to("h2", "3", 0)));

        DragViewModel.Card card = model.drag().card().orElseThrow();
        assertThat(card.title()).isEqualTo("The visit of stops h1, h2 → Vehicle 3, alone");
        assertThat(card.cost()).contains("+€20", "+40 km");
    }

    @Test
    void aReloadByHandIsOneStepOfUndo() {
        select("b");
        model.mover().removeReload();
        assertThat(fixture.selected()).isEqualTo(plan("a b", "h1 h2 p q"));
        assertThat(fixture.state.status().get()).startsWith("Removed a reload").contains("−€20");

        select("p");
        model.mover().addReload(Reloads.Side.BEFORE, Optional.empty());
        assertThat(fixture.selected()).isEqualTo(plan("a b", "h1 h2 0 p q"));

        fixture.loader.undo();
        assertThat(fixture.selected()).isEqualTo(plan("a b", "h1 h2 p q"));
        fixture.loader.undo();
        assertThat(fixture.selected()).isEqualTo(TODAY);
    }

    @Test
    void aPinTakesTheWholeRequest() {
        select("q");
        model.pinEditor.pinTo("3");

        assertThat(model.pinEditor.pins().vehicleByStop()).isEqualTo(Map.of("p", "3", "q", "3"));
        assertThat(fixture.selected()).isEqualTo(plan("a 0 b", "h1 h2", "p q"));
        model.pinEditor.togglePin();
        assertThat(model.pinEditor.pins().isEmpty()).isTrue();
    }

    @Test
    void aLockKeepsItsReloadSoThatRemovingItBreaksTheLock() {
        select("b");
        model.pinEditor.toggleLock();
        assertThat(fixture.state.selection().judged().orElseThrow().isValid()).isTrue();

        model.mover().removeReload();

        assertThat(fixture.state.selection().judged().orElseThrow().violations())
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.LOCK);
    }

    @Test
    void aLockUpToAPickupGoesOnToItsDelivery() {
        select("p");
        model.pinEditor.lockFirstStops();

        assertThat(model.pinEditor.pins().lockOf("2").orElseThrow().stops()).containsExactly("h1", "h2", "p", "q");
    }

    @Test
    void cancellingTakesBothEndsOfAShipmentButOneLineOfAVisit() {
        select("q");
        model.replanner.cancelStop();
        select("h1");
        model.replanner.cancelStop();
        assertThat(fixture.selected()).isEqualTo(plan("a 0 b", "h2"));

        fixture.loader.undo();
        fixture.loader.undo();

        assertThat(fixture.selected()).isEqualTo(TODAY);
        assertThat(fixture.state.problem().orElseThrow().shipments()).hasSize(1);
    }

    @Test
    void theOthersKeepTheirReloadsWhenADriverIsOff() {
        model.replanner.takeOff("2");

        assertThat(fixture.selected()).isEqualTo(plan("a 0 b"));
        assertThat(fixture.state.selection().judged().orElseThrow().isValid()).isTrue();
    }

    @Test
    void moneyInNoCurrencyIsCalledCost() {
        fixture.open(Scenario.of(DayToAdjust.with(DayToAdjust.VAN).withCurrency("")));
        fixture.pick(TODAY);
        select("b");

        model.mover().removeReload();

        assertThat(fixture.state.status().get()).contains("cost −20");
    }
}
