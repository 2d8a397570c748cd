package evenroute.engine.instance;

import evenroute.evaluation.internal.Precision;
import evenroute.model.Costs;
import evenroute.model.Objective;
import java.util.function.DoubleSupplier;

/**
 * What a route of one kind of vehicle adds to the total that the goal minimises. The engine calls that total cost,
 * whether it is money, distance or time: distance alone has the rates (0, 1, 0).
 */
public final class CostRates {
    /** Too little to count, but where distance is free it still settles which of two places a stop takes. */
    private static final double LEAST_PER_DISTANCE = 1e-10;

    public final double fixed;
    public final double perDistance;
    public final boolean dependOnTime;

    /** What a unit of distance costs with the time that it usually takes. It scales the search, and is in no figure. */
    public final double driving;

    private final double paidMinutes;
    private final double overtimeAfter;
    private final double perHour;
    private final double perOvertimeHour;

    CostRates(Objective minimised, Costs own, DoubleSupplier usualPace) {
        Costs costs = switch (minimised) {
            case COST -> own;
            case TIME -> new Costs(0, 60, 0);
            default -> new Costs(1, 0, 0);
        };
        fixed = costs.perVehicle();
        perDistance = Math.max(costs.perDistance(), LEAST_PER_DISTANCE);
        dependOnTime = costs.dependOnTime();
        paidMinutes = costs.paidMinutes();
        overtimeAfter = costs.overtimeAfter();
        perHour = costs.perHour();
        perOvertimeHour = costs.perOvertimeHour().orElse(perHour);
        driving = perDistance + (dependOnTime ? usualPace.getAsDouble() * costs.perHour() / 60 : 0);
    }

    /** It never falls as the duration grows. */
    public double forTime(double duration) {
        if (!dependOnTime || !Double.isFinite(duration)) {
            return 0;
        }
        double paid = Precision.max(duration, paidMinutes);
        double overtime = Precision.max(0, paid - overtimeAfter);
        return (perHour * (paid - overtime) + perOvertimeHour * overtime) / 60;
    }

    /** What the last minute of such a route costs. */
    public double perMinuteAt(double duration) {
        return (!dependOnTime || duration <= paidMinutes)
                ? 0
                : (duration > overtimeAfter ? perOvertimeHour : perHour) / 60;
    }

    /** No further minute of such a route costs less. */
    public double leastPerMinuteFrom(double duration) {
        return Precision.min(perMinuteAt(duration), perOvertimeHour / 60);
    }

    /** Whether no minute is cheaper than one before it. */
    public boolean areConvex() {
        return perOvertimeHour >= perHour;
    }

    public double of(double distance, double duration) {
        return fixed + perDistance * distance + forTime(duration);
    }
}
