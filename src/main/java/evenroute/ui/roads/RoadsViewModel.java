package evenroute.ui.roads;

import evenroute.evaluation.internal.Figures;
import evenroute.format.TextFiles;
import evenroute.model.RoadVehicle;
import evenroute.model.internal.RoadSetup;
import evenroute.roads.PreparationMonitor;
import evenroute.ui.state.async.ErrorReporter;
import evenroute.ui.state.work.SharedState;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** A choice of roads in the making: straight lines or a map, which may first have to be prepared. */
final class RoadsViewModel {
    /** The empty one stands for straight lines. */
    final ObservableList<Optional<RoadSetup>> maps = FXCollections.observableArrayList();

    final ObjectProperty<Optional<RoadSetup>> map;
    final ObjectProperty<RoadVehicle> profile;
    final StringProperty slowdown;
    final StringProperty error = new SimpleStringProperty("");

    /** Empty unless the day was measured on a map that is not here. */
    final StringProperty absence = new SimpleStringProperty("");

    /** Empty unless a map is being prepared. */
    final StringProperty doing = new SimpleStringProperty("");

    final DoubleProperty shareDone = new SimpleDoubleProperty();

    private final SharedState state;
    private volatile @Nullable Watcher current;

    RoadsViewModel(SharedState state, Optional<RoadSetup> before) {
        this.state = state;
        map = new SimpleObjectProperty<>(before.map(setup -> setup.drivenBy(RoadVehicle.VAN, 1)));
        profile = new SimpleObjectProperty<>(before.map(RoadSetup::profile).orElse(RoadVehicle.VAN));
        slowdown = new SimpleStringProperty(
                Figures.number(before.map(RoadSetup::slowdown).orElse(1.0), 3));
        maps.add(Optional.empty());
        map.get().ifPresent(this::listed);
        state.threads()
                .run(state.roadMaps()::prepared, this::offer, state.errors().about("Could not list the maps"));
    }

    private void offer(List<RoadSetup> prepared) {
        prepared.forEach(this::listed);
        map.get()
                .filter(own ->
                        prepared.stream().noneMatch(setup -> setup.fingerprint().equals(own.fingerprint())))
                .ifPresent(own -> absence.set("The day keeps its routes, but " + own.map()
                        + " is not on this computer. Choose an extract to see the map, or to add or move stops."));
    }

    private Optional<RoadSetup> listed(RoadSetup setup) {
        Optional<RoadSetup> entry = maps.stream()
                .flatMap(Optional::stream)
                .filter(other -> other.fingerprint().equals(setup.fingerprint()))
                .findFirst();
        if (entry.isEmpty()) {
            maps.add(Optional.of(setup));
        }
        return entry.or(() -> Optional.of(setup));
    }

    void prepare(Path extract) {
        Watcher watcher = new Watcher();
        current = watcher;
        error.set("");
        shareDone.set(0);
        doing.set("Opening " + TextFiles.nameOf(extract));
        ErrorReporter inline = (heading, message) -> error.set(message);
        state.threads()
                .run(
                        () -> state.roadMaps().prepare(extract, watcher),
                        setup -> watcher.end(() -> {
                            absence.set("");
                            map.set(listed(setup));
                        }),
                        failure -> watcher.end(
                                () -> inline.about("Could not prepare the map").accept(failure)));
    }

    /** The form is free at once. The work ends at its next chance, and leaves nothing behind. */
    void cancel() {
        current = null;
        doing.set("");
    }

    /** Hands over the choice, or says what is wrong with it. */
    boolean take(Consumer<Optional<RoadSetup>> taker) {
        String typed = slowdown.get().strip().replace(',', '.');
        double factor = typed.matches("[0-9]*\\.?[0-9]+") ? Double.parseDouble(typed) : typed.isEmpty() ? 1 : 0;
        if (map.get().isPresent() && (factor < RoadSetup.LEAST_SLOWDOWN || factor > RoadSetup.MOST_SLOWDOWN)) {
            error.set("The slowdown is \"" + slowdown.get()
                    + "\". Give a factor from 0.5 to 5, such as 1.2 for a fifth more time.");
            return false;
        }
        taker.accept(map.get().map(setup -> setup.drivenBy(profile.get(), factor)));
        return true;
    }

    /** Speaks for one preparation, and falls silent once that is no longer the current one. */
    private final class Watcher implements PreparationMonitor {
        @Override
        public void step(String step, double share) {
            state.threads().window().execute(() -> {
                if (!isCancelled()) {
                    doing.set(step);
                    shareDone.set(share);
                }
            });
        }

        @Override
        public boolean isCancelled() {
            return !equals(current);
        }

        void end(Runnable outcome) {
            if (!isCancelled()) {
                cancel();
                outcome.run();
            }
        }
    }
}
