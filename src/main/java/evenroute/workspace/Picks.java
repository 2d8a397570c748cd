package evenroute.workspace;

import evenroute.evaluation.internal.moves.Refit;
import evenroute.model.Plan;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The plans that a dispatcher has set aside. They outlast the runs that found them.
 *
 * @param shortlist those worth comparing, in the order of adding
 * @param edited those adjusted by hand, oldest first
 */
public record Picks(List<NamedPlan> shortlist, List<NamedPlan> edited) {
    public static final Picks NONE = new Picks(List.of(), List.of());

    public Picks {
        shortlist = List.copyOf(shortlist);
        edited = List.copyOf(edited);
    }

    public Picks withShortlist(List<NamedPlan> shortlist) {
        return new Picks(shortlist, edited);
    }

    /** After a change to the problem. In a plan that was adjusted by hand, every driver keeps their route. */
    public Picks fittedBy(Refit refit) {
        return new Picks(changed(shortlist, refit::of), changed(edited, refit::withoutCancelledStops));
    }

    private static List<NamedPlan> changed(List<NamedPlan> plans, UnaryOperator<Plan> change) {
        return plans.stream()
                .map(named -> new NamedPlan(named.name(), change.apply(named.plan())))
                .toList();
    }

    public Picks withEdited(List<NamedPlan> edited) {
        return new Picks(shortlist, edited);
    }
}
