package evenroute.published.crossover;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import java.util.ArrayList;
import java.util.List;

/**
 * Zhou's crossover: the child has the parent's genes before a cut, and the rest in the mate's order. The paper is
 * silent on repair. Stops that break a rule go where they cost least, as do those of the smallest routes if the child
 * would have a longer vehicle part than its parent.
 */
public final class OnePointCrossover implements Operators.Crossover {
    @Override
    public Solution child(Solution parent, Solution mate, SeededRandom random) {
        Network network = parent.network();
        int cut = random.below(network.stopCount() - parent.unserved().size() + 1);
        List<SolutionRoute> known = new ArrayList<>(parent.routes());
        known.addAll(mate.routes());
        SolutionBuilder child =
                Chromosome.of(parent).crossedAt(cut, Chromosome.of(mate)).decode(network, known);
        while (child.routeCount() > parent.routes().size()) {
            child.dissolve(child.smallestRoute(random));
        }
        child.placeWaitingStopsInAnyOrder(random);
        return child.solution();
    }
}
