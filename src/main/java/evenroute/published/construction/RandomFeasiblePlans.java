package evenroute.published.construction;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;


/** Takes the stops in any order, and adds each to the end of a tour that admits it, or else opens a new tour. */
public enum RandomFeasiblePlans implements Operators.Construction {
    /** Tries every tour, oldest first. */
    FIRST_FIT,
    /** Tries only the newest tour. */
    NEXT_FIT;

    @Override
    public Solution member(int number, Network network, SeededRandom random) {
        SolutionBuilder draft = new SolutionBuilder(network);
        for (int index : random.permutation(network.stopCount())) {
            append(index + 1, network, draft);
        }
        draft.insertWaitingStops();
        return draft.solution();
    }

    private void append(int stop, Network network, SolutionBuilder draft) {
        int first = this == FIRST_FIT ? 0 : Math.max(0, draft.tourCount() - 1);
        for (int index = first; index < draft.tourCount(); index++) {
            SolutionRoute tour = draft.tour(index);
            if (tour.admits(stop, tour.size())) {
                draft.set(index, tour.with(stop, tour.size()));
                return;
            }
        }
        draft.add(SolutionRoute.of(network, stop));
    }
}
