package evenroute.ui.underway;

import evenroute.app.underway.Briefing;
import evenroute.app.underway.DayUnderWay;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.model.DayProgress;
import evenroute.model.HeldPlan;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Sends plans out, and keeps what their drivers and customers must be told. */
final class Sending {
    /** Once a plan is held it differs from nothing, so its messages are kept from before. */
    private record Sent(HeldPlan plan, Briefing briefing) {}

    private final SharedState state;
    private final Loader loader;
    private final DayNews news;
    private final ObjectProperty<List<Sent>> sent = new SimpleObjectProperty<>(List.of());

    Sending(SharedState state, Loader loader, DayNews news) {
        this.state = state;
        this.loader = loader;
        this.news = news;
    }

    /**
     * Makes the selected plan the one that the drivers hold.
     *
     * @param mayGo has the last word on the plan
     * @param tell gets the messages, if there are any
     */
    void sendOut(Predicate<JudgedPlan> mayGo, Consumer<Briefing> tell) {
        loader.whenSettled(() -> state.selection().judged().filter(mayGo).ifPresent(plan -> {
            boolean isFirst = state.held().isEmpty();
            Briefing briefing = briefingOf(plan);
            loader.edit("send the plan out", day -> day.withProblem(DayUnderWay.sendOut(day.problem(), plan)), () -> {
                news.showHeld();
                state.status()
                        .set(
                                isFirst
                                        ? "The day is under way · set the time whenever there is news"
                                        : "Sent out, with "
                                                + (plan.changes() == 0
                                                        ? "no change"
                                                        : Figures.count(plan.changes(), "change")));
                if (!briefing.notes().isEmpty()) {
                    Sent newest = new Sent(heldPlan().orElseThrow(), briefing);
                    sent.set(Stream.concat(Stream.of(newest), sent.get().stream())
                            .toList());
                    tell.accept(briefing);
                }
            });
        }));
    }

    /** What sending the selected plan would change. It stays selected, whatever a run finds meanwhile. */
    Briefing preview() {
        ShownPlan shown = state.selection().plan().getValue().orElseThrow();
        state.selection().pick(shown);
        return briefingOf(shown.judged());
    }

    /** The messages that went with the plan that the drivers hold. */
    Optional<Briefing> lastSent() {
        return heldPlan()
                .flatMap(held -> sent.get().stream()
                        .filter(each -> each.plan().equals(held))
                        .findFirst())
                .map(Sent::briefing);
    }

    ObservableValue<?> changed() {
        return sent;
    }

    private Optional<HeldPlan> heldPlan() {
        return news.progress().flatMap(DayProgress::held);
    }

    private Briefing briefingOf(JudgedPlan plan) {
        return Briefing.of(state.open().getValue().orElseThrow().judge(), plan);
    }
}
