package evenroute.engine;

import evenroute.engine.search.EngineParameters;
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
        return EngineParameters.ALL;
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
