package evenroute.published.localsearch;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;

/**
 * Minocha's first local search: a stop gets another successor, the nearest that may follow it. The stops that followed
 * it before go where they cost least on other routes.
 */
public final class ReplaceNextNeighbour implements Operators.Mutation {
    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        if (plan.routes().isEmpty()) {
            return plan;
        }
        SolutionRoute route = random.oneOf(plan.routes());
        return after(1 + random.below(route.size()), route, plan, random);
    }

    static Solution after(int position, SolutionRoute route, Solution plan, SeededRandom random) {
        SolutionRoute head = route.joining(position, route, route.size() + 1);
        int successor = head.isFeasible() ? nearestSuccessor(head, route.at(position + 1)) : SolutionRoute.NOWHERE;
        if (successor == SolutionRoute.NOWHERE) {
            return plan;
        }
        SolutionBuilder builder = new SolutionBuilder(plan);
        builder.dissolve(route);
        builder.adoptAsItIs(head.with(successor, position), random);
        return builder.solution();
    }

    private static int nearestSuccessor(SolutionRoute head, int former) {
        Network network = head.network();
        boolean[] onHead = network.setOf(head.stops());
        int last = head.at(head.size());
        int nearest = SolutionRoute.NOWHERE;
        double least = Double.POSITIVE_INFINITY;
        for (int stop = 1; stop <= network.stopCount(); stop++) {
            if (network.distance(last, stop) < least
                    && stop != former
                    && !onHead[stop]
                    && head.admits(stop, head.size())) {
                least = network.distance(last, stop);
                nearest = stop;
            }
        }
        return nearest;
    }
}
