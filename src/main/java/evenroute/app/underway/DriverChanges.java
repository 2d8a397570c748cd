package evenroute.app.underway;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Place;
import evenroute.model.Vehicle;
import java.util.List;
import java.util.Optional;

/**
 * What one driver must be told of a new plan.
 *
 * @param changes what is dropped, and then what is new, in the order of the route
 * @param ahead the rest of the day
 */
public record DriverChanges(Vehicle vehicle, List<Change> changes, List<Activity> ahead) {
    /** What has changed about a call. */
    public enum Kind {
        CANCELLED,
        /** It goes to another driver, or to nobody. */
        DROPPED,
        RELOAD_DROPPED,
        ADDED,
        /** It stays, at another place in the order. */
        REORDERED,
        RELOAD_ADDED,
        /** A call at a stranded vehicle. It comes with the stops that are added, and is not counted apart. */
        FETCH
    }

    /**
     * One line for the driver.
     *
     * @param other the vehicle that had the stop, that gets it, or that is fetched from
     * @param activity on the new route, if it is on it
     */
    public record Change(Kind kind, Place place, Optional<Vehicle> other, Optional<Activity> activity) {}

    /** For each driver who has any, in the fleet's order. None unless the drivers hold a plan. */
    public static List<DriverChanges> of(Judge judge, JudgedPlan plan) {
        return judge.held().stream()
                .flatMap(held -> {
                    SheetComparison comparison = new SheetComparison(judge, held, plan);
                    return judge.problem().vehicles().stream().map(comparison::of);
                })
                .filter(driver -> !driver.changes.isEmpty())
                .toList();
    }
}
