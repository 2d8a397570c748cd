package evenroute.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** What running a command left behind. */
public record Outcome(int status, String out, String err) {
    public static Outcome of(Object... args) {
        return onTerminal(false, args);
    }

    static Outcome onTerminal(boolean watched, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(
                Stream.of(args).map(String::valueOf).toList(),
                new Terminal(new PrintWriter(out), new PrintWriter(err), watched));
        return new Outcome(status, out.toString(), err.toString());
    }
}
