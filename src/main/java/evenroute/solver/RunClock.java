package evenroute.solver;

import evenroute.evaluation.Front;
import java.util.function.Supplier;

/** Tells a method when to stop and when to report. It starts when it is made. */
public final class RunClock {
    private static final double SECONDS_BETWEEN_REPORTS = 0.1;

    private final Budget budget;
    private final Monitor monitor;
    private final long started = System.nanoTime();
    private double nextReport;

    public RunClock(Budget budget, Monitor monitor) {
        this.budget = budget;
        this.monitor = monitor;
    }

    public double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** Whether time is up or the user has asked to stop. Any thread may ask. */
    public boolean isInterrupted() {
        return monitor.stopRequested() || seconds() >= budget.seconds();
    }

    public boolean isOver(long iterations) {
        return iterations >= budget.iterations() || isInterrupted();
    }

    /** A snapshot as of now. */
    public Progress progress(Front front, long iterations, Trace trace) {
        double seconds = seconds();
        double done = Math.max(seconds / budget.seconds(), (double) iterations / budget.iterations());
        return new Progress(front, iterations, seconds, Math.min(1, done), trace);
    }

    /** Takes and reports a snapshot, at most ten times a second, and less often if that would cost a twentieth of the run. */
    public void reportIfDue(Supplier<Progress> snapshot) {
        double before = seconds();
        if (before >= nextReport) {
            monitor.report(snapshot.get());
            double after = seconds();
            nextReport = after + Math.min(1, Math.max(SECONDS_BETWEEN_REPORTS, 20 * (after - before)));
        }
    }
}
