package evenroute.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.JudgedPlan;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.testing.EngineStandIn;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Tells an old run's result from a new one's. Each run gets a seed of its own, and this method gives that seed as the
 * iterations of all that it reports. It is also slow to stop, so that its results come when the next run has begun.
 */
final class MarkedRuns extends EngineStandIn {
    /** Saved work has runs with lower seeds, and no marks. */
    private static final long FIRST_SEED = 1_000_000;

    private static final long MOST_MILLIS_LATE = 300;

    /** By seed, how many files had been opened when the run was first seen. */
    private final Map<Long, Integer> openings = new HashMap<>();

    private long nextSeed = FIRST_SEED;

    Setup next(Setup setup) {
        return setup.withSeed(nextSeed++);
    }

    int seen() {
        return openings.size();
    }

    @Override
    public Progress solve(Request request, Monitor monitor) {
        Progress last = marked(request, engine.solve(request.withThreads(2), new Monitor() {
            @Override
            public void report(Progress progress) {
                monitor.report(marked(request, progress));
            }

            @Override
            public boolean stopRequested() {
                return monitor.stopRequested();
            }
        }));
        LockSupport.parkNanos(new SplittableRandom(request.seed()).nextLong(MOST_MILLIS_LATE) * 1_000_000);
        monitor.report(last);
        return last;
    }

    private static Progress marked(Request request, Progress progress) {
        return new Progress(
                progress.front(), request.seed(), progress.seconds(), progress.fractionDone(), progress.trace());
    }

    /** Fails if a run has another's result, or if a plan on show is not one of the problem as it is now. */
    void check(SharedState state, int opening) {
        OpenProblem open = state.open().getValue().orElseThrow();
        for (Run run : state.runs().getValue()) {
            long seed = run.setup().seed();
            if (seed >= FIRST_SEED) {
                assertThat(run.progress().iterations())
                        .as("the mark on run %d", run.number())
                        .isIn(0L, seed);
                assertThat(openings.computeIfAbsent(seed, first -> opening))
                        .as("the opening of run %d", run.number())
                        .isEqualTo(opening);
            }
        }
        List<JudgedPlan> front = state.front().getValue().allPlans();
        assertThat(front)
                .isSubsetOf(state.shownRun()
                        .getValue()
                        .map(run -> run.front().allPlans())
                        .orElse(List.of()));
        Stream.concat(front.stream().limit(1), state.selection().judged().stream())
                .forEach(shown -> {
                    JudgedPlan afresh = open.judge().judge(shown.plan());
                    assertThat(shown.distance()).isEqualTo(afresh.distance());
                    assertThat(shown.unserved()).isEqualTo(afresh.unserved());
                    assertThat(shown.violations()).isEqualTo(afresh.violations());
                });
    }
}
