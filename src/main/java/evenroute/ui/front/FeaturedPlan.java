package evenroute.ui.front;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Objective;
import java.util.Optional;

/** The few plans that most dispatchers choose among. */
enum FeaturedPlan {
    /** Only while the drivers hold a plan. */
    FEWEST_CHANGES,
    LEAST,
    RECOMMENDED,
    FAIREST;

    /** What its card says: "Cheapest", "€612", "2 h 10 apart", and on a day under way "3 changes". */
    record Card(String title, String total, String spread, String changes, String inWords, boolean isSelected) {}

    /** The front must not be empty. */
    JudgedPlan of(Front front) {
        return switch (this) {
            case FEWEST_CHANGES -> front.fewestChanges();
            case LEAST -> front.first();
            case RECOMMENDED -> front.recommended();
            case FAIREST -> front.fairestWorthHaving();
        };
    }

    /** The front must not be empty. */
    Card cardOf(Front front, Optional<JudgedPlan> selected, Figures figures) {
        JudgedPlan plan = of(front);
        Objective total = front.goal().minimised();
        return new Card(
                titleIn(front),
                (total == Objective.COST && figures.currency().isEmpty() ? "cost " : "")
                        + figures.total(plan.total(total), total),
                spreadOf(plan, front.goal().balance(), figures),
                front.countsChanges() ? changesOf(plan) : "",
                Wording.spreadOf(plan, front.goal().balance().resource(), figures),
                selected.equals(Optional.of(plan)));
    }

    String titleIn(Front front) {
        return switch (this) {
            case FEWEST_CHANGES -> "Least change";
            case LEAST -> Wording.capital(Wording.least(front.goal().minimised()));
            case RECOMMENDED -> front.isEmpty() || front.meetsTolerances() ? "Recommended" : "Closest";
            case FAIREST -> "Fairest";
        };
    }

    static String changesOf(JudgedPlan plan) {
        return plan.changes() == 0 ? "no change" : Figures.count(plan.changes(), "change");
    }

    private static String spreadOf(JudgedPlan plan, Balance balance, Figures figures) {
        String amount = figures.balance(plan.balance(balance), balance);
        if (balance.measure() == Measure.LARGEST) {
            return "at most " + amount;
        }
        return plan.vehicles() == 1 && plan.workloads(balance.resource()).size() <= 1
                ? "one driver"
                : amount + " apart";
    }
}
