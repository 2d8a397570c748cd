package evenroute.ui.state.runs;

import evenroute.app.Solving;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.ui.state.async.Threads;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.workspace.Picks;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Loading and compiling code takes most of the time to the first plan of the first run. So while the user looks at a
 * problem, the default method finds one plan in the background, for a state of its own that is never shown.
 */
public final class WarmUp {
    /** More would hold memory that the real run needs. */
    private static final int MOST_STOPS = 1500;

    private static final Budget BUDGET = Budget.ofSeconds(2);

    private final SharedState state;
    private final Consumer<SharedState> views;
    private int stopsWarmedUp;
    private volatile boolean overtaken;

    private WarmUp(SharedState state, Consumer<SharedState> views) {
        this.state = state;
        this.views = views;
    }

    /**
     * The views are given the warm-up's own state, on its thread, to work out what they would show.
     *
     * @param later acts on the window's thread, once the problem has had time to be drawn
     */
    public static void beforeFirstRun(SharedState state, Executor later, Consumer<SharedState> views) {
        WarmUp warmUp = new WarmUp(state, views);
        state.open()
                .addListener((unused, before, open) ->
                        open.ifPresent(problem -> later.execute(() -> warmUp.opened(problem))));
        state.runs().addListener((unused, before, runs) -> warmUp.overtaken = true);
    }

    /** Once is enough, unless a much larger problem follows. */
    private void opened(OpenProblem open) {
        int stops = open.problem().stops().size();
        if (!overtaken && stops > 2 * stopsWarmedUp && stops <= MOST_STOPS) {
            stopsWarmedUp = stops;
            state.threads().run(() -> findPlan(open), unused -> {}, WarmUp::passOver);
        }
    }

    private Progress findPlan(OpenProblem open) {
        Solver method = state.methods().get(0);
        Setup setup = Setup.defaultsOf(method);
        Request request = Request.of(open.problem(), setup.goal(), BUDGET).withThreads(1);
        Progress found = Solving.solve(method, request, new UntilFirstPlan());
        if (!overtaken) {
            Threads thisThread = new Threads(Runnable::run, Runnable::run);
            SharedState own = new SharedState(state.methods(), thisThread, (heading, message) -> {});
            Run run = Run.starting(1, setup);
            own.replace(open, List.of(run), Picks.NONE);
            own.show(run);
            own.keep(run.withProgress(found));
            views.accept(own);
        }
        return found;
    }

    /** The user did not ask for this run. If a real one fails too, that one says why. */
    private static void passOver(Throwable failure) {
        Logger.getLogger(WarmUp.class.getName()).log(Level.FINE, "The warm-up failed", failure);
    }

    private final class UntilFirstPlan implements Monitor {
        private volatile boolean reported;

        @Override
        public void report(Progress progress) {
            reported = true;
        }

        @Override
        public boolean stopRequested() {
            return reported || overtaken;
        }
    }
}
