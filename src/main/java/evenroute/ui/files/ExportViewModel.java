package evenroute.ui.files;

import evenroute.app.export.DriverSheets;
import evenroute.app.export.Export;
import evenroute.app.export.Exporting;
import evenroute.app.platform.ExportSettings;
import evenroute.app.platform.Preferences;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Handout;
import evenroute.format.Wording;
import evenroute.format.csv.CsvDialect;
import evenroute.format.json.ResultWriter;
import evenroute.format.print.PdfWriter;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Scenario;
import evenroute.model.Vehicle;
import evenroute.model.internal.Keywords;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;

/** Exports plans as they stand when the user asks, even if a run goes on while the dialog is open. */
public final class ExportViewModel {
    /** A plan that can be exported, under the name that the file gives it. */
    public record Offer(String name, String summary, JudgedPlan plan, boolean selected) {}

    private static final String FAILED = "Could not export";

    private final SharedState state;
    private final FileChoosers choosers;
    private final Preferences preferences;

    public ExportViewModel(SharedState state, FileChoosers choosers, Preferences preferences) {
        this.state = state;
        this.choosers = choosers;
        this.preferences = preferences;
    }

    ObservableValue<Boolean> hasPlan() {
        return state.selection().plan().map(Optional::isPresent);
    }

    ObservableValue<Boolean> hasFront() {
        return state.front().map(front -> !front.isEmpty());
    }

    public ExportSettings settings() {
        return preferences.exportSettings();
    }

    void use(ExportSettings settings) {
        preferences.useExportSettings(settings);
        state.threads().background().execute(preferences::save);
    }

    /** The selected plan, in the colours and the unit of distance that the window shows it in. */
    Handout selected() {
        OpenProblem open = state.open().getValue().orElseThrow();
        return new Handout(
                open.scenario(),
                open.judge(),
                state.selection().judged().orElseThrow(),
                state.front().getValue(),
                state.style().colours(),
                open::layout);
    }

    void export(Export kind, Handout handout) {
        try {
            kind.checkSuits(handout.problem());
        } catch (BadInputException unsuited) {
            state.errors().about(FAILED).accept(unsuited);
            return;
        }
        ExportSettings settings = settings();
        export(kind.ending(), kind.content() + caveatOf(handout.plan()), file -> kind.write(file, handout, settings));
    }

    /** Absent, with a message, if the plan has no route. */
    Optional<SheetsViewModel> sheets(Handout handout) {
        if (handout.plan().routes().isEmpty()) {
            state.errors().show("There is no sheet to print", "This plan has no route.");
            return Optional.empty();
        }
        return Optional.of(new SheetsViewModel(state, this, handout));
    }

    void exportSheet(DriverSheets sheet) {
        Vehicle vehicle = sheet.routes().get(0).vehicle();
        String name = vehicle.driver().isEmpty() ? vehicle.id() : vehicle.driver();
        export(
                "sheet-" + name.replaceAll("[^\\p{L}\\p{N}]+", "-") + ".pdf",
                "the sheet of " + PdfWriter.titleOf(vehicle),
                sheet::write);
    }

    /**
     * The plans that have names, the shortlist first; then a pick that is listed nowhere, and the front by its numbers.
     * The shortlist is ticked, or with none the selected plan.
     */
    List<Offer> offers() {
        Front front = state.front().getValue();
        List<ShownPlan> shortlist = state.picked().shortlist().getValue();
        Map<String, JudgedPlan> plans = new LinkedHashMap<>();
        for (List<ShownPlan> group : List.of(shortlist, state.picked().edited().getValue(), state.baselines())) {
            group.forEach(named -> list(named.name(), Keywords.of(named.kind()), named.judged(), plans));
        }
        Optional<JudgedPlan> selected = state.selection().judged();
        selected.filter(plan -> !plans.containsValue(plan) && !front.allPlans().contains(plan))
                .ifPresent(plan -> list("Selected plan", "found", plan, plans));
        int number = 0;
        for (JudgedPlan plan : front.allPlans()) {
            list(
                    "Plan " + ++number + (number > front.plans().size() ? " (outside tolerance)" : ""),
                    "found",
                    plan,
                    plans);
        }
        List<String> ticked = shortlist.isEmpty()
                ? plans.keySet().stream()
                        .filter(name -> selected.equals(Optional.ofNullable(plans.get(name))))
                        .limit(1)
                        .toList()
                : shortlist.stream().map(ShownPlan::name).toList();
        return plans.entrySet().stream()
                .map(named -> new Offer(
                        named.getKey(),
                        Wording.summary(named.getValue(), front.goal(), state.figures()),
                        named.getValue(),
                        ticked.contains(named.getKey())))
                .toList();
    }

