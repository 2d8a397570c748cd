package evenroute.published.construction;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;

/** Takes the stops in any order, and adds each to the end of a route that admits it, or else opens a new route. */
public enum RandomFeasiblePlans implements Operators.Construction {
    /** Tries every route, oldest first. */
    FIRST_FIT,
    /** Tries only the newest route. */
    NEXT_FIT;

    @Override
    public Solution member(int number, Network network, SeededRandom random) {
        SolutionBuilder builder = new SolutionBuilder(network);
        for (int index : random.permutation(network.stopCount())) {
            append(index + 1, network, builder);
        }
        builder.insertWaitingStops();
        return builder.solution();
    }

    private void append(int stop, Network network, SolutionBuilder builder) {
        int first = this == FIRST_FIT ? 0 : Math.max(0, builder.routeCount() - 1);
        for (int index = first; index < builder.routeCount(); index++) {
            SolutionRoute route = builder.route(index);
            if (route.admits(stop, route.size())) {
                builder.set(index, route.with(stop, route.size()));
                return;
            }
        }
        builder.add(SolutionRoute.of(network, stop));
    }
}
