package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Break;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds a route's activities against the breaks that its driver is due. */
final class BreakChecks {
    /** Times here have been moved to and fro, and carry more rounding noise than a sum does. */
    private static final double NOISE = 1e-6;

    private final JudgedRoute route;
    private final Figures figures;
    private final Violations violations;

    /** Those that are not settled yet. */
    private final List<Activity> activities;

    private final Optional<History> history;

    private BreakChecks(JudgedRoute route, Optional<History> history, Figures figures, Violations violations) {
        List<Activity> all = route.activities();
        this.route = route;
        this.history = history;
        this.activities = history.map(past -> all.stream()
                        .skip(past.settled.size())
                        .filter(activity -> !activity.isDone())
                        .toList())
                .orElse(all);
        this.figures = figures;
        this.violations = violations;
    }

    /** Of a vehicle that has left, only the rest of the day is checked. */
    static void check(JudgedRoute route, Optional<History> history, Figures figures, Violations violations) {
        BreakChecks checks = new BreakChecks(route, history, figures, violations);
        if (checks.activities.isEmpty()) {
            return;
        }
        List<Break.Within> timed = new ArrayList<>();
        for (Break rule : route.vehicle().breaks()) {
            if (rule instanceof Break.AfterWork afterWork) {
                checks.checkStretches(rule, "works ", afterWork.work(), true);
            } else if (rule instanceof Break.AfterDriving afterDriving) {
                checks.checkStretches(rule, "drives ", afterDriving.driving(), false);
            } else if (rule instanceof Break.Within within) {
                timed.add(within);
            }
        }
        checks.checkTimed(history.map(past -> past.duty.owed()).orElse(timed).stream()
                .filter(checks::isDue)
                .toList());
    }

    /** The breaks that came too late or not at all, and those that are overdue if the vehicle goes on. */
    static List<Violation> flags(Vehicle vehicle, History history, boolean goesOn, Figures figures) {
        Violations flags = new Violations(vehicle.id());
        List<Break> overdue = goesOn ? history.overdueBreaks : List.of();
        for (Break rule : Stream.concat(history.brokenBreaks.stream(), overdue.stream())
                .distinct()
                .toList()) {
            String rest = "its break of " + figures.duration(rule.minutes());
            flags.report(
                    Rule.BREAK,
                    null,
                    overdue.contains(rule)
                            ? "is overdue for " + rest + ", and takes it at once"
                            : "did not take " + rest + " in time");
        }
        return flags.all();
    }

    private boolean isDue(Break.Within rule) {
        return route.finish() > rule.start().to() + NOISE && route.departure() < rule.earliestEnd() - NOISE;
    }

    private static boolean countsFor(Break rule, Activity activity) {
        return activity.type() == Activity.Type.BREAK && activity.end() - activity.start() > rule.minutes() - NOISE;
    }

    private void checkStretches(Break rule, String verb, double limit, boolean countsStays) {
        double longest = 0;
        // What was driven before the vehicle goes on is in its duty, and again in its next activity.
        double stretch = history.map(past -> past.duty.stretchOf(rule) - past.drivingSince())
                .orElse(0.0);
        for (Activity activity : activities) {
            boolean rests = countsFor(rule, activity);
            stretch += activity.driving()
                    + (countsStays ? (rests ? activity.start() : activity.end()) - activity.arrival() : 0);
            longest = Math.max(longest, stretch);
            stretch = rests ? 0 : stretch;
        }
        if (longest > limit + NOISE) {
            violations.reportExcess(
                    Rule.BREAK,
                    verb + figures.duration(longest) + " without a break of " + figures.duration(rule.minutes()),
                    "limit of " + figures.duration(limit),
                    figures.duration(longest - limit));
        }
    }

    private void checkTimed(List<Break.Within> due) {
        for (Break.Within rule : missed(due, activities)) {
            String lunch = "its break of " + figures.duration(rule.minutes());
            double latest = rule.start().to();
            violations.report(
                    Rule.BREAK,
                    null,
                    activities.stream()
                            .filter(activity -> countsFor(rule, activity) && activity.start() > latest + NOISE)
                            .findFirst()
                            .map(late -> "cannot start " + lunch + " until " + figures.time(late.start()) + ", "
                                    + figures.duration(late.start() - latest) + " after its latest start at "
                                    + figures.time(latest))
                            .orElse("has no time for " + lunch + " at " + figures.window(rule.start())));
        }
    }

    /** Each rule needs a break of its own. Of all ways to share the breaks out, the one that leaves the fewest rules. */
    private static List<Break.Within> missed(List<Break.Within> rules, List<Activity> unclaimed) {
        if (rules.isEmpty()) {
            return rules;
        }
        Break.Within rule = rules.get(0);
        List<Break.Within> others = rules.subList(1, rules.size());
        List<Break.Within> fewest = null;
        for (Activity taken : unclaimed) {
            if (countsFor(rule, taken)
                    && taken.start() > rule.start().from() - NOISE
                    && taken.start() < rule.start().to() + NOISE) {
                List<Break.Within> left = missed(
                        others,
                        unclaimed.stream().filter(other -> !other.equals(taken)).toList());
                fewest = fewest == null || left.size() < fewest.size() ? left : fewest;
            }
        }
        return fewest != null
                ? fewest
                : Stream.concat(Stream.of(rule), missed(others, unclaimed).stream())
                        .toList();
    }
}
