package evenroute.ui.importing;

import evenroute.app.importing.CurrencyHint;
import evenroute.app.importing.ImportDraft;
import evenroute.app.importing.ImportDraft.Outcome;
import evenroute.app.importing.ListFile;
import evenroute.app.open.ListOptions.Part;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Causes;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Template;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.day.EditedPositions;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.format.sheet.remembered.ImportSettings;
import evenroute.format.sheet.remembered.KeptRoads;
import evenroute.format.sheet.remembered.RememberedColumns;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.Dates;
import evenroute.model.Problem;
import evenroute.model.TravelTable;
import evenroute.model.internal.RoadSetup;
import evenroute.ui.importing.ImportStart.Table;
import evenroute.ui.roads.RoadsDialog;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.tables.SheetModel;
import evenroute.workspace.firm.Logbook;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.stage.Window;

/** One import, from the first look at its file until it is taken. Every change is read again in the background. */
final class ImportViewModel {
    final SheetModel stops;
    final SheetModel depots;
    final SheetModel vehicles;
    final ImportAnswers answers;
    final ObjectProperty<ListFile> file;
    final ObjectProperty<Conventions> conventions;
    final ObjectProperty<Map<Part, Table>> tables;
    final ObjectProperty<Optional<RoadSetup>> roads;
    final BooleanProperty vehiclesListed;
    final BooleanProperty adding = new SimpleBooleanProperty();
    final BooleanProperty keepsTravel;

    private final SharedState state;
    private final ImportStart start;
    private final LatestOnlyTask<Outcome> outcome;
    private ImportDraft draft;
    private Optional<Consumer<Outcome>> waiting = Optional.empty();

    ImportViewModel(SharedState state, ImportStart start) {
        this.state = state;
        this.start = start;
        Optional<Listing> inFile = start.vehiclesInFile();
        Optional<Listing> listed = inFile.or(() -> start.kept().vehicles().as(ListKind.VEHICLES));
        outcome = state.newTask();
        stops = new SheetModel(start.file().stops(), this::read);
        depots = new SheetModel(start.depots().orElse(Listing.empty(ListKind.DEPOTS)), this::read);
        vehicles = new SheetModel(listed.orElse(Listing.empty(ListKind.VEHICLES)), this::read);
        answers = new ImportAnswers(withCurrencyOf(start.file().stops(), start.kept()), this::read);
        file = new SimpleObjectProperty<>(start.file());
        conventions = new SimpleObjectProperty<>(start.file().layout().conventions());
        tables = new SimpleObjectProperty<>(start.tables());
        roads = new SimpleObjectProperty<>(start.roads());
        vehiclesListed =
                new SimpleBooleanProperty(inFile.isPresent() || (start.kept().vehiclesListed() && listed.isPresent()));
        keepsTravel = new SimpleBooleanProperty(
                openTable().isPresent() && start.tables().isEmpty());
        draft = draft();
        vehiclesListed.addListener((unused, before, now) -> {
            if (vehicles.listing().getValue().columns().isEmpty()) {
                vehicles.show(Template.vehicles(loads()));
            }
        });
        Stream.<ObservableValue<?>>of(file, conventions, tables, roads, vehiclesListed, adding, keepsTravel)
                .forEach(choice -> choice.addListener((unused, before, after) -> read()));
        outcome.answer().addListener((unused, before, after) -> after.ifPresent(this::arrived));
        read();
    }

    /** It is only a suggestion, in a field that is in sight. */
    private static ImportSettings withCurrencyOf(Listing stops, ImportSettings kept) {
        return CurrencyHint.in(stops.titles())
                .filter(unused ->
                        kept.answers().getOrDefault(Option.CURRENCY, "").isEmpty())
                .map(currency -> kept.withAnswer(Option.CURRENCY, currency))
                .orElse(kept);
    }

    /** Of a recent draft; absent until the first has been read. */
    ObservableValue<Optional<Outcome>> outcome() {
        return outcome.answer();
    }

