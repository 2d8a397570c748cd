package evenroute.evaluation.internal.fairness;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Picks the best bargain on a front. Every term is a share of the first plan's distance, cost or time. */
public final class Recommendation {
    public static final String RULE = """
            The recommended plan pays for fairness only while it is cheap: each 1% more must take 5% of an average \
            workload off the gap (more in a large fleet), and a gap under 3% of one is fair enough. Added hours on duty count against a plan. \
            A vehicle saved is worth its cost, or else a fifth of an average route. If you limit the gap, it is the \
            cheapest plan within your limit. In a week that is being recorded it pays less while later days can make up \
            for today, and more on the last day.""";

    /** What it is worth to close a gap as wide as a mean workload. */
    private static final double WORTH_OF_A_GAP = 0.2;

    /** A gap is between two drivers, so past this fleet size it is worth no more routes, and so a smaller share. */
    private static final double LARGE_FLEET = 25;

    /** Of a mean workload: a quarter of an hour in eight hours. */
    private static final double FAIR_ENOUGH = 0.03;

    /** Less than the total's, which has paid for the added driving already. */
    private static final double WEIGHT_OF_HOURS = 0.5;

    /** Of a mean route, for a vehicle with no cost of its own. */
    private static final double WORTH_OF_A_VEHICLE = 0.2;

    private final Goal goal;
    private final Resource resource;
    private final JudgedPlan first;
    private final DoubleSummaryStatistics firstWorkloads;

    private Recommendation(Goal goal, JudgedPlan first) {
        this.goal = goal;
        this.resource = goal.balance().resource();
        this.first = first;
        this.firstWorkloads = Yardstick.workloads(first, resource);
    }

    /** The plans are those of a front that are worth having, the cheapest first. Of equals, the earlier wins. */
    public static JudgedPlan among(List<JudgedPlan> plans, Goal goal) {
        if (Yardstick.isSetByTolerance(goal)) {
            return plans.get(0);
        }
        Recommendation rule = new Recommendation(goal, plans.get(0));
        Pace pace = Pace.of(rule.first);
        JudgedPlan usual = rule.bestOf(plans, pace.beforeTheLastDay());
        if (!pace.isLastDay()) {
            return usual;
        }
        Objective total = goal.minimised();
        double most = Math.max(usual.total(total), (1 + Pace.LAST_DAYS_BUDGET) * rule.first.total(total));
        return rule.bestOf(
                plans.stream().filter(plan -> plan.total(total) <= most).toList(), Pace.ON_THE_LAST_DAY);
    }

    private JudgedPlan bestOf(List<JudgedPlan> plans, double urgency) {
        JudgedPlan best = first;
        double least = burdenOf(best, urgency);
        for (JudgedPlan plan : plans) {
            double burden = burdenOf(plan, urgency);
            if (Precision.exceeds(least, burden) && !buysWithWaiting(plan)) {
                best = plan;
                least = burden;
            }
        }
        return best;
    }

    private double burdenOf(JudgedPlan plan, double urgency) {
        return share(plan.total(goal.minimised()), first.total(goal.minimised()))
                + WEIGHT_OF_HOURS * share(Math.max(0, plan.time() - first.time()), first.time())
                + (goal.has(Objective.BALANCE) ? urgency * worthOfAGap() * unfairnessOf(plan) : 0)
                + (goal.has(Objective.VEHICLES)
                        ? plan.routes().stream()
                                .mapToDouble(this::worthOfVehicle)
                                .sum()
                        : 0);
    }

    private double worthOfAGap() {
        return WORTH_OF_A_GAP * LARGE_FLEET / Math.max(LARGE_FLEET, first.vehicles());
    }

    /** In mean workloads. The mean is of the first plan's work, so that adding work never makes a gap look smaller. */
    private double unfairnessOf(JudgedPlan plan) {
        if (!plan.equals(first) && Yardstick.comparesNobody(plan, goal.balance())) {
            return unfairnessOf(first);
        }
        boolean addsUp = Yardstick.amountOf(resource) == resource;
        double mean = addsUp
                ? share(firstWorkloads.getSum(), (double)
                        Yardstick.workloads(plan, resource).getCount())
                : firstWorkloads.getAverage();
        if (goal.balance().measure() == Measure.LARGEST) {
            // The largest workload lies about half a gap above the mean.
            double fairEnough = resource == Resource.WAITING ? 0 : mean * (1 + FAIR_ENOUGH / 2);
            return 2 * share(Math.max(plan.balance(goal.balance()), fairEnough), firstWorkloads.getAverage());
        }
        return Math.max(FAIR_ENOUGH, share(plan.gap(resource), mean));
    }

    private double worthOfVehicle(JudgedRoute route) {
        double cost = route.vehicle().costs().perVehicle();
        if (cost == 0) {
            return share(WORTH_OF_A_VEHICLE, first.vehicles());
        }
        if (goal.has(Objective.COST)) {
            return 0; // The total holds it already.
        }
        double running = first.routes().stream()
                .mapToDouble(each -> each.cost() - each.vehicle().costs().perVehicle())
                .sum();
        // With no rate for the way, money cannot be turned into distance or time, and a vehicle counts as a whole
        // route.
        return running > Precision.EPSILON ? cost / running : share(1, first.vehicles());
    }

    /** Whether it adds more waiting than it takes off the gap, with a gap in kilos or stops turned into minutes of work. */
    private boolean buysWithWaiting(JudgedPlan plan) {
        double narrower = Math.max(0, first.gap(resource) - plan.gap(resource));
        double minutes =
                narrower * share(Yardstick.workloads(first, Resource.WORK).getSum(), firstWorkloads.getSum());
        return Precision.exceeds(plan.waiting() - first.waiting(), minutes);
    }

    private static double share(double part, double whole) {
        return whole > Precision.EPSILON ? part / whole : 0;
    }
}
