package evenroute.workspace;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.moves.Refit;
import evenroute.model.Plan;
import evenroute.model.Route;
import evenroute.solver.Progress;
import evenroute.solver.Trace;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One run of a method, and what it has found.
 *
 * @param number from 1, in the order of starting
 * @param progress the newest snapshot, judged for the problem as it is now
 * @param found the plans as they were found, so that one which an edit has made invalid returns when that is undone
 */
public record Run(int number, Status status, Progress progress, Setup setup, List<Plan> found) {
    /** How far a run has come. */
    public enum Status {
        RUNNING,
        FINISHED,
        STOPPED
    }

    public Run {
        found = List.copyOf(found);
    }

    public static Run starting(int number, Setup setup) {
        Progress nothing = new Progress(Front.of(setup.goal(), List.of()), 0, 0, 0, Trace.NONE);
        return new Run(number, Status.RUNNING, nothing, setup, List.of());
    }

    public Front front() {
        return progress.front();
    }

    public boolean isRunning() {
        return status == Status.RUNNING;
    }

    public Run withProgress(Progress newer) {
        List<Plan> plans =
                newer.front().allPlans().stream().map(JudgedPlan::plan).toList();
        return new Run(number, status, newer, setup, plans);
    }

    public Run withStatus(Status status) {
        return new Run(number, status, progress, setup, found);
    }

    /** The same run after an edit to the problem. Its population is left out, since that cannot be judged again. */
    public Run judgedBy(Judge judge) {
        Map<Route, JudgedRoute> driven = new ConcurrentHashMap<>();
        Refit refit = new Refit(judge.problem());
        Front front = Front.of(
                setup.goal(),
                found.parallelStream()
                        .map(plan -> judge.judge(refit.of(plan), driven))
                        .toList());
        List<Trace.Phase> phases = progress.trace().phases().stream()
                .map(phase ->
                        new Trace.Phase(phase.name(), judge.judge(phase.plan().plan(), driven)))
                .toList();
        Trace trace = new Trace(progress.trace().generations(), List.of(), phases);
        Progress judged =
                new Progress(front, progress.iterations(), progress.seconds(), progress.fractionDone(), trace);
        return new Run(number, status, judged, setup, found);
    }
}
