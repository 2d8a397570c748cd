package evenroute.ui.state.work;

import evenroute.drawing.RouteColours;
import evenroute.evaluation.internal.moves.Refit;
import evenroute.model.Plan;
import java.util.List;
import java.util.Optional;

/** What was selected, to go back to after the problem or the plans have changed. */
public record SelectionSnapshot(
        Optional<ShownPlan> plan, Optional<String> vehicle, Optional<String> stop, RouteColours colours) {
    public static SelectionSnapshot of(Selection selection) {
        return new SelectionSnapshot(
                selection.plan().getValue(),
                selection.vehicle().getValue(),
                selection.stop().getValue(),
                selection.colours());
    }

    /** Selects as much of it as is still there, judged for the problem as it is now. */
    public void restoreIn(SharedState state) {
        OpenProblem open = state.open().getValue().orElseThrow();
        Selection selection = state.selection();
        plan.map(earlier -> counterpartOf(earlier, open, state.picked()))
                .ifPresent(same -> selection.pickAgain(same, colours));
        selection.pickRoute(vehicle.filter(id -> selection.routes().stream()
                .anyMatch(route -> route.vehicle().id().equals(id))));
        stop.filter(id -> open.problem().stops().stream()
                        .anyMatch(known -> known.id().equals(id)))
                .ifPresent(selection::pickStop);
    }

    private static ShownPlan counterpartOf(ShownPlan earlier, OpenProblem open, PickedPlans picked) {
        List<ShownPlan> kept = switch (earlier.kind()) {
            case BASELINE -> open.baselines();
            case SHORTLISTED -> picked.shortlist().getValue();
            case EDITED -> picked.edited().getValue();
            case HELD -> open.held().stream().toList();
            case FOUND, PHASE -> List.of();
        };
        return kept.stream()
                .filter(other -> other.name().equals(earlier.name()))
                .findFirst()
                .orElseGet(() -> {
                    Plan fitted = new Refit(open.problem()).of(earlier.judged().plan());
                    return ShownPlan.found(open.judge().judge(fitted));
                });
    }
}
