package evenroute.ui.plan;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.model.Stop;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.work.SharedState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;

/** All that falls short in the selected plan, and all that looked suspicious in the file. */
public final class NoticesViewModel {
    /** One thing to know, and the stop or the vehicle that it is about. */
    record Notice(String kind, String text, Optional<String> stop, Optional<String> vehicle) {
        /** A stop that goes by courier is listed, but nothing is wrong with it. A doubt about the file is no fault of the plan. */
        boolean isWarning() {
            return !kind.equals(COURIER) && !kind.equals(IN_THE_FILE);
        }

        static Notice general(String kind, String text) {
            return new Notice(kind, text, Optional.empty(), Optional.empty());
        }
    }

    private static final String COURIER = "Courier";
    private static final String IN_THE_FILE = "In the file";

    private final SharedState state;
    private final LatestOnlyTask<Map<String, String>> reasons;

    public NoticesViewModel(SharedState state) {
        this.state = state;
        reasons = state.newTask();
        state.selection().plan().addListener((unused, before, after) -> explainUnserved());
    }

    List<ObservableValue<?>> inputs() {
        return List.of(state.open(), state.front(), state.selection().plan(), reasons.answer());
    }

    /** "Problems", "Problems (3)", or with only doubts about the file "Problems (2 notes)". */
    public ObservableValue<String> title() {
        return Bindings.createStringBinding(
                () -> {
                    long count = notices().stream().filter(Notice::isWarning).count();
                    int doubts = state.open()
                            .getValue()
                            .map(open -> open.scenario().warnings().size())
                            .orElse(0);
                    return "Problems"
                            + (count > 0
                                    ? " (" + count + ")"
                                    : doubts > 0 ? " (" + Figures.count(doubts, "note") + ")" : "");
                },
                state.open(),
                state.front(),
                state.selection().plan());
    }

    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        state.selection().judged().ifPresent(plan -> addNotices(plan, notices));
        state.open().getValue().stream()
                .flatMap(open -> open.scenario().warnings().stream())
                .forEach(warning -> notices.add(Notice.general(IN_THE_FILE, warning)));
        return notices;
    }

    String hint() {
        return state.selection().judged().isPresent()
                ? "This plan serves every stop, keeps every rule and meets every tolerance."
                : "Press Plan routes, and orders that are not planned and broken rules are listed here.";
    }

    void pick(Notice notice) {
        notice.stop()
                .ifPresentOrElse(
                        state.selection()::pickStop, () -> state.selection().pickRoute(notice.vehicle()));
    }

    private void addNotices(JudgedPlan plan, List<Notice> notices) {
        for (Violation broken : plan.violations()) {
            Optional<String> stop =
                    Optional.ofNullable(broken.stop()).filter(id -> broken.rule() != Violation.Rule.UNKNOWN_STOP);
            notices.add(new Notice("Broken rule", broken.message(), stop, Optional.of(broken.vehicle())));
        }
        for (Violation flag : plan.flags()) {
            notices.add(new Notice(
                    "Done or locked", flag.message(), Optional.ofNullable(flag.stop()), Optional.of(flag.vehicle())));
        }
        Map<String, String> known = reasons.answer().getValue().orElse(Map.of());
        Goal shown = state.front().getValue().goal();
        for (Stop stop : plan.missed(shown)) {
            String text =
                    "Stop " + Wording.of(stop.place()) + ": " + known.getOrDefault(stop.id(), "finding the reason…");
            notices.add(new Notice("Not planned", text, Optional.of(stop.id()), Optional.empty()));
        }
        Wording.missedTolerances(plan, state.goal(), state.figures())
                .forEach(text -> notices.add(Notice.general("Tolerance", text)));
        for (Stop stop : CourierStops.of(plan, shown).stops()) {
            String text =
                    "Stop " + Wording.of(stop.place()) + ": " + Wording.leftToCourier(stop, state.figures(), known);
            notices.add(new Notice(COURIER, text, Optional.of(stop.id()), Optional.empty()));
        }
    }

    private void explainUnserved() {
        reasons.forget();
        state.selection().judged().filter(plan -> !plan.unserved().isEmpty()).ifPresent(plan -> {
            Judge judge = state.open().getValue().orElseThrow().judge();
            reasons.ask(() -> UnservedReasons.of(judge, plan));
        });
    }
}
