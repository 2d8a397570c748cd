package evenroute.ui.settings;

import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Scenario;
import evenroute.model.StraightLines;
import evenroute.model.VehicleType;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;

/** The settings that change the problem itself: the size of a uniform fleet, and how a benchmark file is read. */
final class ProblemFields {
    final CheckedText<OptionalInt> vehicles;
    final CheckedText<OptionalInt> first;
    final Property<Rounding> rounding;

    private final SharedState state;

    ProblemFields(SharedState state, Loader loader) {
        this.state = state;
        Property<OptionalInt> count = PartProperty.following(
                state.open(),
                ProblemFields::vehiclesOf,
                wanted -> loader.edit(scenario -> withVehicles(scenario, wanted)));
        Property<OptionalInt> kept = PartProperty.following(state.open(), ProblemFields::firstOf, loader::keepFirst);
        rounding = PartProperty.following(
                state.open(),
                open -> linesOf(open).map(StraightLines::rounding).orElse(Rounding.EXACT),
                wanted -> loader.edit(scenario -> withRounding(scenario, wanted)));
        vehicles = CheckedText.optionalCount("Vehicles", count);
        first = CheckedText.optionalCount("First stops", kept);
        state.open()
                .addListener((unused, before, after) -> List.of(vehicles, first).forEach(CheckedText::revert));
        // A change that failed must not linger in its field.
        loader.busy()
                .addListener((unused, before, busy) -> loader.whenSettled(() -> {
                    count.setValue(vehiclesOf(state.open().getValue()));
                    kept.setValue(firstOf(state.open().getValue()));
                }));
    }

    ObservableValue<Boolean> hasUniformFleet() {
        return state.open().map(open -> uniformFleetOf(open).isPresent());
    }

    /** Benchmark files are those with bare numbers. */
    ObservableValue<Boolean> isBenchmark() {
        return state.open()
                .map(open ->
                        open.filter(known -> !known.problem().units().metric()).isPresent());
    }

    ObservableValue<Boolean> hasRounding() {
        return state.open().map(open -> linesOf(open).isPresent());
    }

    private static Optional<VehicleType> uniformFleetOf(Optional<OpenProblem> open) {
        return open.map(known -> known.problem().fleet())
                .filter(fleet -> fleet.size() == 1)
                .map(fleet -> fleet.get(0));
    }

    private static OptionalInt vehiclesOf(Optional<OpenProblem> open) {
        return uniformFleetOf(open).stream()
                .filter(type -> !type.isUnlimited() && type.count() > 0)
                .mapToInt(VehicleType::count)
                .findFirst();
    }

    private static OptionalInt firstOf(Optional<OpenProblem> open) {
        return open.map(known -> known.source().first()).orElse(OptionalInt.empty());
    }

    private static Optional<StraightLines> linesOf(Optional<OpenProblem> open) {
        return open.map(known -> known.problem().travel() instanceof StraightLines lines ? lines : null);
    }

    private static Scenario withVehicles(Scenario scenario, OptionalInt count) {
        Problem problem = scenario.problem();
        VehicleType type = new VehicleType(problem.fleet().get(0).vehicle(), count.orElse(VehicleType.UNLIMITED));
        return scenario.withProblem(problem.withFleet(List.of(type)));
    }

    private static Scenario withRounding(Scenario scenario, Rounding rounding) {
        Problem problem = scenario.problem();
        return problem.travel() instanceof StraightLines lines
                ? scenario.withProblem(problem.withTravel(new StraightLines(rounding, lines.pace())))
                : scenario;
    }
}
