package evenroute.published;

import evenroute.evaluation.Front;
import evenroute.evaluation.Judge;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.RunClock;
import evenroute.solver.Solver;
import evenroute.solver.Trace;
import java.util.List;

/** What the papers have in common: the problem that they solve, and that their own parameters end a run. */
abstract class PublishedMethod implements Solver {
    /** Searches a problem that has stops and vehicles. */
    abstract Progress search(Run run);

    /** The parameter that says how long the method goes on, and for which a limit on iterations stands in. */
    abstract Parameter<Integer> length();

    @Override
    public final Budget defaultBudget(Problem problem) {
        return Budget.UNLIMITED;
    }

    @Override
    public final List<String> unsupported(Problem problem, Goal goal) {
        return UnsupportedFeatures.of(problem, goal);
    }

    @Override
    public final Progress solve(Request request, Monitor monitor) {
        Problem problem = request.problem();
        List<String> unsupported = unsupported(problem, request.goal());
        if (!unsupported.isEmpty()) {
            throw new BadInputException(
                    "The method " + name() + " cannot handle " + String.join(", ", unsupported) + ".");
        }
        RunClock clock = new RunClock(new Budget(request.budget().seconds(), iterations(request)), monitor);
        if (problem.stops().isEmpty() || problem.vehicles().isEmpty()) {
            JudgedPlan nobodyDrives = new Judge(problem).judge(new Plan(List.of()));
            return clock.progress(Front.of(request.goal(), List.of(nobodyDrives)), 0, Trace.NONE);
        }
        return search(new Run(
                Network.of(problem),
                request.goal(),
                request.settings(),
                new Dice(request.seed()),
                clock,
                new Archive(problem, request.goal())));
    }

    private long iterations(Request request) {
        Budget budget = request.budget();
        boolean lengthIsSet = request.settings().values().containsKey(length().name());
        return budget.limitsIterations() && !lengthIsSet
                ? budget.iterations()
                : Math.min(budget.iterations(), request.settings().get(length()));
    }
}
