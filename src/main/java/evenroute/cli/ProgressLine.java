package evenroute.cli;

import evenroute.evaluation.Figures;
import evenroute.evaluation.Front;
import evenroute.model.Units;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;

/** Redraws one line on a screen while a method works. Into a file or a pipe it writes nothing. */
final class ProgressLine implements Monitor, AutoCloseable {
    private static final int BAR = 20;

    private final Terminal terminal;
    private final Figures figures;
    private final Interruption interruption;
    private int drawn;

    ProgressLine(Terminal terminal, Units units, Interruption interruption) {
        this.terminal = terminal;
        this.figures = new Figures(units);
        this.interruption = interruption;
    }

    @Override
    public void report(Progress progress) {
        if (terminal.isWatched()) {
            int done = (int) (BAR * progress.fractionDone());
            Front front = progress.front();
            draw("[" + "#".repeat(done) + ".".repeat(BAR - done) + "] " + (long) progress.seconds() + " s, "
                    + Figures.count(front.plans().size(), "plan")
                    + (front.isEmpty()
                            ? ""
                            : ", shortest " + figures.distance(front.shortest().distance())));
        }
    }

    @Override
    public boolean stopRequested() {
        return interruption.isRequested();
    }

    @Override
    public synchronized void close() {
        if (drawn > 0) {
            draw("");
        }
    }

    /** Overwrites with spaces, which needs no escape codes. */
    private synchronized void draw(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
        terminal.err().flush();
        drawn = line.length();
    }
}
