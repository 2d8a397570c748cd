package evenroute.published;

import java.util.ArrayList;
import java.util.List;

/**
 * Zhou's crossover: the child has the parent's genes before a cut, and the rest in the mate's order. The paper is
 * silent on repair. Stops that break a rule go where they cost least, as do those of the smallest tours if the child
 * would have a longer vehicle part than its parent.
 */
final class OnePointCrossover implements Steps.Crossover {
    @Override
    public Solution child(Solution parent, Solution mate, Dice dice) {
        Network network = parent.network();
        int cut = dice.below(network.stopCount() - parent.unserved().size() + 1);
        List<Tour> known = new ArrayList<>(parent.tours());
        known.addAll(mate.tours());
        Draft child = Chromosome.of(parent).crossedAt(cut, Chromosome.of(mate)).decode(network, known);
        while (child.tourCount() > parent.tours().size()) {
            child.dissolve(child.smallestTour(dice));
        }
        child.placeWaitingStopsInAnyOrder(dice);
        return child.solution();
    }
}
