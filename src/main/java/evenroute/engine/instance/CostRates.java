package evenroute.engine.instance;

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

    private final Costs costs;

    CostRates(Objective minimised, Costs own, DoubleSupplier usualPace) {
        costs = switch (minimised) {
            case COST -> own;
            case TIME -> new Costs(0, 60, 0);
            default -> new Costs(1, 0, 0);
        };
        fixed = costs.perVehicle();
        perDistance = Math.max(costs.perDistance(), LEAST_PER_DISTANCE);
        dependOnTime = costs.dependOnTime();
        driving = perDistance + (dependOnTime ? usualPace.getAsDouble() * costs.perHour() / 60 : 0);
    }

    /** It never falls as the duration grows. */
    public double forTime(double duration) {
        return dependOnTime && Double.isFinite(duration) ? costs.wages(duration) : 0;
    }

    /** What the last minute of such a route costs. */
    public double perMinuteAt(double duration) {
        if (!dependOnTime || duration <= costs.paidMinutes()) {
            return 0;
        }
        return (duration > costs.overtimeAfter() ? costs.perOvertimeHour().orElse(costs.perHour()) : costs.perHour())
                / 60;
    }

    /** Whether no minute is cheaper than one before it. */
    public boolean areConvex() {
        return costs.perOvertimeHour().orElse(costs.perHour()) >= costs.perHour();
    }

    public double of(double distance, double duration) {
        return fixed + perDistance * distance + forTime(duration);
    }
}
