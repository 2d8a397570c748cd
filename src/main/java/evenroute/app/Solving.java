package evenroute.app;

import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.judge.RouteHeads;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Vehicle;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Runs a method, once it is sure that the request makes sense. */
public final class Solving {
    private Solving() {}

    /** Works on the calling thread. Throws what {@link #check} throws. */
    public static Progress solve(Solver method, Request request, Monitor monitor) {
        check(method, request);
        return method.solve(request, monitor);
    }

    /** Throws a {@link BadInputException} that says why the run cannot start, if it cannot. */
    public static void check(Solver method, Request request) {
        request.settings().checkAgainst(method);
        checkGoal(request.problem(), request.goal());
        checkLocks(request.problem());
        List<String> unsupported = method.unsupported(request.problem(), request.goal());
        if (!unsupported.isEmpty()) {
            throw new BadInputException(
                    "The method " + method.name() + " cannot handle " + String.join(", ", unsupported)
                            + ". The default method, " + Methods.byDefault().name() + ", can.");
        }
    }

    /** A lock that breaks a rule is flagged. One that delivers a shipment which it has not collected makes no sense. */
    private static void checkLocks(Problem problem) {
        if (problem.pins().locks().isEmpty() || problem.shipments().isEmpty()) {
            return;
        }
        RouteHeads heads = new Judge(problem).heads();
        problem.pins().locks().keySet().stream()
                .flatMap(vehicle -> heads.bareRouteOf(vehicle).stream())
                .flatMap(route -> route.violations().stream())
                .filter(broken -> broken.rule() == Violation.Rule.SHIPMENT)
                .findFirst()
                .ifPresent(broken -> {
                    throw new BadInputException("A lock cannot deliver a shipment without collecting it first. "
                            + broken.message() + " Lock its pickup too, or pin these stops in place of locking them.");
                });
    }

    /** Throws a {@link BadInputException} if the goal means nothing for this problem. */
    public static void checkGoal(Problem problem, Goal goal) {
        if (goal.useAll() && problem.hasUnlimitedFleet()) {
            throw new BadInputException(
                    "Every vehicle is to get a route, but the fleet has no limit. Give the number of vehicles.");
        }
        if (goal.has(Objective.COST) && !problem.hasCosts()) {
            throw new BadInputException(
                    "Cost is to be minimised, but no vehicle has any. Give the vehicles their costs, or minimise distance.");
        }
        Set<Resource> measured = EnumSet.of(goal.balance().resource());
        measured.addAll(goal.tolerances().keySet());
        for (Vehicle vehicle : problem.vehicles()) {
            if (measured.contains(Resource.LOAD_SHARE)
                    && vehicle.capacity().stream().noneMatch(Double::isFinite)) {
                throw new BadInputException("Vehicle " + vehicle.id()
                        + " has no capacity, so the share of it in use is unknown. Give it one, or balance on load.");
            }
            if ((measured.contains(Resource.SHIFT_SHARE) || measured.contains(Resource.WORK_SHARE))
                    && Double.isInfinite(vehicle.availableTime())) {
                throw new BadInputException(
                        "Vehicle " + vehicle.id()
                                + " has no end of shift, so the share of it in use is unknown. Give it one, or balance on work or duration.");
            }
        }
    }
}
