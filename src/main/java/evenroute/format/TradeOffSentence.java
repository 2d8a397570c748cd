package evenroute.format;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.fairness.Yardstick;
import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Says in one sentence what a plan costs, and who gains by that, against the shortest, cheapest or quickest plan found. */
public final class TradeOffSentence {
    /** If the busiest driver's relief is so many times the peak's, most of it has only passed to another driver. */
    private static final double MOSTLY_PASSED_ON = 2;

    /** A price under this share of the total is not worth telling. */
    private static final double TRIFLE = 1e-4;

    private final Front front;
    private final Figures figures;
    private final Balance balance;
    private final Objective total;
    private final JudgedPlan best;

    /** For a front that is not empty. */
    public TradeOffSentence(Front front, Figures figures) {
        this.front = front;
        this.figures = figures;
        balance = front.goal().balance();
        total = front.goal().minimised();
        best = front.allPlans().stream()
                .min(Comparator.comparingDouble(each -> each.total(total)))
                .orElseThrow();
    }

    /** With no full stop. */
    public String of(JudgedPlan plan) {
        if (plan.plan().equals(best.plan())) {
            return "This " + nameOfBest() + "; "
                    + (isLone(plan)
                            ? nameOfLone(plan) + " has the only route"
                            : imbalance() + " is " + balanceOf(plan));
        }
        double extra = plan.total(total) - best.total(total);
        if (Math.abs(extra) < TRIFLE * best.total(total) && readsLikeTheBest(plan)) {
            return "Much the same as this " + nameOfBest() + "; " + imbalance() + " is " + balanceOf(plan);
        }
        List<String> gains = extra < -Precision.EPSILON
                        || plan.missed(front.goal()).size()
                                > best.missed(front.goal()).size()
                ? List.of()
                : gains(plan);
        if (gains.isEmpty()) {
            return priceOf(plan);
        }
        String price =
                Precision.exceeds(extra, 0) ? figures.more(extra, total) : "For no more " + Wording.of(total) + ", it";
        String share = Precision.exceeds(extra, 0) && best.total(total) > 0
                ? " (" + Wording.of(total) + " +" + Wording.percent(extra / best.total(total)) + ")"
                : "";
        return price + " " + listed(gains) + drawbacks(plan) + share;
    }

    /** The price alone, with no claim that it buys anything. */
    public String priceOf(JudgedPlan plan) {
        double extra = plan.total(total) - best.total(total);
        return (extra < -Precision.EPSILON ? "−" : "+") + Wording.difference(extra, best, total, figures)
                + " against this " + nameOfBest();
    }

    private boolean readsLikeTheBest(JudgedPlan plan) {
        return front.allPlans().contains(plan)
                && plan.vehicles() == best.vehicles()
                && !isLone(plan)
                && plan.missed(front.goal()).isEmpty()
                && best.missed(front.goal()).isEmpty()
                && balanceOf(plan).equals(balanceOf(best));
    }

    private List<String> gains(JudgedPlan plan) {
        List<String> gains = new ArrayList<>();
        if (plan.vehicles() < best.vehicles()) {
            gains.add("saves " + Figures.count(best.vehicles() - plan.vehicles(), "vehicle"));
        }
        if (!Yardstick.comparesNobody(plan, balance)
                && Precision.exceeds(best.balance(balance), plan.balance(balance))) {
            relief(plan).filter(unused -> !front.levelsDown(plan)).ifPresent(gains::add);
            gains.add("cuts " + imbalance() + " to " + balanceOf(plan));
        }
        if (gains.isEmpty()) {
            best.missedTolerances(front.goal()).stream()
                    .filter(resource -> plan.gap(resource) < best.gap(resource))
                    .forEach(resource -> gains.add("cuts the " + Wording.of(Balance.gapOf(resource)) + " to "
                            + figures.spoken(plan.gap(resource), resource)));
        }
        return gains;
    }