    Optional<Problem> openDay() {
        return start.open();
    }

    /** The open day, if its travel is a table that the new stops could use too. */
    Optional<Problem> openTable() {
        return start.open()
                .filter(open ->
                        open.travel() instanceof TravelTable && open.roads().isEmpty());
    }

    RoadsDialog roadsDialog(Supplier<Optional<Path>> chooseFile) {
        return new RoadsDialog(state, roads.get(), chooseFile, roads::set);
    }

    void pickDepotOver(Window owner) {
        DepotPicker.showOver(owner, state, draft, answers.text(Option.DEPOT)::set);
    }

    List<String> loads() {
        return outcome().getValue().map(read -> read.reading().loads()).orElse(List.of());
    }

    /** Each cause once. */
    List<Finding> findings() {
        return Causes.onceEach(everyFinding());
    }

    List<Finding> everyFinding() {
        List<Finding> found = new ArrayList<>(
                outcome().getValue().map(read -> read.reading().findings()).orElse(List.of()));
        start.warnings()
                .forEach(text -> found.add(Finding.about("", Finding.Severity.WARNING, text, Option.DISTANCES)));
        found.sort(Comparator.comparing(Finding::severity));
        return found;
    }

    String summary() {
        return outcome()
                .getValue()
                .map(read -> ImportSummary.of(read.reading()))
                .orElse("Reading…");
    }

    /** Reads the file again. Either may be empty for no choice. What was mended stays, unless the sheet is another. */
    void readAs(String sheet, String encoding) {
        ListFile before = file.get();
        RememberedColumns layout = RememberedColumns.of(stops.listing().getValue(), sheet, encoding, conventions.get());
        inBackground(() -> before.readAs(layout), again -> {
            boolean sameRows = again.sheet().equals(file.get().sheet());
            stops.show(
                    sameRows
                            ? again.stops()
                                    .withEdits(
                                            file.get().stops(), stops.listing().getValue())
                            : again.stops());
            file.set(again);
        });
    }

    void load(Part part, Path path) {
        inBackground(() -> Table.read(part, path), table -> {
            if (part == Part.FLEET) {
                vehicles.show(start.asVehicles(table.grid()));
                vehiclesListed.set(true);
                read();
            } else {
                setTable(part, Optional.of(table));
            }
        });
    }

    void setTable(Part part, Optional<Table> table) {
        Map<Part, Table> changed = new HashMap<>(tables.get());
        changed.compute(part, (unused, old) -> table.orElse(null));
        tables.set(Map.copyOf(changed));
    }

    /** Hands over the outcome of the draft as it is now, as soon as that has been read. */
    void whenRead(Consumer<Outcome> action) {
        waiting = Optional.of(action);
        outcome().getValue().ifPresent(this::arrived);
    }

    /** What the firm learns from this import, once it has made the problem. */
    UnaryOperator<FirmContents> lessons(Problem problem) {
        ImportSettings settings = toKeep(problem);
        List<Row> asInFile = file.get().stops().rows();
        Listing edited = stops.listing().getValue().withConventions(conventions.get());
        return firm -> firm.withRegular(
                        regular -> regular.withChanges(start.firm().regular(), settings))
                .withCustomers(
                        known -> known.moving(EditedPositions.of(asInFile, edited, problem), problem.isGeographic())
                                .learning(problem));
    }

    Logbook logbook() {
        return start.firm().logbook();
    }

