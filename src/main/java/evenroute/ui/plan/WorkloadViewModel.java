package evenroute.ui.plan;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.chart.WorkloadBars;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.model.Resource;
import evenroute.ui.state.Descriptions;
import evenroute.ui.state.work.SharedState;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import javafx.beans.value.ObservableValue;

/** A panel of bars for work, time, load and distance, and for any other resource that is balanced or limited. */
public final class WorkloadViewModel {
    private static final double MARGIN = 18;

    private final SharedState state;
    private List<WorkloadBars> panels = List.of();

    public WorkloadViewModel(SharedState state) {
        this.state = state;
    }

    List<ObservableValue<?>> inputs() {
        return List.of(state.selection().plan(), state.selection().vehicle(), state.front(), state.palette());
    }

    boolean isEmpty() {
        return state.selection().judged().isEmpty();
    }

    List<Shape> draw(double width, double height) {
        panels = state.selection()
                .judged()
                .map(plan -> panelsOf(plan, width, height))
                .orElse(List.of());
        return panels.stream()
                .flatMap(panel -> panel.shapes(titleOf(panel.resource()), state.style()).stream())
                .toList();
    }

    /** A second click on a bar lets it go. */
    void click(Point point) {
        Optional<String> vehicle = routeAt(point).map(route -> route.vehicle().id());
        state.selection()
                .pickRoute(vehicle.equals(state.selection().vehicle().getValue()) ? Optional.empty() : vehicle);
    }

    Optional<String> detailsAt(Point point) {
        return routeAt(point).map(new Descriptions(state.figures())::of);
    }

    private Optional<JudgedRoute> routeAt(Point point) {
        return panels.stream().flatMap(panel -> panel.routeAt(point).stream()).findFirst();
    }

    private String titleOf(Resource resource) {
        return Wording.heading(Wording.of(resource), WorkloadBars.unitOf(resource, state.figures()));
    }

    private List<WorkloadBars> panelsOf(JudgedPlan plan, double width, double height) {
        Goal goal = state.front().getValue().goal();
        Set<Resource> resources = new LinkedHashSet<>(List.of(goal.balance().resource()));
        resources.addAll(List.of(Resource.WORK, Resource.DURATION, Resource.LOAD, Resource.DISTANCE));
        resources.addAll(goal.tolerances().keySet());
        double each = width / resources.size();
        List<WorkloadBars> made = new ArrayList<>();
        for (Resource resource : resources) {
            Double tolerance = goal.tolerances().get(resource);
            made.add(new WorkloadBars(
                    plan,
                    resource,
                    tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance),
                    state.figures(),
                    new Point(made.size() * each + MARGIN, 2),
                    each - 2 * MARGIN,
                    height - 4));
        }
        return made;
    }
}
