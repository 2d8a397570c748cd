package evenroute.ui.underway;

import evenroute.app.underway.DayUnderWay;
import evenroute.evaluation.Activity;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.util.List;
import java.util.Optional;

/**
 * How the drivers' plan stands, in orders.
 *
 * @param late of those still to come
 */
record Outlook(long done, int orders, int late, int notPlanned) {
    /** Absent unless the drivers hold a plan. */
    static Optional<Outlook> of(SharedState state) {
        return state.held().map(ShownPlan::judged).map(plan -> {
            List<Activity> visits = plan.routes().stream()
                    .flatMap(route -> route.activities().stream())
                    .filter(activity -> activity.type() == Activity.Type.STOP)
                    .toList();
            int missed = plan.missed(state.goal()).size();
            return new Outlook(
                    visits.stream().filter(Activity::isDone).count(),
                    visits.size() + missed,
                    DayUnderWay.lateVisits(plan).size(),
                    missed);
        });
    }

    boolean isWarning() {
        return late + notPlanned > 0;
    }

    String words() {
        return Wording.joined(
                done + " of " + Figures.count(orders, "order") + " done",
                late > 0 ? late + " will be late" : "none will be late",
                notPlanned > 0 ? notPlanned + " not planned" : "");
    }
}
