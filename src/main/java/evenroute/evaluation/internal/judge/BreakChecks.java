package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Break;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Holds a route's activities against the breaks that its driver is due. */
final class BreakChecks {
    /** Times here have been moved to and fro, and carry more rounding noise than a sum does. */
    private static final double NOISE = 1e-6;

    private final JudgedRoute route;
    private final Figures figures;
    private final Violations violations;

    private BreakChecks(JudgedRoute route, Figures figures, Violations violations) {
        this.route = route;
        this.figures = figures;
        this.violations = violations;
    }

    static void check(JudgedRoute route, Figures figures, Violations violations) {
        BreakChecks checks = new BreakChecks(route, figures, violations);
        List<Break.Within> due = new ArrayList<>();
        for (Break rule : route.vehicle().breaks()) {
            if (rule instanceof Break.AfterWork afterWork) {
                checks.checkStretches(
                        rule,
                        "works ",
                        afterWork.work(),
                        activity -> activity.start() - activity.arrival() + activity.driving(),
                        true);
            } else if (rule instanceof Break.AfterDriving afterDriving) {
                checks.checkStretches(rule, "drives ", afterDriving.driving(), Activity::driving, false);
            } else if (rule instanceof Break.Within timed && checks.isDue(timed)) {
                due.add(timed);
            }
        }
        checks.checkTimed(due);
    }

    private boolean isDue(Break.Within rule) {
        return route.finish() > rule.start().to() + NOISE && route.departure() < rule.earliestEnd() - NOISE;
    }

    private static boolean countsFor(Break rule, Activity activity) {
        return activity.type() == Activity.Type.BREAK && activity.end() - activity.start() > rule.minutes() - NOISE;
    }

    private void checkStretches(
            Break rule, String verb, double limit, ToDoubleFunction<Activity> before, boolean countsStays) {
        double longest = 0;
        double stretch = 0;
        for (Activity activity : route.activities()) {
            boolean rests = countsFor(rule, activity);
            stretch += before.applyAsDouble(activity) + (countsStays && !rests ? activity.end() - activity.start() : 0);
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
        for (Break.Within rule : missed(due, route.activities())) {
            String lunch = "its break of " + figures.duration(rule.minutes());
            double latest = rule.start().to();
            violations.report(
                    Rule.BREAK,
                    null,
                    route.activities().stream()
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
