package evenroute.workspace;

import evenroute.evaluation.Front;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Plan;
import evenroute.solver.Progress;
import evenroute.solver.Trace;
import java.util.List;

/**
 * A run as it is saved: its plans are routes with no figures, so they must be judged before they are shown.
 *
 * @param status a run that was still going counts as stopped
 * @param generations how it converged; a record of the past, which no judge can work out again
 */
public record KeptRun(
        int number,
        Run.Status status,
        Setup setup,
        double seconds,
        long iterations,
        List<Plan> plans,
        List<Trace.Generation> generations,
        List<NamedPlan> phases) {

    public KeptRun {
        status = status == Run.Status.RUNNING ? Run.Status.STOPPED : status;
        plans = List.copyOf(plans);
        generations = List.copyOf(generations);
        phases = List.copyOf(phases);
    }

    public static KeptRun of(Run run) {
        Progress progress = run.progress();
        return new KeptRun(
                run.number(),
                run.status(),
                run.setup(),
                progress.seconds(),
                progress.iterations(),
                run.found(),
                progress.trace().generations(),
                progress.trace().phases().stream()
                        .map(phase -> new NamedPlan(phase.name(), phase.plan().plan()))
                        .toList());
    }

    public Run judgedBy(Judge judge) {
        List<Trace.Phase> judgedPhases = phases.stream()
                .map(phase -> new Trace.Phase(phase.name(), judge.judge(phase.plan())))
                .toList();
        Trace trace = new Trace(generations, List.of(), judgedPhases);
        Progress unjudged = new Progress(Front.of(setup.goal(), List.of()), iterations, seconds, 1, trace);
        return new Run(number, status, unjudged, setup, plans).judgedBy(judge);
    }
}
