package evenroute.cli;

import evenroute.evaluation.Front;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Wording;
import evenroute.model.Objective;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;

/** Shows on a screen how far a method has got. */
final class ProgressLine implements Monitor, AutoCloseable {
    private static final int BAR = 20;

    private final Terminal terminal;
    private final Figures figures;
    private final InterruptHandler interruption;
    private final RedrawnLine line;

    ProgressLine(Terminal terminal, Figures figures, InterruptHandler interruption) {
        this.terminal = terminal;
        this.line = new RedrawnLine(terminal);
        this.figures = figures;
        this.interruption = interruption;
    }

    @Override
    public void report(Progress progress) {
        if (terminal.isWatched()) {
            Front front = progress.front();
            Objective total = front.goal().minimised();
            line.draw(bar(progress.fractionDone()) + " " + (long) progress.seconds() + " s, "
                    + Figures.count(front.plans().size(), "plan")
                    + (front.isEmpty()
                            ? ""
                            : ", " + Wording.least(total) + " "
                                    + figures.total(front.first().total(total), total)));
        }
    }

    static String bar(double fractionDone) {
        int done = (int) (BAR * fractionDone);
        return "[" + "#".repeat(done) + ".".repeat(BAR - done) + "]";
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
