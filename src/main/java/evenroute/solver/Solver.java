package evenroute.solver;

import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.internal.Feature;
import java.util.List;

/** A method of finding a front. It holds no state, so one instance serves any number of runs. */
public interface Solver {
    /** As {@code --method} spells it. */
    String name();

    /** As the window shows it. */
    String title();

    /** One line on what it is good for. */
    String summary();

    List<Parameter<?>> parameters();

    /** The objectives and balance that it uses unless told otherwise. */
    Goal defaultGoal();

    /** What it spends if the user sets neither a time limit nor iterations. */
    Budget defaultBudget(Problem problem);

    /** A method that lists what it supports refuses a new feature without being told of it. */
    boolean supports(Feature feature);

    /** The features of the problem or goal that it cannot handle, each as a phrase such as "several depots". */
    default List<String> unsupported(Problem problem, Goal goal) {
        return Capability.neededFor(problem, goal).stream()
                .filter(feature -> !supports(feature))
                .map(Feature::phrase)
                .toList();
    }

    /** Works on the calling thread until the budget ends or the monitor asks to stop, and returns what it found. */
    Progress solve(Request request, Monitor monitor);
}
