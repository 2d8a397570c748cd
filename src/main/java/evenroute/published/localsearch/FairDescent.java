package evenroute.published.localsearch;

import evenroute.model.Balance;
import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Descent on distance and imbalance together, under a weight drawn for each plan, by random moves and exchanges. */
public record FairDescent(Balance balance) implements Operators.Mutation {
    private static final int TRIES = 1500;
    /** Halving the imbalance is worth up to this share of the distance. */
    private static final double MOST_FOR_HALVING = 0.2;
    /** In mean legs. A move that adds more is not worth building. */
    private static final double MOST_ADDED = 1.5;

    @Override
    public Solution apply(Solution start, SeededRandom random) {
        double weight = MOST_FOR_HALVING * random.fraction() / Math.log(2);
        ToDoubleFunction<Solution> costOf = plan ->
                plan.distance() * StrictMath.pow(1e-9 + plan.balance(balance.resource(), balance.measure()), weight);
        double mostAdded =
                MOST_ADDED * start.distance() / Math.max(1, start.network().stopCount());
        Solution plan = start;
        double cost = costOf.applyAsDouble(plan);
        for (int i = 0; i < TRIES && plan.routes().size() > 1; i++) {
            Solution changed = changedByChance(plan, mostAdded, random);
            double changedCost = changed == null ? Double.POSITIVE_INFINITY : costOf.applyAsDouble(changed);
            if (changed != null && changedCost < cost) {
                plan = changed;
                cost = changedCost;
            }
        }
        return plan;
    }

    /** Null if the change that was drawn breaks a rule, or adds too much. */
    private static @Nullable Solution changedByChance(Solution plan, double mostAdded, SeededRandom random) {
        int index = random.below(plan.routes().size());
        int otherIndex = random.belowExcept(plan.routes().size(), index);
        SolutionRoute route = plan.routes().get(index);
        SolutionRoute other = plan.routes().get(otherIndex);
        int position = 1 + random.below(route.size());
        int stop = route.at(position);
        double allowance = route.removalSaving(position) + mostAdded;
        SolutionRoute changed;
        SolutionRoute otherChanged;
        if (random.chance(0.5)) {
            int place = other.cheapestPlace(stop, allowance);
            if (place == SolutionRoute.NOWHERE) {
                return null;
            }
            changed = route.without(position);
            otherChanged = other.with(stop, place);
        } else {
            int otherPosition = 1 + random.below(other.size());
            int coming = other.at(otherPosition);
            double added = route.replacementCost(coming, position) + other.replacementCost(stop, otherPosition);
            if (added >= allowance + other.removalSaving(otherPosition)) {
                return null;
            }
            changed = route.replacing(position, coming);
            otherChanged = other.replacing(otherPosition, stop);
        }
        if (!changed.isFeasible() || !otherChanged.isFeasible()) {
            return null;
        }
        SolutionBuilder builder = new SolutionBuilder(plan);
        builder.set(index, changed, otherIndex, otherChanged);
        return builder.solution();
    }
}
