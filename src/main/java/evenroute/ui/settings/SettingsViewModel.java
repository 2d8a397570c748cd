package evenroute.ui.settings;

import evenroute.app.Solving;
import evenroute.evaluation.internal.Figures;
import evenroute.model.BadInputException;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.solver.Budget;
import evenroute.solver.Parameter;
import evenroute.solver.Solver;
import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import evenroute.workspace.Setup;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;

/** The settings form: each field follows the shared setup, and writes back to it. */
public final class SettingsViewModel {
    final Property<Solver> method;
    final Property<Objective> minimised;
    final Property<Boolean> fewerVehicles;
    final Property<Boolean> fairness;
    final Property<Resource> resource;
    final Property<Measure> measure;
    final List<ToleranceViewModel> tolerances;
    final Property<Boolean> useAll;
    final Property<Boolean> detours;
    final CheckedText<Integer> extraVehicles;
    final CheckedText<OptionalDouble> timeLimit;
    final CheckedText<Long> seed;
    final ParameterFields parameters;
    final ProblemFields problem;

    private final SharedState state;
    private final StringProperty obstacle = new SimpleStringProperty("");
    private final BooleanProperty offersDefault = new SimpleBooleanProperty();

    public SettingsViewModel(SharedState state, Loader loader) {
        this.state = state;
        state.unfinishedEdit().addListener((unused, before, after) -> check());
        Property<Setup> setup = state.setup();
        Property<Goal> goal = PartProperty.of(setup, Setup::goal, Setup::withGoal);
        Property<Balance> balance = PartProperty.of(goal, Goal::balance, Goal::withBalance);
        method = PartProperty.of(setup, state::methodOf, this::switched);
        minimised = PartProperty.of(goal, Goal::minimised, Goal::minimising);
        fewerVehicles = objective(goal, Objective.VEHICLES);
        fairness = objective(goal, Objective.BALANCE);
        resource = PartProperty.of(balance, Balance::resource, (old, chosen) -> new Balance(chosen, old.measure()));
        measure = PartProperty.of(balance, Balance::measure, (old, chosen) -> new Balance(old.resource(), chosen));
        tolerances = Stream.concat(Stream.of(Resource.LOAD, Resource.WORK), Stream.of(Resource.values()))
                .distinct()
                .map(each -> new ToleranceViewModel(state, goal, each))
                .toList();
        useAll = PartProperty.of(goal, Goal::useAll, Goal::withUseAll);
        detours = PartProperty.of(goal, Goal::allowDetours, Goal::withDetours);
        Parameter<Integer> extra = new Parameter.Whole("Extra vehicles", "", 0, 0, 1000);
        Property<Integer> extraValue = PartProperty.of(goal, Goal::extraVehicles, Goal::withExtraVehicles);
        extraVehicles =
                new CheckedText<>(extra.name(), extra.range(), extraValue, extra::tryParse, String::valueOf).live();
        Parameter<Double> seconds = new Parameter.Decimal("Time limit (s)", "", 1.0, 0.1, 86_400);
        Property<OptionalDouble> secondsValue = PartProperty.of(setup, Setup::seconds, Setup::withSeconds);
        timeLimit = CheckedText.optional(seconds.name(), seconds.range() + ", or nothing", seconds, secondsValue)
                .live();
        Property<Long> seedValue = PartProperty.of(setup, Setup::seed, Setup::withSeed);
        seed = new CheckedText<>("Seed", "a whole number", seedValue, SettingsViewModel::wholeNumber, String::valueOf)
                .live();
        parameters = new ParameterFields(state);
        problem = new ProblemFields(state, loader);

        ChangeListener<Object> recheck = (unused, before, after) -> check();
        setup.addListener(recheck);
        state.open().addListener(recheck);
        Stream.concat(fixedEntries(), parameters.all().map(ParameterFields.Field::entry))
                .forEach(entry -> entry.error().addListener(recheck));
    }

    List<Solver> methods() {
        return state.methods();
    }

    /** Why a run cannot start; empty if it can. */
    ObservableValue<String> obstacle() {
        return obstacle;
    }

    /** Whether the default method would get past the obstacle. */
    ObservableValue<Boolean> offersDefault() {
        return offersDefault;
    }

    void useDefaultMethod() {
        method.setValue(state.methods().get(0));
    }

    /** What an empty time limit stands for. */
    ObservableValue<String> usualTimeLimit() {
        return Bindings.createStringBinding(
                () -> state.problem()
                        .map(open -> method.getValue().defaultBudget(open))
                        .filter(Budget::limitsTime)
                        .map(budget -> Figures.number(budget.seconds(), 1))
                        .orElse("none"),
                method,
                state.open());
    }

    /** Takes in what has been typed but not yet entered. */
    void commit() {
        fixedEntries().forEach(CheckedText::commit);
    }

    private Setup switched(Setup setup, Solver other) {
        Setup own = setup.switchedTo(other);
        return state.problem().map(day -> own.suitedTo(day, other)).orElse(own);
    }

    private Stream<CheckedText<?>> fixedEntries() {
        return Stream.concat(
                Stream.of(extraVehicles, timeLimit, seed, problem.vehicles, problem.first),
                tolerances.stream().map(ToleranceViewModel::entry));
    }

    private void check() {
        Optional<String> mistyped = Stream.concat(
                        fixedEntries(), parameters.current().stream().map(ParameterFields.Field::entry))
                .filter(entry -> !entry.isValid())
                .map(entry -> "Fix the field “" + entry.name() + "” before planning routes.")
                .findFirst()
                .or(() -> Optional.of(state.unfinishedEdit().get()).filter(why -> !why.isEmpty()));
        Solver chosen = state.methodOf(state.setup().getValue());
        List<String> unsupported = unsupportedBy(chosen);
        offersDefault.set(mistyped.isEmpty()
                && !unsupported.isEmpty()
                && unsupportedBy(methods().get(0)).isEmpty());
        obstacle.set(mistyped.orElseGet(() -> unsupported.isEmpty()
                ? refusalOf(chosen)
                : "This method cannot handle " + String.join(", ", unsupported) + "."));
    }

    private List<String> unsupportedBy(Solver solver) {
        return state.problem()
                .map(open -> solver.unsupported(open, state.goal()))
                .orElse(List.of());
    }

    private String refusalOf(Solver solver) {
        if (state.goal().has(Objective.COST)
                && state.problem().filter(day -> !day.hasCosts()).isPresent()) {
            return "No vehicle has costs. Give them costs in the fleet's list, or minimise distance or time.";
        }
        try {
            state.problem()
                    .ifPresent(open ->
                            Solving.check(solver, state.setup().getValue().request(solver, open)));
            return "";
        } catch (BadInputException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    private static Property<Boolean> objective(Property<Goal> goal, Objective objective) {
        return PartProperty.of(
                goal,
                old -> old.has(objective),
                (old, wanted) -> old.withObjectives(Stream.of(Objective.values())
                        .filter(each -> each == objective ? wanted : old.has(each))
                        .collect(Collectors.toSet())));
    }

    private static Optional<Long> wholeNumber(String text) {
        return Optional.of(text)
                .filter(digits -> digits.matches("-?[0-9]{1,18}"))
                .map(Long::valueOf);
    }
}
