package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Depot;
import evenroute.model.Reload;
import evenroute.model.Stop;
import evenroute.model.Vehicle;

/** Holds a route's trips against where and how often its vehicle may reload, and where its goods are. */
final class TripChecks {
    private TripChecks() {}

    /** So many calls at the route's start are fixed, and are not held against what they have to be. */
    static void check(JudgedRoute route, Judge judge, int excused, Violations violations) {
        Vehicle vehicle = route.vehicle();
        String depot = vehicle.start();
        int calls = 0;
        int reloads = 0;
        boolean reloadsFreely = false;
        boolean hasEmptyTrip = false;
        // A trip that has begun is not empty.
        boolean isTripEmpty = true;
        for (Activity activity : route.activities()) {
            Stop stop = activity.stop().orElse(null);
            if (stop != null) {
                isTripEmpty = false;
                if (calls++ >= excused
                        && !stop.depot().isEmpty()
                        && !stop.depot().equals(depot)
                        && !activity.isDone()
                        && judge.commitments().goods().isAtDepot(stop)) {
                    violations.report(
                            Rule.DEPOT,
                            stop.id(),
                            "comes to stop " + stop.id() + " from " + Figures.depot(depot) + ", but its goods are at "
                                    + stop.depot());
                }
            } else if (activity.type() == Activity.Type.RELOAD) {
                depot = activity.place().orElseThrow().id();
                if (calls++ >= excused) {
                    reloadsFreely = true;
                    checkPlace(vehicle, depot, violations);
                }
                if (!activity.isDone()) {
                    checkHours(judge.problem().depot(depot), activity.start(), judge.figures(), violations);
                }
                hasEmptyTrip |= isTripEmpty;
                isTripEmpty = true;
                reloads++;
            }
            isTripEmpty &= !activity.isDone();
        }
        int most = vehicle.reload().map(Reload::max).orElse(0);
        if (reloadsFreely && reloads > most) {
            violations.report(
                    Rule.RELOAD,
                    null,
                    most == 0
                            ? "may not reload"
                            : "makes " + Figures.count(reloads, "reload") + ", and may make " + most);
        }
        if (hasEmptyTrip || (reloads > 0 && isTripEmpty)) {
            violations.report(Rule.RELOAD, null, "has a trip with no stop");
        }
    }

    private static void checkPlace(Vehicle vehicle, String depot, Violations violations) {
        if (!vehicle.reloadDepots().isEmpty() && !vehicle.reloadDepots().contains(depot)) {
            violations.report(Rule.RELOAD, null, "may not reload at " + Figures.depot(depot));
        }
    }

    private static void checkHours(Depot depot, double start, Figures figures, Violations violations) {
        double closes = depot.hours().to();
        if (Precision.exceeds(start, closes)) {
            violations.report(
                    Rule.RELOAD,
                    null,
                    "reloads at " + figures.time(start) + ", " + figures.duration(start - closes) + " after "
                            + Figures.depot(depot.id()) + " closes at " + figures.time(closes));
        }
    }
}
