package evenroute.published.genetic;

import evenroute.published.plan.Individual;
import java.util.List;

/**
 * Ghoseiri's equation 17: one sum of the deviations from the aspiration levels, each at its penalty a unit. Stops missed
 * and tolerances come before it.
 */
public record WeightedGoals(ParetoRanking aspirations, double distanceWeight, double vehicleWeight)
        implements Operators.Fitness {
    @Override
    public double[] of(List<Individual> population) {
        return FitnessOrder.placesIn(Individual.BY_SHORTFALL.thenComparingDouble(this::penaltyOf), population);
    }

    /** Whether no plan could be fitter. */
    public boolean isSatisfiedBy(Individual plan) {
        return plan.missed() == 0 && plan.excess() == 0 && penaltyOf(plan) == 0;
    }

    private double penaltyOf(Individual plan) {
        Individual deviations = aspirations.deviationsOf(plan);
        return distanceWeight * deviations.distance() + vehicleWeight * deviations.vehicles();
    }
}
