package evenroute.ui.importing;

import evenroute.app.importing.ListFile;
import evenroute.app.open.Opening;
import evenroute.app.open.StopLists;
import evenroute.evaluation.internal.Figures;
import evenroute.format.TextFiles;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.day.Doubts;
import evenroute.format.sheet.remembered.ImportSettings;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.ui.state.Loader;
import evenroute.ui.state.SharedFirm;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import evenroute.workspace.firm.FairShares;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Starts imports from a file, the clipboard or nothing, and opens the day that one has made. */
public final class Importer {
    private final SharedState state;
    private final Loader loader;
    private final SharedFirm firm;
    private final ObjectProperty<Optional<ImportViewModel>> current = new SimpleObjectProperty<>(Optional.empty());
    private final Consumer<Source> opened;
    private Optional<Problem> asOpened = Optional.empty();
    private Consumer<Runnable> review = Runnable::run;

    /** The consumer hears of each day that an import has opened. */
    public Importer(SharedState state, Loader loader, SharedFirm firm, Consumer<Source> opened) {
        this.opened = opened;
        this.state = state;
        this.loader = loader;
        this.firm = firm;
        state.open().addListener((unused, before, after) -> {
            if (!before.map(OpenProblem::source).equals(after.map(OpenProblem::source))) {
                asOpened = state.problem();
            }
        });
    }

    /** The reviewer sees each imported day first, and is handed whatever was to follow. */
    public void reviewWith(Consumer<Runnable> reviewer) {
        review = reviewer;
    }

    /** The import in progress. */
    ObservableValue<Optional<ImportViewModel>> current() {
        return current;
    }

    /** Imports the file if it is a list, and otherwise leaves it to the action. */
    public void openOr(Source source, Runnable otherwise) {
        Optional<Path> file = source.file().filter(StopLists::mayBeList);
        if (file.isEmpty()) {
            otherwise.run();
            return;
        }
        state.threads()
                .run(
                        () -> Opening.isList(file.get()),
                        list -> {
                            if (list) {
                                importFile(file.get());
                            } else {
                                otherwise.run();
                            }
                        },
                        state.errors().about("Could not open " + source.label()));
    }

    void importFile(Path file) {
        start("Could not import " + TextFiles.nameOf(file), (kept, own) -> ListFile.open(file, kept.layouts()));
    }

    public void paste(String text) {
        start("Could not paste the stops", (kept, own) -> ListFile.pasted(text, kept.layouts()));
    }

    void startFromNothing() {
        // With the kinds of load of the vehicles that it will be offered.
        start(
                "Could not start a new day",
                (kept, own) ->
                        ListFile.blank(own.map(day -> day.units().loads()).orElseGet(kept.vehicles()::loads)));
    }

    void cancel() {
        current.set(Optional.empty());
    }

    /**
     * Opens the day, if its lists have no error and no open question.
     *
     * @param then runs once it is open
     * @param refused is given the first of those otherwise
     */
    void finish(ImportViewModel model, Runnable then, Consumer<Finding> refused) {
        model.whenRead(outcome -> {
            Problem problem = outcome.reading().problem();
            Optional<Finding> open =
                    model.findings().stream().filter(Finding::stopsAnImport).findFirst();
            if (problem == null || open.isPresent()) {
                refused.accept(open.orElseThrow());
            } else if (current.get().equals(Optional.of(model))) {
                Runnable take = () -> {
                    current.set(Optional.empty());
                    firm.change(
                            "The depot, vehicles and customers were not remembered", model.lessons(problem), () -> {});
                    open(model, problem, outcome.reading().warnings(), () -> review.accept(then));
                };
                if (model.adding.get()) {
                    take.run();
                } else {
                    // Asked while the dialog is still open, so that Cancel loses neither the day nor the import.
                    state.document().beforeLeaving(take, () -> {});
                }
            }
        });
    }

    private void open(ImportViewModel model, Problem problem, List<String> warnings, Runnable then) {
        ListFile file = model.file.get();
        if (model.adding.get()) {
            int added = problem.stops().size()
                    - model.openDay().orElseThrow().stops().size();
            Runnable done = () -> {
                state.status().set("Added " + Figures.count(added, "stop") + " from " + file.name());
                then.run();
            };
            loader.edit("", day -> Doubts.revised(day, problem, warnings), () -> loader.whenSettled(done));
        } else {
            Source source = file.path().map(Source::of).orElse(Source.named(file.name()));
            Map<Resource, Double> tolerances =
                    model.openDay().isPresent() ? state.goal().tolerances() : Map.of();
            Problem carrying = FairShares.carrying(
                    problem, model.logbook(), state.goal().balance().resource());
            Scenario day = new Scenario(carrying, tolerances, List.of(), "", warnings);
            Runnable done = () -> {
                asOpened = state.problem();
                state.document().markUnsaved();
                opened.accept(source);
                then.run();
            };
            if (model.openDay().isPresent()) {
                loader.replaceDay("import " + file.name(), source, day, done);
            } else {
                loader.open(source, () -> day, done);
            }
        }
    }

    private void start(String heading, BiFunction<ImportSettings, Optional<Problem>, ListFile> reader) {
        firm.read(known -> loader.whenSettled(() -> {
            String trouble = firm.trouble().getValue();
            Optional<Problem> own =
                    state.open().getValue().filter(OpenProblem::isOwnDay).map(OpenProblem::problem);
            Optional<ImportStart.OwnDay> edited = own.map(now -> new ImportStart.OwnDay(asOpened.orElse(now), now));
            state.threads()
                    .run(
                            () -> ImportStart.of(
                                    reader.apply(known.regular(), own),
                                    known,
                                    trouble,
                                    edited,
                                    LocalDate.now(ZoneId.systemDefault())),
                            start -> current.set(Optional.of(new ImportViewModel(state, start))),
                            state.errors().about(heading));
        }));
    }
}
