package evenroute.app.experiment;

import evenroute.evaluation.JudgedPlan;
import evenroute.solver.Progress;
import java.util.function.Function;

/**
 * Which plan of a run stands for it in the tables.
 *
 * @param choice is given only runs that found a plan
 */
public record Representative(String name, Function<Progress, JudgedPlan> choice) {
    /** The method's own answer; where it answers with a front, the best plan in what is minimised. */
    public static final Representative ANSWER =
            new Representative("answer", run -> run.answer().orElseGet(run.front()::first));
}
