package evenroute.published;

import evenroute.model.Goal;
import evenroute.solver.Parameter;
import evenroute.solver.RunClock;
import evenroute.solver.Settings;

/** What one run of a method works with. */
record RunContext(Network network, Goal goal, Settings settings, Dice dice, RunClock clock, Archive archive) {
    <T> T get(Parameter<T> parameter) {
        return settings.get(parameter);
    }
}
