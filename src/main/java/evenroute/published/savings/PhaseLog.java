package evenroute.published.savings;

import evenroute.evaluation.Front;
import evenroute.published.plan.Individual;
import evenroute.published.plan.RunContext;
import evenroute.published.plan.Solution;
import evenroute.solver.Progress;
import evenroute.solver.Trace;
import java.util.ArrayList;
import java.util.List;

/** Takes the plan after each of Liu's three phases, and reports the run's progress. */
public final class PhaseLog {
    private final RunContext run;
    private final List<Trace.Phase> finished = new ArrayList<>();
    private long rounds;

    public PhaseLog(RunContext run) {
        this.run = run;
    }

    public void constructed(Solution plan) {
        finish("Savings construction", plan);
    }

    public void improved(Solution plan) {
        rounds++;
        finish("Route improvement", plan);
    }

    public void balanced(Solution plan) {
        rounds++;
        offer(plan);
    }

    private void finish(String phase, Solution plan) {
        Solution drivable = plan.withinFleet();
        finished.add(new Trace.Phase(phase, run.bestPlans().judge(drivable)));
        offer(drivable);
    }

    private void offer(Solution plan) {
        run.bestPlans().offer(Individual.of(plan.withinFleet(), run.goal()));
        run.clock().reportIfDue(this::progress);
    }

    public long rounds() {
        return rounds;
    }

    /** Balancing ends with the shortest plan within the tolerances, or the closest to them. */
    public Progress progress() {
        Front front = run.bestPlans().front();
        List<Trace.Phase> phases = new ArrayList<>(finished);
        if (rounds > 0) {
            phases.add(new Trace.Phase("Balancing", front.shortest()));
        }
        return run.clock().progress(front, rounds, new Trace(List.of(), List.of(), phases));
    }
}
