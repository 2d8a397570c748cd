package evenroute.cli;

import evenroute.app.experiment.Experiment;
import evenroute.app.experiment.RunLog;
import evenroute.app.experiment.Trial;
import evenroute.evaluation.internal.Figures;
import evenroute.solver.Progress;

/** Logs each finished run, and shows how far an experiment has got: as a bar on a screen, or else as a line a run. */
final class ExperimentProgress implements Experiment.Observer, AutoCloseable {
    private static final int NARROWEST_SCREEN = 80;

    private final Terminal terminal;
    private final InterruptHandler interruption;
    private final RunLog log;
    private final RedrawnLine line;
    private final int all;
    private int done;
    private String present = "";

    ExperimentProgress(Terminal terminal, InterruptHandler interruption, RunLog log, int done, int all) {
        this.terminal = terminal;
        this.interruption = interruption;
        this.log = log;
        this.line = new RedrawnLine(terminal);
        this.done = done;
        this.all = all;
    }

    @Override
    public void starting(Trial trial) {
        present = "Run " + (done + 1) + " of " + all + ": " + trial.title();
        draw(0);
    }

    @Override
    public void report(Progress progress) {
        draw(progress.fractionDone());
        log.saveIfDue();
    }

    @Override
    public void finished(Trial trial, Progress result) {
        log.add(trial.recordOf(result));
        done++;
        if (!terminal.isWatched()) {
            terminal.error(present + ", in " + Figures.number(result.seconds(), 1) + " s.");
        }
    }

    @Override
    public boolean stopRequested() {
        return interruption.isRequested();
    }

    @Override
    public void close() {
        line.close();
    }

    /** A line that wraps could not be drawn over. */
    private void draw(double ofThisRun) {
        String text = Terminal.printable(ProgressLine.bar((done + ofThisRun) / all) + " " + present);
        line.draw(text.substring(0, Math.min(text.length(), NARROWEST_SCREEN - 1)));
    }
}
