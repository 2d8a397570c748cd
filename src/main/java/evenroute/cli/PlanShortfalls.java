package evenroute.cli;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What keeps a plan from exit status 0. */
final class PlanShortfalls {

    private PlanShortfalls() {}

    /** A clause for each, such as "2 stops are unserved". */
    static List<String> of(JudgedPlan plan, Goal goal, Figures figures) {
        List<String> shortfalls = new ArrayList<>();
        counting(plan.violations().size(), "rule", "broken", shortfalls);
        counting(plan.flags().size(), "rule", "broken by what is done or locked", shortfalls);
        counting(plan.missed(goal).size(), "stop", "unserved", shortfalls);
        counting(goal.useAll() ? plan.idleVehicles() : 0, "vehicle", "without a route", shortfalls);
        for (Resource resource : plan.missedTolerances(goal)) {
            shortfalls.add("the " + ReportHeading.nameOf(Balance.gapOf(resource)) + " is "
                    + figures.amount(plan.gap(resource), resource) + ", over its tolerance of "
                    + figures.amount(Objects.requireNonNull(goal.tolerances().get(resource)), resource));
        }
        return shortfalls;
    }

    private static void counting(int count, String noun, String state, List<String> shortfalls) {
        if (count > 0) {
            shortfalls.add(Figures.count(count, noun) + (count == 1 ? " is " : " are ") + state);
        }
    }

    /** For a row of a table. Empty if the plan is sound. */
    static List<String> flags(JudgedPlan plan, Goal goal) {
        List<String> flags = new ArrayList<>();
        if (!plan.isValid()) {
            flags.add("breaks " + Figures.count(plan.violations().size(), "rule"));
        }
        if (!plan.missedTolerances(goal).isEmpty()) {
            flags.add("outside tolerance");
        }
        return flags;
    }
}
