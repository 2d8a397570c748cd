package evenroute.ui.settings;

import evenroute.drawing.RoundNumbers;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Resource;
import evenroute.solver.Parameter;
import evenroute.ui.state.work.SharedState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;

/** The limit on one resource's gap, as a field and a slider. The slider's far end means no limit. */
final class ToleranceViewModel {
    private static final Set<Resource> ALWAYS_OFFERED =
            Set.of(Resource.LOAD, Resource.WORK, Resource.DURATION, Resource.DISTANCE);

    private final SharedState state;
    private final Resource resource;
    private final Property<OptionalDouble> limit;
    private final CheckedText<OptionalDouble> entry;
    private final DoubleProperty most = new SimpleDoubleProperty(1);

    ToleranceViewModel(SharedState state, Property<Goal> goal, Resource resource) {
        this.state = state;
        this.resource = resource;
        limit = PartProperty.of(goal, this::limitIn, this::withLimit);
        entry = CheckedText.optional(
                        Wording.capital(Wording.of(Balance.gapOf(resource))),
                        "a number from 0 up, or nothing",
                        new Parameter.Decimal("", "", 0.0, 0, Double.MAX_VALUE),
                        limit)
                .live();
        limit.addListener((unused, before, after) -> {
            if (after.orElse(0) >= most.get()) {
                fitRange();
            }
        });
        state.open().addListener((unused, before, after) -> {
            limit.setValue(limitIn(goal.getValue()));
            entry.revert();
            fitRange();
        });
        // The range holds still during a run, so that the thumb does not wander.
        state.shownRun().addListener((unused, before, after) -> {
            if (after.filter(run -> !run.isRunning()).isPresent()) {
                fitRange();
            }
        });
    }

    Resource resource() {
        return resource;
    }

    CheckedText<OptionalDouble> entry() {
        return entry;
    }

    List<ObservableValue<?>> inputs() {
        return List.of(limit, most, state.open(), state.setup());
    }

    boolean isOffered() {
        return ALWAYS_OFFERED.contains(resource)
                || state.goal().balance().resource() == resource
                || limit.getValue().isPresent()
                || !entry.isValid();
    }

    String label() {
        String unit = resource == Resource.STOPS ? "" : state.figures().unitOf(resource);
        return Wording.heading(Wording.of(resource), unit);
    }

    /** The far end of the slider. */
    double most() {
        return most.get();
    }

    double step() {
        double step = RoundNumbers.atMost(most.get() / 40);
        return resource == Resource.STOPS ? Math.max(1, step) : step;
    }

    double position() {
        return limit.getValue().orElse(most.get());
    }

    void slideTo(double position) {
        double snapped = Double.parseDouble(Figures.number(Math.round(position / step()) * step(), 6));
        limit.setValue(snapped > most.get() - step() / 2 ? OptionalDouble.empty() : OptionalDouble.of(snapped));
    }

    /** Reaches past the limit and past every gap of the shown run, or else of a guess from the problem. */
    private void fitRange() {
        double widest = state.shownRun().getValue().stream()
                .flatMap(run -> run.front().allPlans().stream())
                .mapToDouble(plan -> shown(plan.gap(resource)))
                .max()
                .orElse(0);
        double usual = state.problem()
                .map(problem -> shown(UsualWorkload.of(problem, resource)))
                .orElse(0.0);
        double reach =
                1.1 * Math.max(Math.max(widest, usual / 2), limit.getValue().orElse(0));
        if (!(reach > 0 && Double.isFinite(reach))) {
            reach = 1;
        }
        double unit = RoundNumbers.atMost(reach / 5);
        double end = Math.ceil(reach / unit) * unit;
        most.set(resource == Resource.STOPS ? Math.ceil(end) + 1 : end);
    }

    /** The field and the slider are in the unit on show. */
    private double shown(double amount) {
        return state.figures().shown(amount, resource);
    }

    /** Rounded as the field is, so that a limit typed in miles comes back as typed, and showing one never changes it. */
    private OptionalDouble limitIn(Goal goal) {
        Double found = goal.tolerances().get(resource);
        return found == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Double.parseDouble(Figures.number(shown(found), 6)));
    }

    private Goal withLimit(Goal goal, OptionalDouble wanted) {
        Map<Resource, Double> tolerances = new HashMap<>(goal.tolerances());
        wanted.ifPresentOrElse(
                gap -> tolerances.put(resource, state.figures().meant(gap, resource)),
                () -> tolerances.remove(resource));
        return goal.withTolerances(tolerances);
    }
}