    private ImportSettings toKeep(Problem problem) {
        // In the regular fleet's own list, a changed shift is for today. A new list, or new answers, replace that
        // fleet.
        boolean isRegular =
                vehiclesListed.get() && vehicles.listing().getValue().source().equals(ListKind.VEHICLES.title());
        ImportSettings earlier =
                isRegular || adding.get() ? start.kept() : start.kept().withoutFleet();
        ImportSettings settings = adding.get()
                ? earlier.withAnswer(
                        Option.SERVICE, answers.text(Option.SERVICE).get())
                : new ImportSettings(
                                answers.toKeep(),
                                answers.capacitiesToKeep(),
                                false,
                                earlier.depots(),
                                earlier.vehicles(),
                                pathOf(Part.DISTANCES),
                                pathOf(Part.TIMES),
                                earlier.layouts())
                        .withListsOf(problem, vehiclesListed.get())
                        .withAnswer(Option.CURRENCY, problem.currency())
                        .withAnswer(Option.ROADS, KeptRoads.textOf(roads.get()));
        if (outcome().getValue().filter(read -> !read.markedDepots().isEmpty()).isPresent()) {
            // The file's own depots are the ones to keep, not what was typed on an earlier day.
            settings = settings.withAnswer(Option.DEPOT, "");
        }
        Listing fleet = vehicles.listing().getValue();
        if (!fleet.source().equals(ListKind.VEHICLES.title())
                && !fleet.chosenFields().isEmpty()) {
            settings = settings.withLayout(RememberedColumns.of(fleet, "", "", Conventions.USUAL));
        }
        RememberedColumns read = file.get().layout();
        return settings.withLayout(RememberedColumns.of(
                stops.listing().getValue(), read.sheet(), read.encoding(), settledConventions(problem)));
    }

    /** The day's date shows whether its list puts the day first, so tomorrow's 01/02 need not be asked about. */
    private Conventions settledConventions(Problem problem) {
        Listing list = stops.listing().getValue();
        LocalDate day = problem.units().date();
        return list.rows().stream()
                .map(row -> row.cell(list.indexOf(Field.DATE)))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .flatMap(cell -> day == null ? Optional.empty() : Dates.orderShownBy(cell, day))
                .map(conventions.get()::withDateOrder)
                .orElse(conventions.get());
    }

    private String pathOf(Part part) {
        return Optional.ofNullable(tables.get().get(part))
                .filter(table -> roads.get().isEmpty())
                .flatMap(Table::path)
                .map(path -> path.toAbsolutePath().toString())
                .orElse("");
    }

    private void read() {
        draft = draft();
        ImportDraft asked = draft;
        outcome.ask(() -> asked.readOn(state.roadMaps()));
    }

    private ImportDraft draft() {
        Map<Part, Grid> grids = new EnumMap<>(Part.class);
        DaySetup setup = answers.setup(start.today(), vehiclesListed.get(), loads())
                .knowing(start.firm().customers());
        if (roads.get().isEmpty()) {
            tables.get().forEach((part, table) -> grids.put(part, table.grid()));
        }
        return new ImportDraft(
                file.get().name(),
                stops.listing().getValue(),
                Optional.of(depots.listing().getValue())
                        .filter(list -> !list.columns().isEmpty()),
                Optional.of(vehicles.listing().getValue()).filter(list -> vehiclesListed.get()),
                grids,
                conventions.get(),
                roads.get().isEmpty() ? setup : setup.with(Option.SPEED, "").withRoads(roads.get()),
                start.open().filter(open -> adding.get()),
                openTable()
                        .filter(open -> keepsTravel.get()
                                && grids.isEmpty()
                                && roads.get().isEmpty()));
    }

    private void arrived(Outcome read) {
        Stream.of(stops, depots, vehicles)
                .forEach(list -> list.mark(read.reading().findings()));
        if (!draft.equals(draft())) {
            // The kinds of load are known only now, and with them which of the capacities apply.
            state.threads().window().execute(this::read);
        } else if (read.draft().equals(draft)) {
            Optional<Consumer<Outcome>> action = waiting;
            waiting = Optional.empty();
            action.ifPresent(taker -> taker.accept(read));
        }
    }

    private <T> void inBackground(Supplier<T> work, Consumer<T> done) {
        state.threads().run(work, done, state.errors().about("Could not read the file"));
    }
}
