package evenroute.cli;

import evenroute.evaluation.Front;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Units;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;

/** Shows on a screen how far a method has got. */
final class ProgressLine implements Monitor, AutoCloseable {
    private static final int BAR = 20;

    private final Terminal terminal;
    private final Figures figures;
    private final InterruptHandler interruption;
    private final RedrawnLine line;

    ProgressLine(Terminal terminal, Units units, InterruptHandler interruption) {
        this.terminal = terminal;
        this.line = new RedrawnLine(terminal);
        this.figures = new Figures(units);
        this.interruption = interruption;
    }

    @Override
    public void report(Progress progress) {
        if (terminal.isWatched()) {
            int done = (int) (BAR * progress.fractionDone());
            Front front = progress.front();
            line.draw("[" + "#".repeat(done) + ".".repeat(BAR - done) + "] " + (long) progress.seconds() + " s, "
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
    public void close() {
        line.close();
    }
}
