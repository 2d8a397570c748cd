package evenroute.published.plan;

import evenroute.model.Goal;
import evenroute.solver.Parameter;
import evenroute.solver.RunClock;
import evenroute.solver.Settings;

/** What one run of a method works with. */
public record RunContext(
        Network network, Goal goal, Settings settings, SeededRandom random, RunClock clock, BestPlans bestPlans) {
    public <T> T get(Parameter<T> parameter) {
        return settings.get(parameter);
    }
}
