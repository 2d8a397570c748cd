package evenroute.ui.drivers;

import evenroute.evaluation.JudgedPlan;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.ui.state.work.SharedState;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** The orders on no route of the selected plan. With no plan, that is all of them. */
final class UnplannedViewModel {
    private final SharedState state;

    UnplannedViewModel(SharedState state) {
        this.state = state;
    }

    List<ObservableValue<?>> inputs() {
        return List.of(state.open(), state.selection().plan(), state.selection().stop());
    }

    boolean hasPlan() {
        return state.selection().judged().isPresent();
    }

    List<Stop> orders() {
        return state.selection()
                .judged()
                .map(JudgedPlan::unserved)
                .or(() -> state.problem().map(Problem::stops))
                .orElse(List.of());
    }

    /** Whether the plan falls short by any. One that goes by courier is no shortfall. */
    boolean isWarning() {
        return missed() > 0;
    }

    /** "3 not planned · 1 by courier". */
    String title() {
        int byCourier = hasPlan() ? orders().size() - missed() : 0;
        int left = orders().size() - byCourier;
        return orders().isEmpty()
                ? "Every order is planned"
                : Wording.joined(
                        left == 0 ? "" : left + " not planned", byCourier == 0 ? "" : byCourier + " by courier");
    }

    String nameOf(Stop order) {
        boolean byCourier = hasPlan()
                && goal().leavesToCourier(order, state.problem().orElseThrow().pins());
        return Wording.joined(order.place().name(), order.id(), byCourier ? "courier" : "");
    }

    boolean isSelected(Stop order) {
        return state.selection().stop().getValue().equals(Optional.of(order.id()));
    }

    void pick(Stop order) {
        state.selection().pickStop(order.id());
    }

    private int missed() {
        return state.selection()
                .judged()
                .map(plan -> plan.missed(goal()).size())
                .orElse(0);
    }

    private Goal goal() {
        return state.front().getValue().goal();
    }
}
