package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleProgress;
import evenroute.model.Window;
import evenroute.model.internal.Commitments;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The heads of routes, which no plan may change: what is done, and then what is locked. A rule that a head breaks is
 * flagged and voids no plan. This is the one place that says how far rules give way for that:
 *
 * <ul>
 *   <li>A route that is nothing but its head is valid, whatever it breaks.
 *   <li>A longer one keeps every rule from where its vehicle stands, but a locked stop may be as late as it has to be.
 * </ul>
 */
public final class RouteHeads {
    private static final Set<Rule> OF_ONE_CALL = EnumSet.of(Rule.SKILL, Rule.WINDOW, Rule.DEPOT, Rule.RELOAD);

    private final Judge judge;
    private final Commitments commitments;
    private final Map<String, History> histories = new HashMap<>();

    /** By vehicle: its head alone, with all the rules that it breaks. */
    private final Map<String, JudgedRoute> bare = new HashMap<>();

    private final Map<String, List<Violation>> lasting = new HashMap<>();

    private final Set<String> outOfAction = new HashSet<>();

    /** By locked stop: when it starts, if that is too late. */
    private final Map<String, Double> late = new HashMap<>();

    RouteHeads(Judge judge) {
        this.judge = judge;
        this.commitments = judge.commitments();
    }

    /** Apart from the constructor, since driving asks the judge for these heads. */
    void find(Collection<Vehicle> fleet) {
        Problem problem = judge.problem();
        problem.progress()
                .ifPresent(progress -> progress.vehicles().stream()
                        .filter(VehicleProgress::hasLeft)
                        .forEach(each -> histories.put(
                                each.vehicle(),
                                new PastDrive(
                                                judge,
                                                judge.vehicle(each.vehicle()).orElseThrow(),
                                                each)
                                        .history(progress.now()))));
        for (Vehicle vehicle : fleet) {
            if (commitments.goods().isOutOfAction(vehicle.id())) {
                outOfAction.add(vehicle.id());
            }
            if (histories.containsKey(vehicle.id())
                    || !commitments.fixedOn(vehicle.id()).isEmpty()) {
                driveAlone(vehicle);
            }
        }
    }

    private void driveAlone(Vehicle vehicle) {
        List<String> fixed = commitments.fixedOn(vehicle.id());
        List<Call> locked = fixed.stream()
                .skip(commitments.doneBy(vehicle.id()).size())
                .map(judge::callAt)
                .toList();
        List<Activity> activities = RouteDrive.activities(judge, vehicle, locked);
        JudgedRoute route = JudgedRoute.of(vehicle, activities, List.of());
        List<Violation> broken = new ArrayList<>(RouteRules.brokenByHead(judge, route));
        List<Violation> stay = new ArrayList<>(broken.stream()
                .filter(each -> OF_ONE_CALL.contains(each.rule()))
                .toList());
        historyOf(vehicle.id()).ifPresent(history -> {
            boolean goesOn = !activities.get(activities.size() - 1).isDone();
            broken.addAll(BreakChecks.flags(vehicle, history, goesOn, judge.figures()));
            stay.addAll(BreakChecks.flags(vehicle, history, true, judge.figures()));
            stay.addAll(RouteRules.brokenOnTheWay(judge, JudgedRoute.of(vehicle, history.done, List.of())));
        });
        bare.put(vehicle.id(), JudgedRoute.of(vehicle, activities, broken));
        lasting.put(vehicle.id(), stay);
        for (Activity activity : activities) {
            activity.stop()
                    .filter(stop -> !activity.isDone()
                            && Precision.exceeds(
                                    activity.start(), lastOf(windowsOf(stop)).to()))
                    .ifPresent(stop -> late.put(stop.id(), activity.start()));
        }
    }

    private static Window lastOf(List<Window> windows) {
        return windows.get(windows.size() - 1);
    }

    /** Present if the vehicle has left. */
    public Optional<History> historyOf(String vehicle) {
        return Optional.ofNullable(histories.get(vehicle));
    }

    /** The route of a vehicle that does no more than its head, with the rules that this breaks. */
    public Optional<JudgedRoute> bareRouteOf(String vehicle) {
        return Optional.ofNullable(bare.get(vehicle));
    }

    /** Whether any head breaks a rule. */
    public boolean breakRules() {
        return bare.values().stream().anyMatch(route -> !route.isValid());
    }

    /** When the stop's service may start. */
    public List<Window> windowsOf(Stop stop) {
        List<Window> windows = commitments.goods().windowsOf(stop);
        Double start = late.get(stop.id());
        return start == null ? windows : List.of(new Window(lastOf(windows).from(), start));
    }

    /** The earliest that a vehicle which has not left may do so. */
    public double earliestDeparture(Vehicle vehicle) {
        return judge.problem()
                .progress()
                .map(progress -> Math.max(
                        Math.max(vehicle.shift().from(), progress.now()),
                        progress.of(vehicle.id()).freeAt().orElse(progress.now())))
                .orElse(vehicle.shift().from());
    }

    boolean isOutOfAction(String vehicle) {
        return outOfAction.contains(vehicle);
    }

    List<String> doneBy(String vehicle) {
        return histories.containsKey(vehicle) ? commitments.doneBy(vehicle) : List.of();
    }

    List<String> fixedOn(String vehicle) {
        return bare.containsKey(vehicle) ? commitments.fixedOn(vehicle) : List.of();
    }

    boolean isBare(String vehicle, List<Call> calls) {
        List<String> fixed = commitments.fixedOn(vehicle);
        return bare.containsKey(vehicle)
                && calls.size() == fixed.size()
                && Call.idsOf(calls).equals(fixed);
    }

    /** The rules that the route's head breaks. */
    List<Violation> flagsOf(JudgedRoute route) {
        String vehicle = route.vehicle().id();
        JudgedRoute alone = bare.get(vehicle);
        if (alone == null) {
            return List.of();
        }
        return isBare(vehicle, Call.of(route)) ? alone.violations() : lasting.getOrDefault(vehicle, List.of());
    }
}
