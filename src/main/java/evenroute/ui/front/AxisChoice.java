package evenroute.ui.front;

import evenroute.model.Goal;
import evenroute.ui.state.PlanMetric;
import evenroute.ui.state.TradeOffAxes;
import evenroute.ui.state.work.SharedState;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the user wants on the chart's axes. Where they have not chosen, or their choice is not on offer, it is the usual. */
final class AxisChoice {
    private final SharedState state;
    private final Supplier<PlanList> plans;
    private final ObjectProperty<Optional<PlanMetric>> across = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<PlanMetric>> up = new SimpleObjectProperty<>(Optional.empty());

    AxisChoice(SharedState state, Supplier<PlanList> plans) {
        this.plans = plans;
        this.state = state;
    }

    List<ObservableValue<?>> inputs() {
        return List.of(across, up);
    }

    List<PlanMetric> offered() {
        return plans.get().quantities();
    }

    TradeOffAxes axes() {
        TradeOffAxes usual = usual();
        PlanMetric x = across.getValue().filter(offered()::contains).orElse(usual.across());
        PlanMetric y = up.getValue().filter(offered()::contains).orElse(usual.up());
        return x.equals(y) ? usual : new TradeOffAxes(x, y, usual.figures());
    }

    boolean isUsual() {
        return axes().equals(usual());
    }

    /** Choosing what the other axis shows swaps the two. */
    void putAcross(PlanMetric chosen) {
        TradeOffAxes now = axes();
        use(chosen, chosen.equals(now.up()) ? now.across() : now.up());
    }

    void putUp(PlanMetric chosen) {
        TradeOffAxes now = axes();
        use(chosen.equals(now.across()) ? now.up() : now.across(), chosen);
    }

    void reset() {
        use(usual().across(), usual().up());
    }

    /** An axis that is left as usual goes on following the balance of the shown run. */
    private void use(PlanMetric x, PlanMetric y) {
        across.set(Optional.of(x).filter(chosen -> !chosen.equals(usual().across())));
        up.set(Optional.of(y).filter(chosen -> !chosen.equals(usual().up())));
    }

    private TradeOffAxes usual() {
        return TradeOffAxes.usual(goal(), state.figures());
    }

    private Goal goal() {
        return state.front().getValue().goal();
    }
}
