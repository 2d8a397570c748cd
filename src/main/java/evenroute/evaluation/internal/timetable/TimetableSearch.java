package evenroute.evaluation.internal.timetable;

import evenroute.model.Break;
import java.util.Arrays;
import java.util.List;

/**
 * Finds when a route's calls and breaks take place, for the judge and the engine alike. Most routes are too short for a
 * limit on work or driving, so it leaves those out of the {@link LabelSearch} where it can. For one thread.
 */
public final class TimetableSearch {
    private static final BreakRules NO_BREAKS = new BreakRules(List.of());

    private final BreakRules rules;
    private final LabelSearch withAllRules;
    private final LabelSearch withoutDrivingLimits;
    private final LabelSearch withoutBreaks = new LabelSearch(NO_BREAKS);
    private final double leastWorkLimit;
    private final double leastDrivingLimit;
    private LabelSearch last;

    public TimetableSearch(BreakRules rules) {
        this.rules = rules;
        withAllRules = new LabelSearch(rules);
        withoutDrivingLimits =
                rules.afterDriving.length == 0 ? withAllRules : new LabelSearch(rules.withoutDrivingLimits());
        leastWorkLimit = Arrays.stream(rules.afterWork)
                .mapToDouble(Break.AfterWork::work)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        leastDrivingLimit = Arrays.stream(rules.afterDriving)
                .mapToDouble(Break.AfterDriving::driving)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        last = withAllRules;
    }

    public boolean isFeasible(Itinerary route) {
        double duration = durationIfNoBreakIsDue(route);
        return Double.isNaN(duration) ? searchFor(route).isFeasible(route) : Double.isFinite(duration);
    }

    /** Infinite if no timetable keeps the rules. */
    public double shortestDuration(Itinerary route) {
        double duration = durationIfNoBreakIsDue(route);
        return Double.isNaN(duration) ? searchFor(route).shortestDuration(route) : duration;
    }

    /** After a search that found a timetable: the call cannot be over any earlier. */
    public double firstLeave(int call) {
        return last.firstLeave(call);
    }

    /** The shortest, and of those the earliest. Where rules must be missed, no call is later than it has to be. */
    public Timetable timetable(Itinerary route) {
        return searchFor(route).timetable(route);
    }

    private LabelSearch searchFor(Itinerary route) {
        last = isWithinDrivingLimits(route) ? withoutDrivingLimits : withAllRules;
        return last;
    }

    private boolean isWithinDrivingLimits(Itinerary route) {
        return rules.afterDriving.length == 0 || (route.duty == null && route.driving() <= leastDrivingLimit);
    }

    /** Not a number if one may be. */
    private double durationIfNoBreakIsDue(Itinerary route) {
        if (rules.afterWork.length == 0
                || rules.timed.length > 0
                || route.duty != null
                || route.work() > leastWorkLimit
                || !isWithinDrivingLimits(route)) {
            return Double.NaN;
        }
        last = withoutBreaks;
        double duration = withoutBreaks.shortestDuration(route);
        return (duration <= leastWorkLimit || Double.isInfinite(duration)) ? duration : Double.NaN;
    }
}
