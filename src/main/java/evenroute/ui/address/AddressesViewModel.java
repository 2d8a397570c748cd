package evenroute.ui.address;

import evenroute.app.roads.Geocoding;
import evenroute.app.roads.Geocoding.Entry;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.internal.AddressMatch;
import evenroute.ui.state.Loader;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.work.SharedState;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** One sitting over a day's addresses. What is confirmed takes effect at its end, as one step. */
final class AddressesViewModel {
    /** First those that one key confirms, then those not found. They keep their order while they are confirmed. */
    final ObjectProperty<List<Entry>> entries;

    final ObjectProperty<Place> selected;
    final ObjectProperty<List<AddressMatch>> candidates = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<Optional<AddressMatch>> chosen = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty words = new SimpleStringProperty("");

    /** Why there are no candidates. */
    final StringProperty hint = new SimpleStringProperty("");

    private final SharedState state;
    private final Loader loader;
    private final Problem problem;
    private final List<Entry> atFirst;
    private final Map<String, AddressMatch> confirmed = new HashMap<>();
    private final LatestOnlyTask<Optional<List<AddressMatch>>> search;

    /** The problem has at least one address that was looked up. */
    AddressesViewModel(SharedState state, Loader loader, Problem problem) {
        this.state = state;
        this.loader = loader;
        this.problem = problem;
        atFirst = Geocoding.of(problem).stream()
                .sorted(Comparator.comparing((Entry entry) -> entry.match().isSettled())
                        .thenComparing(entry -> entry.match().position().isEmpty()))
                .toList();
        entries = new SimpleObjectProperty<>(atFirst);
        Entry start = selectedStopInDoubt(state, atFirst).orElse(atFirst.get(0));
        selected = new SimpleObjectProperty<>(start.place());
        search = state.newTask();
        search.answer().addListener((unused, before, answer) -> answer.ifPresent(this::showFound));
        select(start);
    }

    static Optional<Entry> selectedStopInDoubt(SharedState state, List<Entry> entries) {
        return state.selection()
                .stop()
                .getValue()
                .flatMap(stop -> entries.stream()
                        .filter(entry -> entry.place().id().equals(stop)
                                && !entry.match().isSettled())
                        .findFirst());
    }

    void select(Entry entry) {
        selected.set(entry.place());
        words.set(entry.place().address());
        searchBeside(Optional.of(entry.match()).filter(match -> match.position().isPresent()));
    }

    /** Looks for the words as they are typed now. The place keeps its own address. */
    void search() {
        searchBeside(Optional.empty());
    }

    private void searchBeside(Optional<AddressMatch> known) {
        String asked = words.get();
        search.forget();
        hint.set("Looking…");
        candidates.set(known.stream().toList());
        chosen.set(known);
        search.ask(
                () -> state.roadMaps().mapOf(problem).map(map -> map.gazetteer().find(asked)));
    }

    private void showFound(Optional<List<AddressMatch>> found) {
        hint.set(
                found.isPresent()
                        ? "No street of the map is like that. Try other words, or click its place on the map."
                        : "The map is not on this computer. Choose it with Plan › Roads.");
        offer(candidates.get(), found.orElse(List.of()));
        if (chosen.get().isEmpty()) {
            chosen.set(candidates.get().stream().findFirst());
        }
    }

    /** Offers a point of the user's own, in place of any earlier one. */
    void pointAt(Position exact) {
        // Six decimals are a tenth of a metre, and fit a table's cell.
        Position position = new Position(Math.rint(exact.x() * 1e6) / 1e6, Math.rint(exact.y() * 1e6) / 1e6);
        AddressMatch own = AddressMatch.byHand(selected.get().address(), position);
        offer(
                candidates.get().stream()
                        .filter(other -> !other.found().equals(own.found()))
                        .toList(),
                List.of(own));
        chosen.set(Optional.of(own));
    }

    private void offer(List<AddressMatch> some, List<AddressMatch> more) {
        Set<Optional<Position>> offered = new HashSet<>();
        candidates.set(Stream.concat(some.stream(), more.stream())
                .filter(match -> offered.add(match.position()))
                .toList());
    }

    /** Confirms the chosen candidate, and goes on to the next open address. Returns whether none is left. */
    boolean confirm() {
        Place place = selected.get();
        chosen.get().ifPresent(match -> {
            confirmed.put(
                    place.id(),
                    AddressMatch.confirmed(
                            place.address(), match.found(), match.position().orElseThrow()));
            showEntries();
            List<Entry> all = entries.get();
            int at = indexOfSelected();
            select(IntStream.range(1, all.size())
                    .mapToObj(step -> all.get((at + step) % all.size()))
                    .filter(entry -> !entry.match().isSettled())
                    .findFirst()
                    .orElse(all.get(at)));
        });
        return entries.get().stream().allMatch(entry -> entry.match().isSettled());
    }

    boolean canTakeBack() {
        return confirmed.containsKey(selected.get().id());
    }

    void takeBack() {
        confirmed.remove(selected.get().id());
        showEntries();
        select(entries.get().get(indexOfSelected()));
    }

    private int indexOfSelected() {
        return atFirst.stream().map(Entry::place).toList().indexOf(selected.get());
    }

    private void showEntries() {
        entries.set(atFirst.stream()
                .map(was -> new Entry(
                        was.place(), confirmed.getOrDefault(was.place().id(), was.match())))
                .toList());
    }

    /** The action does not run if the change is refused, so that the sitting can go on. */
    void finish(Runnable done) {
        Map<String, AddressMatch> taken = Map.copyOf(confirmed);
        if (taken.isEmpty()) {
            done.run();
            return;
        }
        loader.edit(
                "confirm " + Geocoding.count(taken.size()),
                day -> day.withProblem(Geocoding.confirming(day.problem(), taken)),
                () -> {
                    state.status().set(Geocoding.summary(entries.get()));
                    done.run();
                });
    }
}
