package evenroute.ui.compare;

import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.chart.WorkloadBars;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.ui.state.PlanMetric;
import evenroute.ui.state.async.Memo;
import evenroute.ui.state.work.Selection;
import evenroute.ui.state.work.SharedState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The plans side by side: their bars on one scale, their differences, and what a click on them selects. */
public final class CompareViewModel {
    private static final double MARGIN = 12;

    private final SharedState state;
    private final Shortlist shortlist;
    private final Memo<List<ComparedPlan>> comparedPlans = new Memo<>();
    private final ObjectProperty<Optional<Resource>> chosenResource = new SimpleObjectProperty<>(Optional.empty());

    public CompareViewModel(SharedState state, Shortlist shortlist) {
        this.state = state;
        this.shortlist = shortlist;
    }

    SharedState state() {
        return state;
    }

    Shortlist shortlist() {
        return shortlist;
    }

    /** What the maps show depends on these. */
    List<ObservableValue<?>> mapInputs() {
        Selection selection = state.selection();
        return Stream.concat(
                        shortlist.inputs().stream(),
                        Stream.of(state.palette(), selection.plan(), selection.vehicle(), selection.stop()))
                .toList();
    }

    List<ObservableValue<?>> inputs() {
        return Stream.concat(mapInputs().stream(), Stream.of(state.front(), chosenResource))
                .toList();
    }

    /** Their colours start from those of the main map, and then hold still whatever is selected. */
    List<ComparedPlan> comparedPlans() {
        return comparedPlans.get(
                shortlist.inputs().stream().map(ObservableValue::getValue).toList(),
                () -> ComparedPlan.of(shortlist.compared(), state.style().colours()));
    }

    Optional<ComparedPlan> compared(int index) {
        return comparedPlans().stream().skip(index).findFirst();
    }

    /** For coming back from the main map, whose colours may have moved on. */
    void takeColoursAgain() {
        comparedPlans.forget();
    }

    /** What to do next; empty once there are two plans. */
    String hint() {
        if (comparedPlans().size() >= 2) {
            return "";
        }
        if (shortlist.plans().size() >= 2) {
            return "Tick two to four plans above to see them side by side.";
        }
        return (comparedPlans().isEmpty()
                        ? "Put two to four plans on the shortlist to see them side by side."
                        : "Add a second plan to compare with this one.")
                + "\nUse Add plan above, or the bookmark over the plan cards.";
    }

    String captionOf(ComparedPlan compared) {
        if (compared.name().equals(comparedPlans().get(0).name())) {
            return comparedPlans().size() > 1 ? "The others are set against this plan" : "";
        }
        int changed = compared.changed().size();
        return changed == 0
                ? "No stop changes driver"
                : Figures.count(changed, "stop") + (changed == 1 ? " changes" : " change") + " driver";
    }

    /** Where it falls short; empty if it does not. */
    String warningOf(ComparedPlan compared) {
        JudgedPlan plan = compared.judged();
        List<String> faults = new ArrayList<>();
        if (!plan.isValid()) {
            faults.add("breaks " + Figures.count(plan.violations().size(), "rule"));
        }
        if (!plan.missed(goal()).isEmpty()) {
            faults.add(plan.missed(goal()).size() + " not planned");
        }
        if (!plan.missedTolerances(goal()).isEmpty()) {
            faults.add("outside tolerance");
        }
        return Wording.capital(String.join(", ", faults));
    }

    /** The caption and the warning in full. */
    String explanationOf(ComparedPlan compared) {
        String handedOver = compared.handedOver() == 0
                ? ""
                : "Routes are matched by the stops that they share. " + Figures.count(compared.handedOver(), "route")
                        + " of “" + comparedPlans().get(0).name()
                        + "” went to another vehicle of the same kind, which is not counted as a change of driver.";
        return Wording.lines(
                captionOf(compared),
                handedOver,
                compared.judged().violations().stream()
                        .limit(5)
                        .map(Violation::message)
                        .collect(Collectors.joining("\n")),
                String.join("\n", Wording.missedTolerances(compared.judged(), goal(), state.figures())));
    }

    ComparisonTable differences() {
        return ComparisonTable.of(comparedPlans(), offered(), goal(), state.figures());
    }

    /** What the bars can show. */
    List<Resource> resources() {
        return offered().stream()
                .filter(PlanMetric.Imbalance.class::isInstance)
                .map(metric -> ((PlanMetric.Imbalance) metric).balance().resource())
                .distinct()
                .toList();
    }

    Resource resource() {
        return chosenResource
                .get()
                .filter(resources()::contains)
                .orElse(goal().balance().resource());
    }

    void showBarsOf(Resource resource) {
        chosenResource.set(Optional.of(resource));
    }

    WorkloadBars barsOf(ComparedPlan compared, double width, double height) {
        Resource resource = resource();
        Double limit = goal().tolerances().get(resource);
        OptionalDouble tolerance = limit == null ? OptionalDouble.empty() : OptionalDouble.of(limit);
        double top = comparedPlans().stream()
                .mapToDouble(each -> WorkloadBars.topFor(each.judged(), resource, tolerance))
                .max()
                .orElse(0);
        return new WorkloadBars(
                compared.judged(),
                resource,
                tolerance,
                state.figures(),
                new Point(MARGIN, -4),
                width - 2 * MARGIN,
                height + 4,
                compared.routes(),
                top);
    }

    List<Shape> drawBars(ComparedPlan compared, double width, double height) {
        String unit = WorkloadBars.unitOf(resource(), state.figures());
        return barsOf(compared, width, height).shapes(Wording.heading(Wording.of(resource()), unit), styleOf(compared));
    }

    /** The selected stop's own route stands out in each plan, or else the match of the selected route. */
    PlanStyle styleOf(ComparedPlan compared) {
        Selection selection = state.selection();
        Plan plan = compared.judged().plan();
        Optional<String> stop = selection.stop().getValue();
        Optional<String> vehicle = stop.isPresent()
                ? stop.map(plan.vehicleByStop()::get)
                : selection
                        .vehicle()
                        .getValue()
                        .flatMap(id -> selection
                                .judged()
                                .map(selected ->
                                        selection.colours().successorsIn(plan).get(id)));
        return new PlanStyle(state.palette().getValue(), compared.colours(), vehicle, stop);
    }

    boolean isSelected(String name) {
        return shortlist.nameOfSelected().equals(Optional.of(name));
    }

    /** Selects the plan everywhere. A baseline or an adjusted plan is selected as itself, and not as its copy. */
    void pick(String name) {
        shortlist.plans().stream()
                .filter(plan -> plan.name().equals(name))
                .findFirst()
                .map(plan -> Stream.concat(state.baselines().stream(), state.picked().edited().getValue().stream())
                        .filter(original -> original.judged().equals(plan.judged())
                                && original.name().equals(name))
                        .findFirst()
                        .orElse(plan))
                .ifPresent(state.selection()::pick);
    }

    /** A second click on a route lets it go. */
    void pickRoute(ComparedPlan compared, Optional<JudgedRoute> route) {
        Optional<String> vehicle = route.map(picked -> picked.vehicle().id());
        boolean isAgain = isSelected(compared.name())
                && vehicle.equals(state.selection().vehicle().getValue());
        pick(compared.name());
        state.selection().pickRoute(isAgain ? Optional.empty() : vehicle);
    }

    private List<PlanMetric> offered() {
        return state.problem()
                .map(problem -> PlanMetric.offered(problem, goal(), Optional.empty()))
                .orElse(List.of());
    }

    private Goal goal() {
        return state.front().getValue().goal();
    }
}
