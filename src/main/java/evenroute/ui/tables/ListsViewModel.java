package evenroute.ui.tables;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Captions;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.Doubts;
import evenroute.format.sheet.day.ProblemLists;
import evenroute.model.BadInputException;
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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The open problem's stops, vehicles and depots as lists. An edit changes the problem by the cells that differ, and
 * every plan is judged again. While a cell is wrong, the problem stays as it was.
 */
public final class ListsViewModel {
    private final SharedState state;
    private final Loader loader;
    private final Map<ListKind, SheetModel> sheets = new EnumMap<>(ListKind.class);
    private final ObjectProperty<List<Finding>> errors = new SimpleObjectProperty<>(List.of());

    /** The open problem with the lists that it was last in step with; empty once it has changed by other means. */
    private volatile Optional<ProblemLists> shown = Optional.empty();

    /** Counts the times that the lists were written afresh, which voids the edits that still wait. */
    private final AtomicInteger writings = new AtomicInteger();

    /** Whether the problem has something that the lists do not show yet, such as the position of a new address. */
    private boolean behind;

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
        writings.incrementAndGet();
        behind = false;
        shown = state.problem().map(ProblemLists::of);
        shown.ifPresent(lists -> Stream.of(lists.stops(), lists.depots(), lists.vehicles())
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

    /** Changes what holds for the whole day, and so is in no list. */
    void changeDay(String name, UnaryOperator<Problem> change) {
        loader.edit(name, day -> day.withProblem(change.apply(day.problem())), () -> {});
    }

    Optional<Problem> problem() {
        return state.problem();
    }

    private boolean isInStep() {
        return shown.map(ProblemLists::problem).equals(state.problem());
    }

    private void apply() {
        Edit edit = new Edit();
        loader.edit("", edit::changed, edit::settle);
    }

    /** The lists as one gesture left them. It waits its turn, and then changes what earlier edits have made. */
    private final class Edit {
        private final Listing stops = listing(ListKind.STOPS);
        private final Listing depots = listing(ListKind.DEPOTS);
        private final Listing vehicles = listing(ListKind.VEHICLES);
        private final int writing = writings.get();

        // The loader's thread sets these before it hands back to the window's.
        private Optional<List<Finding>> findings = Optional.empty();
        private Optional<Problem> made = Optional.empty();

        Scenario changed(Scenario day) {
            Optional<ProblemLists> before = shown.filter(
                    lists -> writing == writings.get() && lists.problem().equals(day.problem()));
            if (before.isEmpty()) {
                return day;
            }
            DayReading reading = before.get().edited(stops, depots, vehicles);
            findings = Optional.of(reading.findings());
            Problem read = reading.problem();
            if (read == null) {
                return day;
            }
            try {
                Scenario measured = state.roadMaps().measured(Doubts.revised(day, read, reading.warnings()));
                made = Optional.of(read);
                return measured;
            } catch (BadInputException refused) {
                findings = Optional.of(
                        List.of(Finding.about("", Finding.Severity.ERROR, String.valueOf(refused.getMessage()))));
                return day;
            }
        }

        void settle() {
            if (findings.isEmpty()) {
                state.status().set("An edit in the lists was left out, since the day had changed meanwhile");
                return;
            }
            if (writing != writings.get()) {
                return; // It was discarded while it was measured, and the lists catch up by themselves.
            }
            made.ifPresent(read -> {
                Problem now = state.problem().orElseThrow();
                shown = Optional.of(new ProblemLists(now, stops, depots, vehicles));
                behind |= !now.places().equals(read.places()) || hasLostPins(now);
            });
            boolean isLatest = Stream.of(stops, depots, vehicles).allMatch(list -> list.equals(listing(list.kind())));
            if (made.isPresent() && behind && isLatest) {
                discardEdits();
            } else {
                mark(findings.get());
            }
        }

        /** A vehicle that leaves the fleet takes its pins with it. */
        private boolean hasLostPins(Problem now) {
            int column = stops.indexOf(Field.PINNED_TO);
            return now.pins().vehicleByStop().size()
                    < stops.rows().stream()
                            .filter(row -> !row.cell(column).isEmpty())
                            .count();
        }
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
                        .map(sheet -> "Under Orders and fleet, fix the "
                                + Captions.of(sheet.listing().getValue().kind()) + " tab or discard its edits.")
                        .findFirst()
                        .orElse(
                                errors.get().isEmpty()
                                        ? ""
                                        : errors.get().get(0).message()));
    }
}
