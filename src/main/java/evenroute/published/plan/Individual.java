package evenroute.published.plan;

import evenroute.evaluation.internal.Score;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import java.util.Comparator;
import java.util.Map;

/**
 * A plan and its standing under the goal, as {@link Score} would give it but far quicker.
 *
 * @param missed the stops that the fleet would not serve
 * @param excess how far it is outside the tolerances; 0 within them
 * @param vehicles 0 if not an objective
 * @param balance 0 if not an objective
 */
public record Individual(
        Solution solution, int missed, double excess, double distance, double vehicles, double balance) {
    /** Serving more stops comes before every objective, and meeting the tolerances comes next. */
    public static final Comparator<Individual> BY_SHORTFALL =
            (a, b) -> a.missed != b.missed ? Integer.compare(a.missed, b.missed) : Double.compare(a.excess, b.excess);

    public static Individual of(Solution solution, Goal goal) {
        double excess = 0;
        for (Map.Entry<Resource, Double> tolerance : goal.tolerances().entrySet()) {
            excess += Score.excess(solution.balance(tolerance.getKey(), Measure.GAP), tolerance.getValue());
        }
        Balance balance = goal.balance();
        return new Individual(
                solution,
                solution.missedStops(),
                denoised(excess),
                denoised(solution.distance()),
                goal.has(Objective.VEHICLES) ? solution.routes().size() : 0,
                goal.has(Objective.BALANCE) ? denoised(solution.balance(balance.resource(), balance.measure())) : 0);
    }

    /** The same routes summed in another order must not count as a better plan. */
    private static double denoised(double figure) {
        return Math.rint(figure * 1e8) / 1e8;
    }

    Individual ignoringTolerances() {
        return new Individual(solution, missed, 0, distance, vehicles, balance);
    }

    /** Falls less short, or equally short and is no worse in any objective. */
    public boolean matches(Individual other) {
        int shortfall = BY_SHORTFALL.compare(this, other);
        return shortfall != 0
                ? shortfall < 0
                : distance <= other.distance && vehicles <= other.vehicles && balance <= other.balance;
    }

    public boolean hasFiguresOf(Individual other) {
        return matches(other) && other.matches(this);
    }
}
