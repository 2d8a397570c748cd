package evenroute.published;

/** Moves a stop, chosen by chance, to its cheapest place on any other tour. */
final class Migration implements Steps.Mutation {
    private final int attempts;

    /** Draws up to so many stops until one can move. */
    Migration(int attempts) {
        this.attempts = attempts;
    }

    @Override
    public Solution apply(Solution plan, Dice dice) {
        if (plan.tours().size() < 2) {
            return plan;
        }
        Draft draft = new Draft(plan);
        for (int attempt = 0; attempt < attempts; attempt++) {
            int index = dice.below(draft.tourCount());
            if (draft.transfer(index, 1 + dice.below(draft.tour(index).size()))) {
                return draft.solution();
            }
        }
        return plan;
    }
}
