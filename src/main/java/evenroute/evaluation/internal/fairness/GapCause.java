package evenroute.evaluation.internal.fairness;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Place;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says why a gap stays large, by looking at what keeps work from passing from the busiest driver to the least busy. */
public final class GapCause {
    /** Of a mean workload. */
    private static final double LARGE = 1 / 3.0;

    /** A stop that takes so much of its route's workload all by itself explains that route. */
    private static final double NEARLY_ALL = 0.85;

    private final Judge judge;
    private final Figures figures;
    private final Front front;
    private final JudgedPlan plan;
    private final Resource resource;
    private final Vehicle busiest;
    private final Vehicle lightest;

    private GapCause(Judge judge, Front front, JudgedPlan plan) {
        this.judge = judge;
        this.figures = judge.figures();
        this.front = front;
        this.plan = plan;
        resource = front.goal().balance().resource();
        Set<Map.Entry<String, Double>> workloads = plan.workloads(resource).entrySet();
        busiest = judge.vehicle(
                        Collections.max(workloads, Map.Entry.comparingByValue()).getKey())
                .orElseThrow();
        lightest = judge.vehicle(
                        Collections.min(workloads, Map.Entry.comparingByValue()).getKey())
                .orElseThrow();
    }

    /** A whole sentence, for a plan of the front whose gap is large, though no wider than the recommended plan's. */
    public static Optional<String> of(Judge judge, Front front, JudgedPlan plan) {
        Goal goal = front.goal();
        Resource resource = goal.balance().resource();
        boolean staysLarge = goal.has(Objective.BALANCE)
                && !(Yardstick.isSetByTolerance(goal) && front.meetsTolerances())
                && front.plans().contains(plan)
                && Precision.exceeds(
                        plan.gap(resource),
                        LARGE * Yardstick.workloads(plan, resource).getAverage())
                && !Precision.exceeds(plan.gap(resource), front.recommended().gap(resource));
        return staysLarge
                ? Optional.of("The gap stays large because " + new GapCause(judge, front, plan).cause() + ".")
                : Optional.empty();
    }

    private String cause() {
        Optional<JudgedRoute> heavy = routeOf(busiest);
        return earlierDays()
                .or(() -> heavy.flatMap(this::skill))
                .or(() -> heavy.flatMap(this::oneStop))
                .or(() -> priceOfCutting(0.5))
                .or(() -> heavy.flatMap(route -> new Handover(judge, route, lightest, routeOf(lightest)).obstacle()))
                .or(() -> priceOfCutting(1))
                .orElseGet(this::nothingFairer);
    }

    private Optional<JudgedRoute> routeOf(Vehicle vehicle) {
        return plan.routes().stream()
                .filter(route -> route.vehicle().id().equals(vehicle.id()))
                .findFirst();
    }

    private Optional<String> earlierDays() {
        double ahead = busiest.carried(resource) - lightest.carried(resource);
        return Optional.of(ahead)
                .filter(amount -> amount >= plan.gap(resource) / 2)
                .map(amount -> Figures.nameOf(busiest) + " is " + figures.spoken(amount, resource) + " ahead of "
                        + Figures.nameOf(lightest) + " from earlier days");
    }

    /** One that most of the busiest route's stops need, and that the least busy vehicle lacks. */
    private Optional<String> skill(JudgedRoute heavy) {
        return busiest.skills().stream()
                .filter(skill -> !lightest.skills().contains(skill))
                .max(Comparator.comparingLong(skill -> needing(skill, heavy.stops())))
                .filter(skill ->
                        2 * needing(skill, heavy.stops()) >= heavy.stops().size())
                .map(skill -> "only " + having(skill) + " can take the "
                        + Figures.count(needing(skill, judge.problem().stops()), skill + " order"));
    }

    private static long needing(String skill, List<Stop> stops) {
        return stops.stream().filter(stop -> stop.skills().contains(skill)).count();
    }

    private String having(String skill) {
        long able = judge.problem().vehicles().stream()
                .filter(vehicle -> vehicle.skills().contains(skill))
                .count();
        return Figures.nameOf(busiest) + (able > 1 ? " and " + Figures.count(able - 1, "other vehicle") : "");
    }

    private Optional<String> oneStop(JudgedRoute heavy) {
        return heavy.stops().stream()
                .map(stop -> judge.drive(busiest, List.of(stop)))
                .max(Comparator.comparingDouble(alone -> alone.workload(resource)))
                .filter(alone -> resource != Resource.STOPS
                        && alone.workload(resource) > 0
                        && alone.workload(resource) >= NEARLY_ALL * heavy.workload(resource))
                .map(alone -> {
                    Place place = alone.stops().get(0).place();
                    return "the trip to " + (place.name().isEmpty() ? place.id() : place.name()) + " alone takes "
                            + figures.spoken(alone.workload(resource), resource);
                });
    }

    /** If the fairest plan worth having leaves less than this share of the gap. */
    private Optional<String> priceOfCutting(double share) {
        Objective total = front.goal().minimised();
        return Optional.of(front.fairestWorthHaving())
                .filter(fairest -> Precision.exceeds(share * plan.gap(resource), fairest.gap(resource))
                        && Precision.exceeds(fairest.total(total), plan.total(total)))
                .map(fairest -> "cutting it to " + figures.spoken(fairest.gap(resource), resource) + " takes "
                        + figures.more(fairest.total(total) - plan.total(total), total)
                        + (fairest.waiting() - plan.waiting() >= 1
                                ? " and adds " + figures.hours(fairest.waiting() - plan.waiting()) + " of waiting"
                                : ""));
    }

    private String nothingFairer() {
        boolean onlyWorse = front.plans().stream()
                .anyMatch(other -> front.levelsDown(other) && other.gap(resource) < plan.gap(resource));
        return onlyWorse
                ? "the plans found with a smaller one only give somebody more to do"
                : "no plan was found that shares the stops more evenly among these drivers";
    }
}
