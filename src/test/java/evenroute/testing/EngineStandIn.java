package evenroute.testing;

import evenroute.app.Methods;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.internal.Feature;
import evenroute.solver.Budget;
import evenroute.solver.Parameter;
import evenroute.solver.Solver;
import java.util.List;

/** The default method under its own name, for a test to change how it solves. */
public abstract class EngineStandIn implements Solver {
    protected final Solver engine = Methods.byDefault();

    @Override
    public String name() {
        return engine.name();
    }

    @Override
    public String title() {
        return engine.title();
    }

    @Override
    public String summary() {
        return engine.summary();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return engine.parameters();
    }

    @Override
    public Goal defaultGoal() {
        return engine.defaultGoal();
    }

    @Override
    public Budget defaultBudget(Problem problem) {
        return engine.defaultBudget(problem);
    }

    @Override
    public boolean supports(Feature feature) {
        return engine.supports(feature);
    }
}
