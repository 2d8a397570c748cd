package evenroute.ui.front;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Plan;
import evenroute.ui.state.PlanMetric;
import evenroute.ui.state.async.Memo;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;

/** Every plan that can be picked: the shown run's, the baselines, the edited and the shortlisted. Immutable. */
final class PlanList {
    /**
     * One plan. The run's are numbered as an export numbers them.
     *
     * @param number its place in the list, from 1
     * @param standing what sort of plan it is, such as "recommended"; may be empty
     * @param shortlistedAs its name on the shortlist, if it is there
     */
    record Entry(int number, ShownPlan shown, String standing, Optional<String> shortlistedAs) {
        JudgedPlan judged() {
            return shown.judged();
        }

        String name() {
            return shown.name().isEmpty() ? shortlistedAs.orElse("Plan " + number) : shown.name();
        }
    }

    private final Front front;
    private final List<ShownPlan> shortlist;
    private final List<Entry> entries = new ArrayList<>();
    private final Optional<JudgedPlan> recommended;

    private final Optional<JudgedPlan> answer;
    private final Optional<Plan> start;
    private final List<PlanMetric> quantities;
    private final String whyFew;

    private PlanList(SharedState state, Runner runner) {
        front = state.front().getValue();
        start = state.shownRun().getValue().flatMap(runner::startOf);
        quantities = state.problem()
                .map(problem -> PlanMetric.offered(problem, front.goal(), start))
                .orElse(List.of());
        whyFew = state.shownRun()
                .getValue()
                .flatMap(run -> state.problem().map(day -> FewPlans.why(run, day)))
                .orElse("");
        shortlist = state.picked().shortlist().getValue();
        recommended = front.isEmpty() ? Optional.empty() : Optional.of(front.recommended());
        answer = state.shownRun().getValue().flatMap(run -> run.progress().answer());
        front.plans().forEach(plan -> add(ShownPlan.found(plan), standingOnTheFront(plan)));
        front.outsideTolerances().forEach(plan -> add(ShownPlan.found(plan), "outside tolerance"));
        answer.filter(own -> !front.allPlans().contains(own))
                .flatMap(own -> state.shownRun().getValue())
                .flatMap(run -> run.progress().trace().lastPhase())
                .ifPresent(last -> add(ShownPlan.after(last), ""));
        state.baselines().forEach(plan -> add(plan, "baseline"));
        state.picked().edited().getValue().forEach(plan -> add(plan, "your edit"));
        // A plan with two names on the shortlist is listed under each.
        shortlist.stream()
                .filter(plan ->
                        entries.stream().noneMatch(entry -> entry.shortlistedAs.equals(Optional.of(plan.name()))))
                .forEach(plan -> entries.add(new Entry(entries.size() + 1, plan, "", Optional.of(plan.name()))));
    }

    /** Gives the list as it is now. That is made anew only when one of its {@link #sources} has changed. */
    static Supplier<PlanList> of(SharedState state, Runner runner) {
        Memo<PlanList> memo = new Memo<>();
        return () -> memo.get(
                sources(state).stream().map(ObservableValue::getValue).toList(), () -> new PlanList(state, runner));
    }

    static List<ObservableValue<?>> sources(SharedState state) {
        return List.of(
                state.open(),
                state.shownRun(),
                state.front(),
                state.picked().shortlist(),
                state.picked().edited());
    }

    Front front() {
        return front;
    }

    Optional<JudgedPlan> recommended() {
        return recommended;
    }

    /** What the method's paper would report. */
    Optional<JudgedPlan> answer() {
        return answer;
    }

    /** The plan that the run started from, to count moved stops against. */
    Optional<Plan> start() {
        return start;
    }

    List<PlanMetric> quantities() {
        return quantities;
    }

    String whyFew() {
        return whyFew;
    }

    List<Entry> entries() {
        return entries;
    }

    /** The plan's own entry, or else one with the same routes. */
    Optional<Entry> entryOf(ShownPlan plan) {
        return first(entry -> entry.shown.equals(plan))
                .or(() -> first(entry -> entry.judged().equals(plan.judged())));
    }

    private Optional<Entry> first(Predicate<Entry> test) {
        return entries.stream().filter(test).findFirst();
    }

    private String standingOnTheFront(JudgedPlan plan) {
        if (front.levelsDown(plan)) {
            return "levels down";
        }
        if (!front.meetsTolerances()) {
            return "closest to the tolerances";
        }
        return recommended.equals(Optional.of(plan)) ? "recommended" : "";
    }

    private void add(ShownPlan plan, String standing) {
        Optional<String> name = shortlist.stream()
                .filter(listed -> listed.judged().equals(plan.judged()))
                .map(ShownPlan::name)
                .findFirst();
        entries.add(new Entry(entries.size() + 1, plan, marked(standing, plan), name));
    }

    private String marked(String standing, ShownPlan plan) {
        boolean isAnswer = answer.equals(Optional.of(plan.judged()));
        return isAnswer ? standing + (standing.isEmpty() ? "" : ", ") + "the method's answer" : standing;
    }
}
