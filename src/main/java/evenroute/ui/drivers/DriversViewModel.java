package evenroute.ui.drivers;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.RouteStep;
import evenroute.evaluation.internal.moves.Move;
import evenroute.ui.adjust.AdjustViewModels;
import evenroute.ui.state.Descriptions;
import evenroute.ui.state.PlaceDescriptions;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.Selection;
import evenroute.ui.state.work.SharedState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The list of drivers: its rows, who is opened, and what a click or a drop on a row means. */
public final class DriversViewModel {
    private final SharedState state;
    private final Selection selection;
    private final AdjustViewModels adjusting;
    private final ObjectProperty<Set<String>> opened = new SimpleObjectProperty<>(Set.of());

    /** The driver who was opened for a selection in another view, and closes again for the next. */
    private Optional<String> revealed = Optional.empty();

    private boolean picking;

    public DriversViewModel(SharedState state, AdjustViewModels adjusting) {
        this.state = state;
        this.adjusting = adjusting;
        selection = state.selection();
        List.of(selection.vehicle(), selection.stop())
                .forEach(input -> input.addListener((unused, before, after) -> revealSelection()));
        state.open()
                .map(open -> open.map(OpenProblem::source))
                .addListener((unused, before, after) -> opened.set(Set.of()));
    }

    SharedState state() {
        return state;
    }

    List<ObservableValue<?>> inputs() {
        return List.of(state.open(), state.palette(), selection.plan(), selection.vehicle(), selection.stop(), opened);
    }

    List<DriverRow> rows() {
        List<DriverRow> rows = new ArrayList<>();
        state.open().getValue().ifPresent(open -> {
            DriverRows words = new DriverRows(
                    open.judge(), state.style(), selection.judged().isPresent());
            for (Roster.Line line : adjusting.mover().roster()) {
                boolean isOpen = opened.get().contains(line.member().id());
                rows.add(words.driverOf(line, isOpen));
                line.route().filter(route -> isOpen).map(words::stepsOf).ifPresent(rows::addAll);
            }
        });
        return rows;
    }

    /** Whether it is the row of the selected stop, or with none of the selected route. */
    boolean isSelected(DriverRow row) {
        Optional<String> stop = selection.stop().getValue();
        return row instanceof DriverRow.Step step
                ? stop.filter(step.stops()::contains).isPresent()
                : stop.isEmpty() && selection.vehicle().getValue().equals(Optional.of(row.vehicle()));
    }

    /** Whether picking the row would leave the selection as it is. */
    boolean agreesWith(DriverRow row) {
        return isSelected(row)
                || (stopOf(row).isEmpty()
                        && selection.stop().getValue().isEmpty()
                        && selection.vehicle().getValue().equals(routeOf(row).map(route -> row.vehicle())));
    }

    void pick(DriverRow row) {
        picking = true;
        stopOf(row)
                .ifPresentOrElse(
                        selection::pickStop,
                        () -> selection.pickRoute(routeOf(row).map(route -> row.vehicle())));
        picking = false;
    }

    void letGo() {
        selection.pickRoute(Optional.empty());
    }

    void setOpen(String vehicle, boolean open) {
        Set<String> now = new HashSet<>(opened.get());
        now.remove(vehicle);
        if (open) {
            now.add(vehicle);
        }
        opened.set(now);
        revealed = revealed.filter(other -> !other.equals(vehicle));
    }

    void toggleDuty(DriverRow.Driver driver) {
        adjusting.setOnToday(driver.vehicle(), driver.duty() == DriverRow.Duty.OFF);
    }

    static Optional<String> stopOf(DriverRow row) {
        return row instanceof DriverRow.Step step ? step.stops().stream().findFirst() : Optional.empty();
    }

    /** On a driver, every place of their route. On a step, the place just above it or just below. */
    List<Move> placesAt(DriverRow row, boolean below, String stop) {
        if (row instanceof DriverRow.Driver driver && driver.duty() == DriverRow.Duty.OFF) {
            return List.of();
        }
        List<RouteStep> steps = routeOf(row)
                .map(route -> RouteStep.along(route, state.problem().orElseThrow()))
                .orElse(List.of());
        int passed = row instanceof DriverRow.Step step ? step.index() + (below ? 1 : 0) : steps.size();
        int before = (int) steps.stream()
                .limit(passed)
                .flatMap(step -> step.activities().stream())
                .filter(activity -> Move.counts(activity, stop))
                .count();
        return IntStream.rangeClosed(row instanceof DriverRow.Step ? before : 0, before)
                .mapToObj(position -> Move.to(stop, row.vehicle(), position))
                .toList();
    }

    /** For the pointer. */
    Optional<String> detailsOf(DriverRow row) {
        return stopOf(row)
                .flatMap(id ->
                        state.open().getValue().flatMap(open -> open.judge().stop(id)))
                .map(stop -> PlaceDescriptions.of(state).ofStop(stop, selection.judged()))
                .or(() -> routeOf(row)
                        .filter(route -> row instanceof DriverRow.Driver)
                        .map(new Descriptions(state.figures())::of));
    }

    private Optional<JudgedRoute> routeOf(DriverRow row) {
        return selection.routes().stream()
                .filter(route -> route.vehicle().id().equals(row.vehicle()))
                .findFirst();
    }

    private void revealSelection() {
        selection
                .vehicle()
                .getValue()
                .filter(id -> !picking && !opened.get().contains(id))
                .ifPresent(id -> {
                    revealed.ifPresent(earlier -> setOpen(earlier, false));
                    setOpen(id, true);
                    revealed = Optional.of(id);
                });
    }
}
