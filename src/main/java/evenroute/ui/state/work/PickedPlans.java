package evenroute.ui.state.work;

import evenroute.evaluation.internal.judge.Judge;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.Picks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The shortlist and the dispatcher's own plans, always judged for the problem as it is now. */
public final class PickedPlans {
    private final ObjectProperty<Picks> picks = new SimpleObjectProperty<>(Picks.NONE);
    private final ObjectProperty<List<ShownPlan>> shortlist = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<ShownPlan>> edited = new SimpleObjectProperty<>(List.of());
    private Optional<Judge> judge = Optional.empty();

    public PickedPlans() {}

    public ObservableValue<Picks> picks() {
        return picks;
    }

    public ObservableValue<List<ShownPlan>> shortlist() {
        return shortlist;
    }

    public ObservableValue<List<ShownPlan>> edited() {
        return edited;
    }

    /** One call is one step to undo. */
    public void change(UnaryOperator<Picks> change) {
        show(change.apply(picks.get()), shortlist.get(), edited.get());
    }

    /** For a problem that was opened or changed. */
    public void replace(Judge newJudge, Picks newPicks) {
        judge = Optional.of(newJudge);
        show(newPicks, List.of(), List.of());
    }

    private void show(Picks next, List<ShownPlan> knownShortlist, List<ShownPlan> knownEdited) {
        shortlist.set(judged(next.shortlist(), ShownPlan.Kind.SHORTLISTED, knownShortlist));
        edited.set(judged(next.edited(), ShownPlan.Kind.EDITED, knownEdited));
        picks.set(next);
    }

    private List<ShownPlan> judged(List<NamedPlan> plans, ShownPlan.Kind kind, List<ShownPlan> known) {
        return plans.stream()
                .map(named -> new ShownPlan(
                        kind,
                        named.name(),
                        known.stream()
                                .map(ShownPlan::judged)
                                .filter(earlier -> earlier.plan().equals(named.plan()))
                                .findFirst()
                                .orElseGet(() -> judge.orElseThrow().judge(named.plan())),
                        Map.of()))
                .toList();
    }
}
