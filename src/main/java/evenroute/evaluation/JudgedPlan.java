package evenroute.evaluation;

import evenroute.evaluation.internal.Memo;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.Standing;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Pins;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.Internal;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan with all its figures. Only the judge makes one. Two are equal if their routes are. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
public final class JudgedPlan {
    private final Plan plan;
    private final List<JudgedRoute> routes;
    private final List<Stop> unserved;
    private final List<Violation> violations;
    private final int idleVehicles;
    private final List<Vehicle> idleWithCarried;
    private final double distance;
    private final Pins pins;
    private final List<Violation> flags;
    private final Optional<Standing> standing;
    private final Memo<Map<String, String>> reasons = new Memo<>();

    /**
     * For the judge.
     *
     * @hidden
     */
    @Internal
    public JudgedPlan(
            Plan plan,
            List<JudgedRoute> routes,
            List<Stop> unserved,
            List<Violation> violations,
            int idleVehicles,
            List<Vehicle> idleWithCarried,
            Pins pins,
            List<Violation> flags,
            Optional<Standing> standing) {
        this.flags = List.copyOf(flags);
        this.standing = standing;
        this.pins = pins;
        this.plan = plan;
        this.routes = List.copyOf(routes);
        this.unserved = List.copyOf(unserved);
        this.violations = List.copyOf(violations);
        this.idleVehicles = idleVehicles;
        this.idleWithCarried = List.copyOf(idleWithCarried);
        this.distance = routes.stream().mapToDouble(JudgedRoute::distance).sum();
    }

    /** Who goes where, without the figures. */
    public Plan plan() {
        return plan;
    }

    /** One for each vehicle in use. */
    public List<JudgedRoute> routes() {
        return routes;
    }

    /** The stops on no route. {@code Evenroute.whyUnserved} says why. */
    public List<Stop> unserved() {
        return unserved;
    }

    /**
     * Where the reasons for its unserved stops are kept, once they are worked out.
     *
     * @hidden
     */
    @Internal
    public Memo<Map<String, String>> reasons() {
        return reasons;
    }

    /**
     * Highest first. A pinned stop outranks every other.
     *
     * @hidden
     */
    @Internal
    public List<Integer> unservedPriorities(Goal goal) {
        return missed(goal).stream()
                .map(stop -> pins.vehicleOf(stop.id()).isPresent() ? Integer.MAX_VALUE : stop.priority())
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** The unserved stops that are a shortfall: all but those that the goal leaves to a courier for their fee. */
    public List<Stop> missed(Goal goal) {
        return unserved.stream()
                .filter(stop -> !goal.leavesToCourier(stop, pins))
                .toList();
    }

    /** The stops that the earlier plan served, and that this one gives to another vehicle or leaves out. */
    public List<Stop> stopsMovedFrom(Plan earlier) {
        if (earlier.routes().isEmpty()) {
            return List.of();
        }
        Map<String, String> before = earlier.vehicleByStop();
        Stream<Stop> reassigned = routes.stream()
                .flatMap(route -> route.stops().stream()
                        .filter(stop -> !route.vehicle().id().equals(before.get(stop.id()))));
        return Stream.concat(reassigned, unserved.stream())
                .filter(stop -> before.containsKey(stop.id()))
                .toList();
    }

    /** Every broken rule, those of the routes included. An unserved stop or a missed tolerance is not one. */
    public List<Violation> violations() {
        return violations;
    }

    /** The rules that done or locked stops break. No plan can mend them, so they make none invalid. */
    public List<Violation> flags() {
        return flags;
    }

    /**
     * How much the drivers must be told: the stops that are added, dropped, given to someone else or put elsewhere in
     * the order, and the reloads that are added or dropped. 0 unless they {@linkplain DayProgress#held() hold a plan}.
     */
    public int changes() {
        return standing.map(Standing::changes).orElse(0);
    }

    /**
     * Present if the drivers hold a plan.
     *
     * @hidden
     */
    @Internal
    public Optional<Standing> standing() {
        return standing;
    }

    /** Whether it breaks no rule, but for its {@linkplain #flags flags}. */
    public boolean isValid() {
        return violations.isEmpty();
    }

    /** How many vehicles have a route. */
    public int vehicles() {
        return routes.size();
    }

    /** How many vehicles of the fleet have no route. */
    public int idleVehicles() {
        return idleVehicles;
    }

    /** Of all routes together; in km if the problem's units are metric. */
    public double distance() {
        return distance;
    }

    /** Of all routes together, by their vehicles' costs, with the {@linkplain #fees fees}. */
    public double cost() {
        return routes.stream().mapToDouble(JudgedRoute::cost).sum() + fees();
    }

    /** What couriers take for the unserved stops that have a fee. */
    public double fees() {
        return unserved.stream().mapToDouble(stop -> stop.fee().orElse(0)).sum();
    }

    /** The durations of all routes together: the hours on duty. */
    public double time() {
        return routes.stream().mapToDouble(JudgedRoute::duration).sum();
    }

    /** The {@linkplain JudgedRoute#work work} of all routes together. */
    public double work() {
        return routes.stream().mapToDouble(JudgedRoute::work).sum();
    }

    /** The {@linkplain JudgedRoute#waiting waiting} of all routes together. */
    public double waiting() {
        return routes.stream().mapToDouble(JudgedRoute::waiting).sum();
    }

    /** Its distance, its cost or its time. */
    public double total(Objective objective) {
        return routes.stream().mapToDouble(route -> route.total(objective)).sum()
                + (objective == Objective.COST ? fees() : 0);
    }

    /** The largest of the {@linkplain #workloads workloads} minus the smallest. */
    public double gap(Resource resource) {
        return balance(Balance.gapOf(resource));
    }

    /**
     * What fairness compares, by the id of each vehicle: today's workload plus what it has {@linkplain Vehicle#carried()
     * carried}. Hired vehicles are left out, and so are idle ones that carry nothing in this resource.
     */
    public Map<String, Double> workloads(Resource resource) {
        Map<String, Double> workloads = new LinkedHashMap<>();
        for (JudgedRoute route : routes) {
            Vehicle vehicle = route.vehicle();
            if (vehicle.isOwn()) {
                workloads.merge(
                        vehicle.id(),
                        vehicle.carried(resource) + route.workload(resource),
                        (both, second) -> both + route.workload(resource));
            }
        }
        for (Vehicle vehicle : idleWithCarried) {
            if (vehicle.isOwn() && vehicle.carried().containsKey(resource)) {
                workloads.put(vehicle.id(), vehicle.carried(resource));
            }
        }
        return Collections.unmodifiableMap(workloads);
    }

    /** How uneven the {@linkplain #workloads workloads} are; less is fairer. */
    public double balance(Balance balance) {
        DoubleSummaryStatistics workloads = workloads(balance.resource()).values().stream()
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return workloads.getCount() == 0
                ? 0
                : balance.measure().of(workloads.getMin(), workloads.getMax(), workloads.getAverage());
    }

    /** The resources whose gap is wider than the goal tolerates. */
    public List<Resource> missedTolerances(Goal goal) {
        return goal.tolerances().entrySet().stream()
                .filter(tolerance -> Precision.exceeds(gap(tolerance.getKey()), tolerance.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JudgedPlan judged && plan.equals(judged.plan);
    }

    @Override
    public int hashCode() {
        return plan.hashCode();
    }

    @Override
    public String toString() {
        return "JudgedPlan[distance=" + distance + ", " + plan + "]";
    }
}
