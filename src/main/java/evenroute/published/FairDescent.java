package evenroute.published;

import evenroute.model.Balance;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Descent on distance and imbalance together, under a weight drawn for each plan, by random moves and exchanges. */
record FairDescent(Balance balance) implements Steps.Mutation {
    private static final int TRIES = 1500;
    /** Halving the imbalance is worth up to this share of the distance. */
    private static final double MOST_FOR_HALVING = 0.2;
    /** In mean legs. A move that adds more is not worth building. */
    private static final double MOST_ADDED = 1.5;

    @Override
    public Solution apply(Solution start, Dice dice) {
        double weight = MOST_FOR_HALVING * dice.fraction() / Math.log(2);
        ToDoubleFunction<Solution> costOf = plan ->
                plan.distance() * StrictMath.pow(1e-9 + plan.balance(balance.resource(), balance.measure()), weight);
        double mostAdded =
                MOST_ADDED * start.distance() / Math.max(1, start.network().stopCount());
        Solution plan = start;
        double cost = costOf.applyAsDouble(plan);
        for (int i = 0; i < TRIES && plan.tours().size() > 1; i++) {
            Solution changed = changedByChance(plan, mostAdded, dice);
            double changedCost = changed == null ? Double.POSITIVE_INFINITY : costOf.applyAsDouble(changed);
            if (changed != null && changedCost < cost) {
                plan = changed;
                cost = changedCost;
            }
        }
        return plan;
    }

    /** Null if the change that was drawn breaks a rule, or adds too much. */
    private static @Nullable Solution changedByChance(Solution plan, double mostAdded, Dice dice) {
        int index = dice.below(plan.tours().size());
        int otherIndex = dice.belowExcept(plan.tours().size(), index);
        Tour tour = plan.tours().get(index);
        Tour other = plan.tours().get(otherIndex);
        int position = 1 + dice.below(tour.size());
        int stop = tour.at(position);
        double allowance = tour.removalSaving(position) + mostAdded;
        Tour changed;
        Tour otherChanged;
        if (dice.chance(0.5)) {
            int place = other.cheapestPlace(stop, allowance);
            if (place == Tour.NOWHERE) {
                return null;
            }
            changed = tour.without(position);
            otherChanged = other.with(stop, place);
        } else {
            int otherPosition = 1 + dice.below(other.size());
            int coming = other.at(otherPosition);
            double added = tour.replacementCost(coming, position) + other.replacementCost(stop, otherPosition);
            if (added >= allowance + other.removalSaving(otherPosition)) {
                return null;
            }
            changed = tour.replacing(position, coming);
            otherChanged = other.replacing(otherPosition, stop);
        }
        if (!changed.isFeasible() || !otherChanged.isFeasible()) {
            return null;
        }
        Draft draft = new Draft(plan);
        draft.set(index, changed, otherIndex, otherChanged);
        return draft.solution();
    }
}
