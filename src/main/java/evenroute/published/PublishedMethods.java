package evenroute.published;

import evenroute.solver.Solver;
import java.util.List;

/** The methods from the literature. Each starts afresh, and passes over a request's earlier plans. */
public final class PublishedMethods {
    private static final List<Solver> ALL =
            List.of(new ParetoGa(), new FitnessAggregatedGa(), new HybridGa(), new GoalGa(), new SavingsMethod());

    private PublishedMethods() {}

    public static List<Solver> all() {
        return ALL;
    }
}
