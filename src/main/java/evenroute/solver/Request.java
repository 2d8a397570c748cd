package evenroute.solver;

import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.model.Problem;
import java.util.List;

/**
 * Everything that decides a run.
 *
 * @param earlierPlans plans to start from; those that are no longer valid are passed over
 */
public record Request(
        Problem problem, Goal goal, Budget budget, Settings settings, long seed, int threads, List<Plan> earlierPlans) {
    public Request {
        earlierPlans = List.copyOf(earlierPlans);
        if (threads < 1) {
            throw new IllegalArgumentException("A run needs at least one thread, not " + threads + ".");
        }
    }

    /** A fresh run with default settings, seed 1 and all cores. */
    public static Request of(Problem problem, Goal goal, Budget budget) {
        return new Request(
                problem,
                goal,
                budget,
                Settings.DEFAULTS,
                1,
                Runtime.getRuntime().availableProcessors(),
                List.of());
    }

    public Request withSettings(Settings settings) {
        return new Request(problem, goal, budget, settings, seed, threads, earlierPlans);
    }

    public Request withSeed(long seed) {
        return new Request(problem, goal, budget, settings, seed, threads, earlierPlans);
    }

    public Request withThreads(int threads) {
        return new Request(problem, goal, budget, settings, seed, threads, earlierPlans);
    }

    public Request withEarlierPlans(List<Plan> earlierPlans) {
        return new Request(problem, goal, budget, settings, seed, threads, earlierPlans);
    }
}
