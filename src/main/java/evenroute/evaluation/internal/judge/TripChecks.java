package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Depot;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Stop;
import evenroute.model.Vehicle;

/** Holds a route's trips against where and how often its vehicle may reload, and where its goods are. */
final class TripChecks {
    private TripChecks() {}

    static void check(JudgedRoute route, Problem problem, Figures figures, Violations violations) {
        Vehicle vehicle = route.vehicle();
        String depot = vehicle.start();
        int stopsOnTrip = 0;
        int reloads = 0;
        boolean hasEmptyTrip = false;
        for (Activity activity : route.activities()) {
            Stop stop = activity.stop().orElse(null);
            if (stop != null) {
                stopsOnTrip++;
                if (!stop.depot().isEmpty() && !stop.depot().equals(depot)) {
                    violations.report(
                            Rule.DEPOT,
                            stop.id(),
                            "comes to stop " + stop.id() + " from depot " + depot + ", but its goods are at "
                                    + stop.depot());
                }
            } else if (activity.type() == Activity.Type.RELOAD) {
                depot = activity.place().orElseThrow().id();
                checkReload(vehicle, problem.depot(depot), activity.start(), figures, violations);
                hasEmptyTrip |= stopsOnTrip == 0;
                stopsOnTrip = 0;
                reloads++;
            }
        }
        int most = vehicle.reload().map(Reload::max).orElse(0);
        if (reloads > most) {
            violations.report(
                    Rule.RELOAD,
                    null,
                    most == 0
                            ? "may not reload"
                            : "makes " + Figures.count(reloads, "reload") + ", and may make " + most);
        }
        if (hasEmptyTrip || (reloads > 0 && stopsOnTrip == 0)) {
            violations.report(Rule.RELOAD, null, "has a trip with no stop");
        }
    }

    private static void checkReload(
            Vehicle vehicle, Depot depot, double start, Figures figures, Violations violations) {
        if (!vehicle.reloadDepots().isEmpty() && !vehicle.reloadDepots().contains(depot.id())) {
            violations.report(Rule.RELOAD, null, "may not reload at depot " + depot.id());
        }
        double closes = depot.hours().to();
        if (Precision.exceeds(start, closes)) {
            violations.report(
                    Rule.RELOAD,
                    null,
                    "reloads at " + figures.time(start) + ", " + figures.duration(start - closes) + " after depot "
                            + depot.id() + " closes at " + figures.time(closes));
        }
    }
}
