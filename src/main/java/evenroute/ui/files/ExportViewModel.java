package evenroute.ui.files;

import evenroute.app.Exporting;
import evenroute.app.Preferences;
import evenroute.evaluation.Figures;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Keywords;
import evenroute.model.Scenario;
import evenroute.ui.state.OpenProblem;
import evenroute.ui.state.SharedState;
import evenroute.ui.state.ShownPlan;
import evenroute.ui.state.Words;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** Exports plans as they stand when the user asks, even if a run goes on while the dialog is open. */
public final class ExportViewModel {
    /** A plan that can be exported, under the name that the file gives it. */
    public record Offer(String name, String summary, JudgedPlan plan, boolean selected) {}

    private final SharedState state;
    private final FileChoosers choosers;
    private final Preferences preferences;

    public ExportViewModel(SharedState state, FileChoosers choosers, Preferences preferences) {
        this.state = state;
        this.choosers = choosers;
        this.preferences = preferences;
    }

    public ObservableValue<Boolean> hasPlan() {
        return state.selection().plan().map(Optional::isPresent);
    }

    public ObservableValue<Boolean> hasFront() {
        return state.front().map(front -> !front.isEmpty());
    }

    Optional<JudgedPlan> selectedPlan() {
        return state.selection().judged();
    }

    public void exportSelectedPlan() {
        JudgedPlan plan = state.selection().judged().orElseThrow();
        export(
                "schedule.csv",
                "the schedule" + caveatOf(plan),
                (file, scenario) -> Exporting.schedule(file, scenario, plan));
    }

    /** The front by its numbers, the plans outside the tolerances, the plans that have names, and a pick that is none of these. */
    public List<Offer> offers() {
        Front front = state.front().getValue();
        Map<String, JudgedPlan> plans = new LinkedHashMap<>();
        for (JudgedPlan plan : front.allPlans()) {
            int number = plans.size() + 1;
            plans.put("Plan " + number + (number > front.plans().size() ? " (outside tolerance)" : ""), plan);
        }
        for (ShownPlan named : Stream.of(
                        state.baselines(),
                        state.picked().edited().getValue(),
                        state.picked().shortlist().getValue())
                .flatMap(List::stream)
                .toList()) {
            String name = named.name();
            while (plans.containsKey(name) && !named.judged().equals(plans.get(name))) {
                name += " (" + Keywords.of(named.kind()) + ")";
            }
            plans.put(name, named.judged());
        }
        Optional<JudgedPlan> selected = state.selection().judged();
        selected.filter(plan -> !plans.containsValue(plan)).ifPresent(plan -> plans.put("Selected plan", plan));
        return plans.entrySet().stream()
                .map(named -> new Offer(
                        named.getKey(),
                        Words.summary(named.getValue(), front.goal().balance(), state.figures()),
                        named.getValue(),
                        selected.equals(Optional.of(named.getValue()))))
                .toList();
    }

    static Map<String, JudgedPlan> byName(List<Offer> offers) {
        Map<String, JudgedPlan> plans = new LinkedHashMap<>();
        offers.forEach(offer -> plans.put(offer.name(), offer.plan()));
        return plans;
    }

    public void exportPlans(List<Offer> chosen) {
        Map<String, JudgedPlan> plans = byName(chosen);
        export(
                "schedules.csv",
                Figures.count(plans.size(), "plan"),
                (file, scenario) -> Exporting.schedules(file, scenario, plans));
    }

    public void exportFrontAsCsv() {
        Front front = state.front().getValue();
        export("front.csv", "the front", (file, scenario) -> Exporting.frontAsCsv(file, scenario, front));
    }

    public void exportFrontAsJson() {
        Front front = state.front().getValue();
        export("front.json", "the front", (file, scenario) -> Exporting.frontAsJson(file, scenario, front));
    }

    private static String caveatOf(JudgedPlan plan) {
        if (!plan.isValid()) {
            return ", which breaks " + Figures.count(plan.violations().size(), "rule") + ",";
        }
        return plan.unserved().isEmpty()
                ? ""
                : ", with " + Figures.count(plan.unserved().size(), "stop") + " unserved,";
    }

    private void export(String ending, String what, BiConsumer<Path, Scenario> write) {
        OpenProblem open = state.open().getValue().orElseThrow();
        String stem = open.source().stem();
        choosers.toSave(preferences.folder(Preferences.Folder.EXPORT), stem + "-" + ending)
                .ifPresent(file -> state.threads()
                        .run(
                                () -> {
                                    Exporting.checkTarget(
                                            file, open.source().file().stream().toList());
                                    write.accept(file, open.scenario());
                                    preferences.useFolderOf(file, Preferences.Folder.EXPORT);
                                    preferences.save();
                                    return "Exported " + what + " to " + file;
                                },
                                state.status()::set,
                                state.complaints().about("Could not export")));
    }
}
