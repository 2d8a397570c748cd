package evenroute.ui.state.runs;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.moves.Refit;
import evenroute.model.Plan;
import evenroute.model.Route;
import evenroute.solver.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A search names like vehicles as it pleases. This gives them back the routes that are most like their old ones. */
final class DriverMatching {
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
}
