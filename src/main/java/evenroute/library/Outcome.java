package evenroute.library;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.solver.Progress;
import evenroute.solver.Trace;
import java.util.List;
import java.util.Optional;

/** All that a run has found, and how it got there. Immutable. */
public final class Outcome {
    /**
     * The plan as one step of a method left it.
     *
     * @param name such as "Route improvement"
     * @param plan need not be on the front
     */
    public record Phase(String name, JudgedPlan plan) {}

    /**
     * One figure of a population.
     *
     * @param best the least
     * @param mean over all its plans
     */
    public record Level(double best, double mean) {}

    /**
     * One population of a genetic method.
     *
     * @param number from 0, for the first population
     * @param distance of its plans
     * @param vehicles that its plans use
     * @param balance the goal's, whether or not that is an objective
     */
    public record Generation(long number, Level distance, Level vehicles, Level balance) {}

    private final Progress result;

    Outcome(Progress result) {
        this.result = result;
    }

    /**
     * Gives the plans that no other plan of the run beats.
     *
     * @return what {@link Planner#solve()} returns
     */
    public Front front() {
        return result.front();
    }

    /**
     * Gives the one plan that the method's paper would report. The front is sifted from every plan met, and may beat it.
     *
     * @return absent for a method that answers with its whole front
     */
    public Optional<JudgedPlan> answer() {
        return result.answer();
    }

    /**
     * Gives the plan after each phase: three for {@code savings}, and for other methods their answer alone.
     *
     * @return in their order
     */
    public List<Phase> phases() {
        return result.trace().phases().stream()
                .map(phase -> new Phase(phase.name(), phase.plan()))
                .toList();
    }

    /**
     * Gives a genetic method's convergence. Of over 2,000 generations, every second one is kept, then every fourth.
     *
     * @return in their order; empty for other methods
     */
    public List<Generation> generations() {
        return result.trace().generations().stream()
                .map(each -> new Generation(
                        each.number(), levelOf(each.distance()), levelOf(each.vehicles()), levelOf(each.balance())))
                .toList();
    }

    Progress result() {
        return result;
    }

    private static Level levelOf(Trace.Level level) {
        return new Level(level.best(), level.mean());
    }
}
