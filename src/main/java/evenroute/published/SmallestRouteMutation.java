package evenroute.published;

/** Minocha's mutation: moves as many stops as it can off the smallest tour, in the hope of saving a vehicle. */
final class SmallestRouteMutation implements Steps.Mutation {
    @Override
    public Solution apply(Solution plan, Dice dice) {
        if (plan.tours().size() < 2) {
            return plan;
        }
        Draft draft = new Draft(plan);
        Tour smallest = draft.smallestTour(dice);
        int index = plan.tours().indexOf(smallest);
        for (int position = smallest.size(); position >= 1; position--) {
            draft.transfer(index, position);
        }
        return draft.solution();
    }
}
