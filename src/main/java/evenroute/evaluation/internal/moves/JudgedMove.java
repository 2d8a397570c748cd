package evenroute.evaluation.internal.moves;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Balance;
import evenroute.model.Objective;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A move, with the plan before it and after it.
 *
 * @param stops all that it takes: the stop, its whole visit, or its shipment's pickup and delivery
 */
public record JudgedMove(Move move, List<String> stops, JudgedPlan before, JudgedPlan after) {
    public boolean changesNothing() {
        return before.equals(after);
    }

    public double extraDistance() {
        return after.distance() - before.distance();
    }

    /** In distance, cost or time. */
    public double extra(Objective total) {
        return after.total(total) - before.total(total);
    }

    public double extraImbalance(Balance balance) {
        return after.balance(balance) - before.balance(balance);
    }

    /** The rules that it breaks anew, or by more than before. */
    public List<Violation> broken() {
        Set<Violation> known = new HashSet<>(before.violations());
        return after.violations().stream()
                .filter(rule -> !known.contains(rule) && !isEased(rule))
                .toList();
    }

    /** Whether the route broke the rule before too, and by at least as much. */
    private boolean isEased(Violation rule) {
        boolean wasBroken = before.violations().stream()
                .anyMatch(old -> old.rule() == rule.rule()
                        && old.vehicle().equals(rule.vehicle())
                        && Objects.equals(old.stop(), rule.stop()));
        return wasBroken
                && routeOf(rule.vehicle(), before)
                        .flatMap(was -> routeOf(rule.vehicle(), after).filter(is -> isNoWorse(rule, was, is)))
                        .isPresent();
    }

    private static boolean isNoWorse(Violation rule, JudgedRoute was, JudgedRoute is) {
        return switch (rule.rule()) {
            case CAPACITY ->
                IntStream.range(0, is.load().size())
                        .noneMatch(kind -> Precision.exceeds(
                                is.peakLoad(kind),
                                Math.max(was.peakLoad(kind), is.vehicle().capacity(kind))));
            case WINDOW -> !Precision.exceeds(startAt(rule.stop(), is), startAt(rule.stop(), was));
            case SHIFT -> !Precision.exceeds(is.finish(), was.finish());
            case DURATION -> !Precision.exceeds(is.duration(), was.duration());
            case DISTANCE -> !Precision.exceeds(is.distance(), was.distance());
            case STOPS -> is.visits().size() <= was.visits().size();
            default -> false;
        };
    }

    private static double startAt(@Nullable String stop, JudgedRoute route) {
        return route.visits().stream()
                .filter(visit -> visit.stop().id().equals(stop))
                .mapToDouble(Visit::start)
                .max()
                .orElse(0);
    }

    private static Optional<JudgedRoute> routeOf(String vehicle, JudgedPlan plan) {
        return plan.routes().stream()
                .filter(route -> route.vehicle().id().equals(vehicle))
                .findFirst();
    }

    /** The route that takes the stop. */
    public Optional<JudgedRoute> route() {
        return move.vehicle().flatMap(vehicle -> routeOf(vehicle, after));
    }

    boolean keepsPins() {
        return broken().stream()
                .noneMatch(broken -> broken.rule() == Violation.Rule.PIN || broken.rule() == Violation.Rule.LOCK);
    }
}
