package evenroute.ui.state.runs;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.moves.Refit;
import evenroute.model.Plan;
import evenroute.model.Route;
import evenroute.solver.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A search names like vehicles as it pleases. This gives them back the routes that are most like their old ones. */
final class DriverMatching {
    /** Judging more again would keep Stop waiting. */
    private static final int MOST_VISITS = 20_000;

    private DriverMatching() {}

    static Progress as(Plan earlier, Progress found, Judge judge) {
        Refit refit = new Refit(judge.problem());
        Map<Route, JudgedRoute> driven = new HashMap<>();
        List<JudgedPlan> plans = found.front().allPlans().stream()
                .map(plan -> judge.judge(refit.closestTo(earlier, plan.plan()), driven))
                .toList();
        return new Progress(
                Front.of(found.front().goal(), plans),
                found.iterations(),
                found.seconds(),
                found.fractionDone(),
                found.trace());
    }

    /** Named drivers keep much the same stops in every plan of the front: those that they have in the recommended one. */
    static Progress acrossTheFront(Progress found, Judge judge) {
        Front front = found.front();
        int plans = front.allPlans().size();
        boolean isWorthIt = plans > 1
                && (long) plans * judge.problem().stops().size() <= MOST_VISITS
                && !front.goal().hasAnchor()
                && !new Roster(judge.problem()).named().isEmpty();
        return isWorthIt ? as(front.recommended().plan(), found, judge) : found;
    }

    /** The front's plan that has the same routes, whoever drives them. */
    static Optional<JudgedPlan> twinOf(JudgedPlan plan, Front front) {
        Set<List<String>> routes = routesOf(plan);
        return front.allPlans().stream()
                .filter(other -> routesOf(other).equals(routes))
                .findFirst();
    }

    private static Set<List<String>> routesOf(JudgedPlan plan) {
        return plan.plan().routes().stream().map(Route::calls).collect(Collectors.toSet());
    }
}
