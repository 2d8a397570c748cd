package evenroute.testing;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.internal.Feature;
import evenroute.solver.Budget;
import evenroute.solver.Focus;
import evenroute.solver.Monitor;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.solver.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/** A method that reports the plans it is given, one more in each snapshot. */
public final class ScriptedMethod implements Solver {
    public final List<Request> requests = new ArrayList<>();
    /** Where it was asked to look, before each snapshot. */
    public final List<Optional<Focus>> focuses = new ArrayList<>();

    public List<Plan> plans = List.of();
    public List<String> unsupported = List.of();
    public Trace trace = Trace.NONE;

    /** Called after each snapshot, where a test can act as the user would during a run. */
    public IntConsumer afterSnapshot = number -> {};

    private final String name;
    private final Goal goal;

    public ScriptedMethod(String name, Goal goal) {
        this.name = name;
        this.goal = goal;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return name;
    }

    @Override
    public String summary() {
        return "Follows a script.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(new Parameter.Whole("population", "Plans in a generation.", 100, 2, 500));
    }

    @Override
    public Goal defaultGoal() {
        return goal;
    }

    @Override
    public Budget defaultBudget(Problem problem) {
        return Budget.ofSeconds(7);
    }

    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public List<String> unsupported(Problem problem, Goal goal) {
        return unsupported;
    }

    @Override
    public Progress solve(Request request, Monitor monitor) {
        requests.add(request);
        Judge judge = new Judge(request.problem());
        List<JudgedPlan> found = new ArrayList<>();
        Progress progress = new Progress(Front.of(request.goal(), found), 0, 0, 0, trace);
        while (found.size() < plans.size() && !monitor.stopRequested()) {
            focuses.add(monitor.focus());
            found.add(judge.judge(plans.get(found.size())));
            progress = new Progress(
                    Front.of(request.goal(), found),
                    found.size(),
                    found.size(),
                    (double) found.size() / plans.size(),
                    trace);
            monitor.report(progress);
            afterSnapshot.accept(found.size());
        }
        return progress;
    }
}
