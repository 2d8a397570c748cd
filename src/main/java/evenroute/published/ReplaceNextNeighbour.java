package evenroute.published;

/**
 * Minocha's first local search: a stop gets another successor, the nearest that may follow it. The stops that followed
 * it before go where they cost least.
 */
final class ReplaceNextNeighbour implements Steps.Mutation {
    @Override
    public Solution apply(Solution plan, Dice dice) {
        if (plan.tours().isEmpty()) {
            return plan;
        }
        Tour tour = dice.oneOf(plan.tours());
        return after(1 + dice.below(tour.size()), tour, plan, dice);
    }

    static Solution after(int position, Tour tour, Solution plan, Dice dice) {
        Tour head = tour.joining(position, tour, tour.size() + 1);
        int successor = head.isFeasible() ? nearestSuccessor(head, tour.at(position + 1)) : Tour.NOWHERE;
        if (successor == Tour.NOWHERE) {
            return plan;
        }
        Draft draft = new Draft(plan);
        draft.dissolve(tour);
        draft.adopt(head.with(successor, position));
        draft.placeWaitingStopsInAnyOrder(dice);
        return draft.solution();
    }

    private static int nearestSuccessor(Tour head, int former) {
        Network network = head.network();
        boolean[] onHead = network.setOf(head.stops());
        int last = head.at(head.size());
        int nearest = Tour.NOWHERE;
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
