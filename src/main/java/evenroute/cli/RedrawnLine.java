package evenroute.cli;

/** One line on a screen that is written over and over, and wiped at the end. Into a file or a pipe it writes nothing. */
final class RedrawnLine implements AutoCloseable {
    private final Terminal terminal;
    private int drawn;

    RedrawnLine(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Overwrites with spaces, which needs no escape codes. */
    synchronized void draw(String line) {
        if (terminal.isWatched()) {
            terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
            terminal.err().flush();
            drawn = line.length();
        }
    }

    @Override
    public synchronized void close() {
        if (drawn > 0) {
            draw("");
        }
    }
}
