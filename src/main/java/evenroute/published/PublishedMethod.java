package evenroute.published;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.BadInputException;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.internal.Feature;
import evenroute.published.plan.BestPlans;
import evenroute.published.plan.Network;
import evenroute.published.plan.RunContext;
import evenroute.published.plan.SeededRandom;
import evenroute.solver.Budget;
import evenroute.solver.Capability;
import evenroute.solver.Monitor;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.RunClock;
import evenroute.solver.Solver;
import evenroute.solver.Trace;
import java.util.List;
import java.util.Set;

/** What the papers have in common: the problem that they solve, and that their own parameters end a run. */
abstract class PublishedMethod implements Solver {
    /** How the lists of methods show one. */
    record Description(String name, String title, String summary) {}

    /** For the papers that do not balance. Their plans are shown with the gap in distance. */
    static final Goal DISTANCE_AND_VEHICLES = Goal.DEFAULT
            .withObjectives(Objective.DISTANCE, Objective.VEHICLES)
            .withBalance(Balance.gapOf(Resource.DISTANCE));

    /** The papers plan round trips of like vehicles from one depot. */
    private static final Set<Feature> SUPPORTED =
            Set.of(Capability.TIME_WINDOWS, Capability.CAPACITY, Capability.ROUTE_LIMITS, Capability.TOLERANCES);

    private final Description description;
    private final Goal goal;
    private final List<Parameter<?>> parameters;

    /** The parameter that says how long the method goes on, and for which a limit on iterations stands in. */
    private final Parameter<Integer> length;

    PublishedMethod(Description description, Goal goal, List<Parameter<?>> parameters, Parameter<Integer> length) {
        this.description = description;
        this.goal = goal;
        this.parameters = parameters;
        this.length = length;
    }

    /** Searches a problem that has stops and vehicles. */
    abstract Progress search(RunContext run);

    @Override
    public final String name() {
        return description.name();
    }

    @Override
    public final String title() {
        return description.title();
    }

    @Override
    public final String summary() {
        return description.summary();
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }

    @Override
    public final Goal defaultGoal() {
        return goal;
    }

    @Override
    public final Budget defaultBudget(Problem problem) {
        return Budget.UNLIMITED;
    }

    @Override
    public final boolean supports(Feature feature) {
        return SUPPORTED.contains(feature);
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
        return search(new RunContext(
                Network.of(problem),
                request.goal(),
                request.settings(),
                new SeededRandom(request.seed()),
                clock,
                new BestPlans(problem, request.goal())));
    }

    private long iterations(Request request) {
        Budget budget = request.budget();
        boolean lengthIsSet = request.settings().values().containsKey(length.name());
        return budget.limitsIterations() && !lengthIsSet
                ? budget.iterations()
                : Math.min(budget.iterations(), request.settings().get(length));
    }
}
