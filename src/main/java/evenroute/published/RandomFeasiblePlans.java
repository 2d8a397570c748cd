package evenroute.published;

/** Takes the stops in any order, and adds each to the end of a tour that admits it, or else opens a new tour. */
enum RandomFeasiblePlans implements Steps.Construction {
    /** Tries every tour, oldest first. */
    FIRST_FIT,
    /** Tries only the newest tour. */
    NEXT_FIT;

    @Override
    public Solution member(int number, Network network, Dice dice) {
        Draft draft = new Draft(network);
        for (int index : dice.permutation(network.stopCount())) {
            append(index + 1, network, draft);
        }
        draft.insertWaitingStops();
        return draft.solution();
    }

    private void append(int stop, Network network, Draft draft) {
        int first = this == FIRST_FIT ? 0 : Math.max(0, draft.tourCount() - 1);
        for (int index = first; index < draft.tourCount(); index++) {
            Tour tour = draft.tour(index);
            if (tour.admits(stop, tour.size())) {
                draft.set(index, tour.with(stop, tour.size()));
                return;
            }
        }
        draft.add(Tour.of(network, stop));
    }
}
