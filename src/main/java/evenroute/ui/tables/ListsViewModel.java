package evenroute.ui.tables;

import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.day.ProblemLists;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The open problem's stops, vehicles and depots as lists. After each edit they are read as an import is. If they make a
 * problem, it replaces the open one and every plan is judged again; if not, the open one stays until they are mended.
 */
public final class ListsViewModel {
    private final SharedState state;
    private final Loader loader;
    private final Map<ListKind, SheetModel> sheets = new EnumMap<>(ListKind.class);
    private final ObjectProperty<List<Finding>> errors = new SimpleObjectProperty<>(List.of());

    /** The problem that the lists were written from, or that they last made. The loader's thread sets it too. */
    private volatile Optional<Problem> shown = Optional.empty();

    public ListsViewModel(SharedState state, Loader loader) {
        this.state = state;
        this.loader = loader;
        for (ListKind kind : ListKind.values()) {
            sheets.put(kind, new SheetModel(Listing.empty(kind), this::apply));
        }
        state.open().addListener((unused, before, after) -> {
            if (!isInStep()) {
                shown = Optional.empty();
                mark(List.of());
            }
        });
    }

    public SheetModel sheet(ListKind kind) {
        return Objects.requireNonNull(sheets.get(kind));
    }

    /** What keeps the edits from taking effect. */
    public ObservableValue<List<Finding>> errors() {
        return errors;
    }

    List<ObservableValue<?>> inputs() {
        return List.of(state.open());
    }

    /** Writes the lists afresh if the problem has changed by other means. It is left until a list is in sight. */
    void catchUp() {
        if (shown.isEmpty()) {
            discardEdits();
        }
    }

    public void discardEdits() {
        shown = state.problem();
        shown.map(ProblemLists::new)
                .ifPresent(lists -> Stream.of(lists.stops(), lists.depots(), lists.vehicles())
                        .forEach(list -> sheet(list.kind()).show(list)));
        mark(List.of());
    }

    ObservableValue<Optional<String>> selectedStop() {
        return state.selection().stop();
    }

    OptionalInt rowOfSelectedStop() {
        return IntStream.range(0, listing(ListKind.STOPS).rows().size())
                .filter(row -> selectedStop()
                        .getValue()
                        .equals(Optional.of(sheet(ListKind.STOPS).textAt(new SheetModel.At(row, 0)))))
                .findFirst();
    }

    /** Selects the row's stop on the map. */
    void pickStop(int row) {
        String id = sheet(ListKind.STOPS).textAt(new SheetModel.At(row, 0));
        if (state.problem().stream()
                .flatMap(problem -> problem.stops().stream())
                .anyMatch(stop -> stop.id().equals(id))) {
            state.selection().pickStop(id);
        }
    }

    private boolean isInStep() {
        return shown.equals(state.problem());
    }

    private void apply() {
        List<Listing> places = List.of(listing(ListKind.STOPS), listing(ListKind.DEPOTS));
        Listing vehicles = listing(ListKind.VEHICLES);
        loader.edit(scenario -> {
            Problem before = scenario.problem();
            if (!shown.equals(Optional.of(before))) {
                return scenario; // Another problem was opened while this edit waited its turn.
            }
            DayLists lists = new DayLists(before.name(), places, vehicles, null, null, Conventions.USUAL, before);
            DayReading reading = DayReader.read(lists, DaySetup.forChanging(before));
            state.threads().window().execute(() -> mark(reading.findings()));
            Problem after = reading.problem();
            if (after == null) {
                return scenario;
            }
            shown = Optional.of(after);
            return new Scenario(
                    after, scenario.tolerances(), scenario.baselines(), scenario.note(), reading.warnings());
        });
    }

    private Listing listing(ListKind kind) {
        return sheet(kind).listing().getValue();
    }

    private void mark(List<Finding> findings) {
        sheets.values().forEach(sheet -> sheet.mark(findings));
        errors.set(findings.stream().filter(Finding::isError).toList());
        state.history().draft(errors.get().isEmpty() ? Optional.empty() : Optional.of(this::discardEdits));
        state.unfinishedEdit()
                .set(sheets.values().stream()
                        .filter(sheet -> errors.get().stream().anyMatch(sheet::holds))
                        .map(sheet ->
                                "Mend the " + sheet.listing().getValue().kind().title()
                                        + " tab before solving, or discard its edits.")
                        .findFirst()
                        .orElse(
                                errors.get().isEmpty()
                                        ? ""
                                        : errors.get().get(0).message()));
    }
}
