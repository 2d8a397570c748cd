package evenroute.engine;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.open.Samples;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.solver.Budget;
import evenroute.solver.Focus;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A box must pay: the same effort has to find better plans within it than a run that looks everywhere. */
class FocusTest {
    private static final Problem STORES = Samples.open(Samples.STORE_CASE).problem();

    @Test
    void aBoxGetsShorterPlansThanTheSameEffortWithoutIt() {
        Front sketch = solve(1, List.of(), Optional.empty());
        List<Plan> earlier = sketch.plans().stream().map(JudgedPlan::plan).toList();
        double fairest = sketch.fairest().gap(Resource.DURATION);
        double range = sketch.shortest().gap(Resource.DURATION) - fairest;
        Focus box = new Focus(0, sketch.fairest().distance(), fairest + 0.2 * range, fairest + 0.45 * range);
        double boxed = 0;
        double everywhere = 0;
        // Several seeds, since one run can be lucky.
        for (int seed = 2; seed <= 6; seed++) {
            boxed += distanceIn(box, solve(seed, earlier, Optional.of(box)));
            everywhere += distanceIn(box, solve(seed, earlier, Optional.empty()));
        }

        assertThat(boxed).isLessThan(everywhere);
    }

    /** The shortest distance within a limit on the gap, on average over limits that span the box. */
    private static double distanceIn(Focus box, Front front) {
        return IntStream.rangeClosed(0, 10)
                .mapToDouble(step -> box.leastBalance() + (box.mostBalance() - box.leastBalance()) * step / 10)
                .map(limit -> front.plans().stream()
                        .filter(plan -> plan.gap(Resource.DURATION) <= limit)
                        .mapToDouble(JudgedPlan::distance)
                        .min()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    private static Front solve(int seed, List<Plan> earlier, Optional<Focus> box) {
        Request request = Request.of(STORES, Goal.DEFAULT, Budget.ofIterations(30_000))
                .withThreads(1)
                .withSeed(seed)
                .withEarlierPlans(earlier);
        Monitor monitor = new Monitor() {
            @Override
            public void report(Progress progress) {}

            @Override
            public boolean stopRequested() {
                return false;
            }

            @Override
            public Optional<Focus> focus() {
                return box;
            }
        };
        return new Engine().solve(request, monitor).front();
    }
}