    /** A name that another plan has taken gets the kind after it. */
    private static void list(String wanted, String kind, JudgedPlan plan, Map<String, JudgedPlan> plans) {
        String name = wanted;
        while (plans.containsKey(name) && !plan.equals(plans.get(name))) {
            name += " (" + kind + ")";
        }
        plans.put(name, plan);
    }

    static Map<String, JudgedPlan> byName(List<Offer> offers) {
        Map<String, JudgedPlan> plans = new LinkedHashMap<>();
        offers.forEach(offer -> plans.put(offer.name(), offer.plan()));
        return plans;
    }

    void exportPlans(List<Offer> chosen) {
        Map<String, JudgedPlan> plans = byName(chosen);
        Goal goal = state.front().getValue().goal();
        exportTable(
                "schedules.csv",
                Figures.count(plans.size(), "plan"),
                (file, scenario) -> Exporting.schedules(
                        file, scenario, goal, plans, settings().dialect(), state.scale()));
    }

    void exportFrontAsCsv() {
        Front front = state.front().getValue();
        Optional<JudgedPlan> answer =
                state.shownRun().getValue().flatMap(run -> run.progress().answer());
        exportTable(
                "front.csv",
                "the front",
                (file, scenario) -> Exporting.frontAsCsv(
                        file, scenario, front, answer, settings().dialect(), state.scale()));
    }

    void exportFrontAsJson() {
        Front front = state.front().getValue();
        Optional<ResultWriter.Search> search = state.shownRun()
                .getValue()
                .map(run -> new ResultWriter.Search(
                        state.methodOf(run.setup()),
                        run.setup().parameters(),
                        run.setup().seed(),
                        Optional.of(run.progress())));
        exportTable(
                "front.json", "the front", (file, scenario) -> Exporting.frontAsJson(file, scenario, front, search));
    }

    private String caveatOf(JudgedPlan plan) {
        if (!plan.isValid()) {
            return ", with " + Figures.count(plan.violations().size(), "broken rule") + ",";
        }
        int missed = plan.missed(state.front().getValue().goal()).size();
        return missed == 0 ? "" : ", with " + Figures.count(missed, "stop") + " not planned,";
    }

    /** For a file that a view of its own offers. */
    public void exportCsv(String ending, String what, BiConsumer<Path, CsvDialect> write) {
        exportTable(
                ending, what, (file, scenario) -> write.accept(file, settings().dialect()));
    }

    private void exportTable(String ending, String what, BiConsumer<Path, Scenario> write) {
        Scenario scenario = state.open().getValue().orElseThrow().scenario();
        export(ending, what, file -> {
            write.accept(file, scenario);
            return List.of();
        });
    }

    /** The writer returns its warnings. */
    public void export(String ending, String what, Function<Path, List<String>> writer) {
        String stem = state.open().getValue().orElseThrow().datedStem();
        choosers.toSave(preferences.folder(Preferences.Folder.EXPORT), stem + "-" + ending)
                .ifPresent(file -> write(file, what, writer));
    }

    private void write(Path file, String what, Function<Path, List<String>> writer) {
        List<Path> inputs = state.document().inputs();
        state.status().set("Exporting to " + file + "…");
        state.threads()
                .run(
                        () -> {
                            Exporting.checkTarget(file, inputs);
                            List<String> warnings = writer.apply(file);
                            preferences.useFolderOf(file, Preferences.Folder.EXPORT);
                            preferences.save();
                            return warnings;
                        },
                        warnings -> {
                            state.status().set("Exported " + what + " to " + file);
                            if (!warnings.isEmpty()) {
                                state.errors()
                                        .show(
                                                "Exported, but not all of it could be shown",
                                                String.join("\n", warnings));
                            }
                        },
                        state.errors()
                                .about(FAILED)
                                .andThen(failure -> state.status().set("Nothing was exported")));
    }
}
