package evenroute.evaluation.internal.fairness;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One driver's very long day, while others who could take some of it stay at home. A gap does not show this. */
public record OverlongDay(JudgedRoute route, long idleDrivers) {
    private static final double LONG_DAY = 10 * 60;

    /** Whoever has set the hours has allowed a long day, but hardly such a one with drivers to spare. */
    private static final double LONG_DAY_WITHIN_A_SHIFT = 12 * 60;

    /** Never where times are not minutes, or the fleet is as large as needed and so has no drivers to leave idle. */
    public static Optional<OverlongDay> in(JudgedPlan plan, Judge judge) {
        Problem problem = judge.problem();
        if (!problem.units().metric() || problem.hasUnlimitedFleet()) {
            return Optional.empty();
        }
        return plan.routes().stream()
                .filter(OverlongDay::isOverlong)
                .max(Comparator.comparingDouble(JudgedRoute::duration))
                .map(route -> new OverlongDay(route, idleWhoCouldHelp(route, plan, judge)))
                .filter(day -> day.idleDrivers > 0);
    }

    private static boolean isOverlong(JudgedRoute route) {
        boolean hasHours = route.vehicle().availableTime() < 24 * 60;
        return route.vehicle().isOwn()
                && Precision.exceeds(route.duration(), hasHours ? LONG_DAY_WITHIN_A_SHIFT : LONG_DAY);
    }

    private static long idleWhoCouldHelp(JudgedRoute route, JudgedPlan plan, Judge judge) {
        Set<String> working =
                plan.routes().stream().map(each -> each.vehicle().id()).collect(Collectors.toSet());
        List<Stop> stops = route.stops();
        Map<Vehicle, Boolean> canHelp = new HashMap<>();
        return judge.problem().vehicles().stream()
                .filter(vehicle -> stops.size() > 1 && vehicle.isOwn() && !working.contains(vehicle.id()))
                .filter(vehicle -> canHelp.computeIfAbsent(
                        vehicle.unnamed(),
                        kind -> stops.stream()
                                .anyMatch(stop -> judge.drive(
                                                vehicle,
                                                judge.requests().of(stop).stops())
                                        .isValid())))
                .count();
    }

    /** The fact alone, since the remedy has other names in the window than on the command line. */
    public String describe(Figures figures) {
        return "One day is very long: " + Figures.nameOf(route.vehicle()) + " is on duty for "
                + figures.hours(route.duration()) + ", while " + Figures.count(idleDrivers, "driver")
                + (idleDrivers == 1 ? " has" : " have") + " no route.";
    }
}