    /** What the best plan's busiest driver gains, if nobody is left as busy as that. */
    private Optional<String> relief(JudgedPlan plan) {
        Balance largest = new Balance(balance.resource(), Measure.LARGEST);
        double offThePeak = best.balance(largest) - plan.balance(largest);
        return best.workloads(balance.resource()).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .flatMap(busiest -> routeOf(busiest.getKey(), best))
                .filter(before -> Precision.exceeds(offThePeak, 0))
                .map(before -> reliefOf(before, routeOf(before.vehicle().id(), plan), offThePeak));
    }

    private String reliefOf(JudgedRoute before, Optional<JudgedRoute> after, double offThePeak) {
        ToDoubleFunction<Resource> less = resource -> before.workload(resource)
                - after.map(route -> route.workload(resource)).orElse(0.0);
        Resource amount = Yardstick.amountOf(balance.resource());
        boolean isTime = amount == Resource.WORK || amount == Resource.DURATION || amount == Resource.WAITING;
        String whose = Figures.nameOf(before.vehicle()) + "'s";
        double relief = less.applyAsDouble(amount);
        if (amount == balance.resource()
                && before.vehicle().carried().isEmpty()
                && relief > MOSTLY_PASSED_ON * offThePeak) {
            return "takes " + figures.spoken(offThePeak, amount)
                    + (amount == Resource.DURATION || !isTime ? "" : " of " + Wording.of(amount)) + " off the busiest "
                    + (isTime ? "day" : "route") + " (" + whose + ")";
        }
        boolean isOtherThanDuty = isTime && Math.abs(relief - less.applyAsDouble(Resource.DURATION)) >= 0.5;
        return "takes " + figures.spoken(relief, amount) + (isOtherThanDuty ? " of " + Wording.of(amount) : "")
                + " off " + whose + (isTime ? " day" : " route");
    }

    private String drawbacks(JudgedPlan plan) {
        if (front.levelsDown(plan)) {
            return ", but levels down: a " + Wording.less(total) + " plan asks no more of anyone";
        }
        List<String> drawbacks = new ArrayList<>();
        if (isLone(plan)) {
            drawbacks.add("leaves all the work to " + nameOfLone(plan));
        }
        if (plan.vehicles() > best.vehicles()) {
            drawbacks.add("needs " + Figures.count(plan.vehicles() - best.vehicles(), "more vehicle"));
        }
        if (plan.waiting() - best.waiting() >= 1) {
            drawbacks.add("adds " + figures.hours(plan.waiting() - best.waiting()) + " of waiting");
        }
        return drawbacks.isEmpty() ? "" : ", but " + listed(drawbacks);
    }

    private static Optional<JudgedRoute> routeOf(String vehicle, JudgedPlan plan) {
        return plan.routes().stream()
                .filter(route -> route.vehicle().id().equals(vehicle))
                .findFirst();
    }

    private boolean isLone(JudgedPlan plan) {
        return plan.vehicles() == 1 && Yardstick.comparesNobody(plan, balance);
    }

    private static String nameOfLone(JudgedPlan plan) {
        return Figures.nameOf(plan.routes().get(0).vehicle());
    }

    private String nameOfBest() {
        return "run's " + Wording.least(total) + " plan";
    }

    private String imbalance() {
        if (balance.equals(Balance.gapOf(Resource.WORK))) {
            return "the gap between drivers";
        }
        return "the " + Wording.of(balance)
                + (balance.measure() == Measure.LARGEST ? " of any driver" : " between drivers");
    }

    private String balanceOf(JudgedPlan plan) {
        return balance.measure() == Measure.RELATIVE_GAP
                ? figures.balance(plan.balance(balance), balance)
                : figures.spoken(plan.balance(balance), balance.resource());
    }

    private static String listed(List<String> parts) {
        int last = parts.size() - 1;
        return last == 0 ? parts.get(0) : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }
}
