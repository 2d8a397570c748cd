package evenroute.engine;

import evenroute.engine.search.EngineRun;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.internal.Feature;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import java.util.List;

/** The default method: ruin and recreate under a sweep of balance limits. See docs/engine.md. */
public final class Engine implements Solver {
    public static final Parameter<Integer> REMOVED_STOPS = new Parameter.Whole(
            "removed-stops", "How many stops one step takes out and puts back, on average.", 10, 2, 100);
    public static final Parameter<Double> SKIP_RATE = new Parameter.Decimal(
            "skip-rate", "How often the best place for a stop is passed over, to try another.", 0.01, 0, 0.5);
    public static final Parameter<Boolean> ENUMERATE = new Parameter.Switch(
            "enumerate", "Tries every plan of a problem with up to nine stops, for the exact front.", true);
    public static final Parameter<Boolean> SELF_CHECK = new Parameter.Switch(
            "self-check", "Recounts every figure after every step, to test the engine. Very slow.", false);

    @Override
    public String name() {
        return "evenroute";
    }

    @Override
    public String title() {
        return "Evenroute";
    }

    @Override
    public String summary() {
        return "For daily work: the whole front, for any fleet, with no detours.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(REMOVED_STOPS, SKIP_RATE, ENUMERATE, SELF_CHECK);
    }

    @Override
    public Goal defaultGoal() {
        return Goal.DEFAULT;
    }

    @Override
    public Budget defaultBudget(Problem problem) {
        int stops = problem.stops().size();
        if (stops <= 50) {
            return Budget.ofSeconds(stops <= 25 ? 3 : 5);
        }
        return Budget.ofSeconds(stops <= 200 ? 10 : stops <= 1000 ? 30 : 60);
    }

    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public Progress solve(Request request, Monitor monitor) {
        return new EngineRun(request, monitor).solve();
    }
}
