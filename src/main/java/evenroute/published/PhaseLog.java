package evenroute.published;

import evenroute.evaluation.Front;
import evenroute.solver.Progress;
import evenroute.solver.Trace;
import java.util.ArrayList;
import java.util.List;

/** Takes the plan after each of Liu's three phases, and reports the run's progress. */
final class PhaseLog {
    private final RunContext run;
    private final List<Trace.Phase> finished = new ArrayList<>();
    private long rounds;

    PhaseLog(RunContext run) {
        this.run = run;
    }

    void constructed(Solution plan) {
        finish("Savings construction", plan);
    }

    void improved(Solution plan) {
        rounds++;
        finish("Route improvement", plan);
    }

    void balanced(Solution plan) {
        rounds++;
        offer(plan);
    }

    private void finish(String phase, Solution plan) {
        Solution drivable = plan.withinFleet();
        finished.add(new Trace.Phase(phase, run.archive().judge(drivable)));
        offer(drivable);
    }

    private void offer(Solution plan) {
        run.archive().offer(Individual.of(plan.withinFleet(), run.goal()));
        run.clock().reportIfDue(this::progress);
    }

    long rounds() {
        return rounds;
    }

    /** Balancing ends with the shortest plan within the tolerances, or the closest to them. */
    Progress progress() {
        Front front = run.archive().front();
        List<Trace.Phase> phases = new ArrayList<>(finished);
        if (rounds > 0) {
            phases.add(new Trace.Phase("Balancing", front.shortest()));
        }
        return run.clock().progress(front, rounds, new Trace(List.of(), List.of(), phases));
    }
}
