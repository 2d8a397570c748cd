package evenroute.library;

import evenroute.app.Methods;
import evenroute.app.Solving;
import evenroute.app.export.Exporting;
import evenroute.evaluation.Front;
import evenroute.format.json.ResultWriter;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the front of plans for one problem. What is not set is as {@code solve} on the command line has it.
 * Immutable, so one planner may solve any number of times, on any threads.
 */
public final class Planner {
    private final Scenario scenario;

    // Not final only so that a wither can set one field of its fresh copy.
    private Solver method = Methods.byDefault();
    private @Nullable Goal goal;
    private Settings parameters = Settings.DEFAULTS;
    private Budget limits = Budget.UNLIMITED;
    private long seed = 1;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Planner(Scenario scenario) {
        this.scenario = scenario;
    }

    /**
     * Plans a day that was read from a file.
     *
     * @param scenario the problem, and tolerances that the plans are to meet
     * @return a planner with the usual settings
     */
    public static Planner of(Scenario scenario) {
        return new Planner(scenario);
    }

    /**
     * Plans a day that has no tolerances of its own.
     *
     * @param problem the stops, vehicles and travel
     * @return a planner with the usual settings
     */
    public static Planner of(Problem problem) {
        return new Planner(Scenario.of(problem));
    }

    /**
     * Says what to trade off and what to balance, in place of the method's own choice.
     *
     * @param goal whose tolerances join the scenario's, and win where both limit one resource
     * @return a changed copy
     */
    public Planner withGoal(Goal goal) {
        return changed(copy -> copy.goal = goal);
    }

    /**
     * Chooses another method than Evenroute's own.
     *
     * @param name as {@code --method} spells it, such as {@code savings}
     * @return a changed copy
     * @throws BadInputException if there is no such method
     */
    public Planner withMethod(String name) {
        return changed(copy -> copy.method = Methods.named(name));
    }

    /**
     * Sets one of the method's parameters, as {@code --set} does. Solving refuses a name or a value that the method lacks.
     *
     * @param name such as {@code population}
     * @param value such as {@code "200"}, {@code "0.8"}, {@code "true"} or {@code "rd"}
     * @return a changed copy
     */
    public Planner withParameter(String name, String value) {
        return changed(copy -> copy.parameters = parameters.with(name, Objects.requireNonNull(value)));
    }

    /**
     * Ends the search after a time, in place of the one that the problem's size calls for.
     *
     * @param limit more than zero
     * @return a changed copy
     */
    public Planner withTimeLimit(Duration limit) {
        double seconds = limit.getSeconds() + limit.getNano() / 1e9;
        return changed(copy -> copy.limits = new Budget(seconds, limits.iterations()));
    }

    /**
     * Ends the search after so many iterations or generations. With no time limit set, the same seed and threads
     * then give the same front.
     *
     * @param iterations 1 or more
     * @return a changed copy
     */
    public Planner withIterations(long iterations) {
        return changed(copy -> copy.limits = new Budget(limits.seconds(), iterations));
    }

    /**
     * Starts the random choices elsewhere.
     *
     * @param seed 1 unless it is set
     * @return a changed copy
     */
    public Planner withSeed(long seed) {
        return changed(copy -> copy.seed = seed);
    }

    /**
     * Searches on so many threads, in place of one for each core.
     *
     * @param threads 1 or more
     * @return a changed copy
     */
    public Planner withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A run needs at least one thread, not " + threads + ".");
        }
        return changed(copy -> copy.threads = threads);
    }

    /**
     * Says what to know before solving.
     *
     * @return the scenario's warnings, and one more if the vehicles have costs and no goal is set, since distance is then minimised
     */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(scenario.warnings());
        if (goal == null && scenario.problem().hasCosts()) {
            warnings.add("The vehicles have costs, but distance is minimised. For the cheapest plans, give the planner"
                    + " Goal.DEFAULT.minimising(Objective.COST).");
        }
        return List.copyOf(warnings);
    }

    /**
     * Searches until a limit is reached.
     *
     * @return the plans, of which none breaks a rule; they leave stops out where not all fit, or a courier is cheaper
     * @throws BadInputException if the method or the goal does not suit the problem
     */
    public Front solve() {
        return solve(front -> {}, () -> false);
    }

    /**
     * Searches until a limit is reached or the caller has seen enough. The search's threads call both arguments, so
     * they must be quick and safe between threads.
     *
     * @param watcher is shown the front as it improves
     * @param stop is asked often whether to end now
     * @return the plans found so far
     * @throws BadInputException if the method or the goal does not suit the problem
     */
    public Front solve(Consumer<Front> watcher, BooleanSupplier stop) {
        return run(watcher, stop).front();
    }

    /**
     * Searches as {@link #solve()} does, and keeps the method's own answer, its phases and its convergence too.
     *
     * @return those, with the front
     * @throws BadInputException if the method, a parameter or the goal does not suit the problem
     */
    public Outcome run() {
        return run(front -> {}, () -> false);
    }

    /**
     * Searches as {@link #solve(Consumer, BooleanSupplier)} does, and keeps what {@link #run()} keeps.
     *
     * @param watcher is shown the front as it improves
     * @param stop is asked often whether to end now
     * @return all that was found so far
     * @throws BadInputException if the method, a parameter or the goal does not suit the problem
     */
    public Outcome run(Consumer<Front> watcher, BooleanSupplier stop) {
        Monitor monitor = Monitor.of(progress -> watcher.accept(progress.front()), stop);
        return new Outcome(Solving.solve(method, request(), monitor));
    }

    /**
     * Writes a whole front as JSON, with this planner's method, parameters and seed, as {@code solve --out} does.
     *
     * @param file replaced whole, or not at all
     * @param front what this planner found
     * @throws BadInputException if the file cannot be written
     */
    public void writeFront(Path file, Front front) {
        write(file, front, Optional.empty());
    }

    /**
     * Writes what {@link #writeFront} does, with the method's own answer and its phases.
     *
     * @param file replaced whole, or not at all
     * @param outcome what this planner found
     * @throws BadInputException if the file cannot be written
     */
    public void writeOutcome(Path file, Outcome outcome) {
        write(file, outcome.front(), Optional.of(outcome.result()));
    }

    private void write(Path file, Front front, Optional<Progress> run) {
        Exporting.frontAsJson(
                file, scenario, front, Optional.of(new ResultWriter.Search(method, parameters, seed, run)));
    }

    private Request request() {
        Goal asked = Objects.requireNonNullElse(goal, method.defaultGoal());
        Map<Resource, Double> tolerances = new HashMap<>(scenario.tolerances());
        tolerances.putAll(asked.tolerances());
        Budget budget = limits.equals(Budget.UNLIMITED) ? method.defaultBudget(scenario.problem()) : limits;
        return Request.of(scenario.problem(), asked.withTolerances(tolerances), budget)
                .withSettings(parameters)
                .withSeed(seed)
                .withThreads(threads);
    }

    private Planner changed(Consumer<Planner> change) {
        Planner copy = new Planner(scenario);
        copy.method = method;
        copy.goal = goal;
        copy.parameters = parameters;
        copy.limits = limits;
        copy.seed = seed;
        copy.threads = threads;
        change.accept(copy);
        return copy;
    }
}
