package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Units;

/**
 * Tells the visits that a small delay would make late.
 *
 * @param little less slack than this is little
 */
public record Slack(double little) {
    private static final double LITTLE_MINUTES = 10;
    /** Of the longest route, where times are bare numbers. */
    private static final double LITTLE_SHARE = 0.02;

    public static Slack in(JudgedPlan plan, Units units) {
        double longest =
                plan.routes().stream().mapToDouble(JudgedRoute::duration).max().orElse(0);
        return new Slack(units.metric() ? LITTLE_MINUTES : LITTLE_SHARE * longest);
    }

    /** How much later service could start within the window; infinite if that never closes, or away from a stop. */
    public static double of(Activity visit) {
        double closes =
                visit.stop().map(stop -> stop.windowAt(visit.start()).to()).orElse(Double.POSITIVE_INFINITY);
        double slack = closes - visit.start();
        return Math.abs(slack) <= Precision.EPSILON ? 0 : slack;
    }

    public static boolean isLate(Activity visit) {
        return of(visit) < 0;
    }

    public boolean isTight(Activity visit) {
        return !isLate(visit) && of(visit) < little;
    }
}
