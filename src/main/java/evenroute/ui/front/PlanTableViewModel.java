package evenroute.ui.front;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.ui.state.PlanMetric;
import evenroute.ui.state.async.Memo;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** Every plan with all its figures. */
public final class PlanTableViewModel {
    /**
     * A row of the table. It holds the figures themselves, so one that was judged again differs from its old self.
     *
     * @param remarks its standing, and where it falls short
     * @param values by the words of their quantities
     */
    record Row(PlanList.Entry entry, String remarks, Map<String, Double> values) {}

    private final SharedState state;
    private final Supplier<PlanList> plans;
    private final Memo<List<Row>> rows = new Memo<>();

    public PlanTableViewModel(SharedState state, Runner runner) {
        this.state = state;
        plans = PlanList.of(state, runner);
    }

    List<ObservableValue<?>> inputs() {
        return Stream.concat(
                        PlanList.sources(state).stream(),
                        Stream.of(state.selection().plan()))
                .toList();
    }

    Figures figures() {
        return state.figures();
    }

    List<PlanMetric> columns() {
        return plans.get().quantities();
    }

    List<Row> rows() {
        PlanList list = plans.get();
        return rows.get(List.of(list), () -> {
            List<PlanMetric> columns = columns();
            return list.entries().stream()
                    .map(entry -> new Row(
                            entry,
                            remarksOn(entry, list.front().goal()),
                            columns.stream()
                                    .collect(Collectors.toMap(
                                            PlanMetric::words, column -> column.of(entry.judged(), figures())))))
                    .toList();
        });
    }

    Predicate<Row> isSelected() {
        int number = state.selection()
                .plan()
                .getValue()
                .flatMap(plans.get()::entryOf)
                .map(PlanList.Entry::number)
                .orElse(0);
        return row -> row.entry().number() == number;
    }

    /** A row may be a frame older than its plan. */
    void pick(Row row) {
        plans.get().entryOf(row.entry().shown()).map(PlanList.Entry::shown).ifPresent(state.selection()::pick);
    }

    private static String remarksOn(PlanList.Entry entry, Goal goal) {
        JudgedPlan plan = entry.judged();
        int missed = plan.missed(goal).size();
        int byCourier = plan.unserved().size() - missed;
        boolean isFound = entry.shown().kind() == ShownPlan.Kind.FOUND;
        return Wording.capital(Stream.of(
                        plan.isValid()
                                ? ""
                                : "breaks " + Figures.count(plan.violations().size(), "rule"),
                        missed == 0 ? "" : missed + " not planned",
                        entry.standing(),
                        byCourier == 0 ? "" : byCourier + " by courier",
                        entry.shortlistedAs().isPresent() ? "shortlisted" : "",
                        isFound || plan.missedTolerances(goal).isEmpty() ? "" : "outside tolerance")
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining(", ")));
    }
}
