package evenroute.solver;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.Violation;
import evenroute.model.Goal;
import evenroute.model.Problem;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicReference;
import org.slf4j.LoggerFactory;

/** Where a method hands over the plans that it holds to be valid. If the judge refuses one, the method is at fault. */
public final class FoundPlans {
    /** A run hands over the same plans at every report, which would flood the log. */
    private static final AtomicReference<String> LAST_LOGGED = new AtomicReference<>("");

    private FoundPlans() {}

    /** A refused plan is logged and left out. With assertions on, as in tests and benchmarks, it fails the run. */
    public static Front front(Problem problem, Goal goal, Collection<JudgedPlan> plans) {
        plans.stream()
                .flatMap(plan -> plan.violations().stream())
                .findFirst()
                .ifPresent(broken -> reportFault(problem, broken));
        return Front.of(goal, plans);
    }

    private static void reportFault(Problem problem, Violation broken) {
        String fault = "A method offered a plan for " + problem.name() + " that breaks a rule. " + broken.message();
        if (!fault.equals(LAST_LOGGED.getAndSet(fault))) {
            LoggerFactory.getLogger(FoundPlans.class).warn(fault);
        }
        assert false : fault;
    }
}
