package evenroute.ui.state.work;

import evenroute.app.FileContents;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.solver.Solver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where the open problem came from.
 *
 * @param name a file's path or a sample's name
 * @param first how many of its stops are kept; absent for all
 */
public record Source(String name, OptionalInt first) {
    public static Source named(String name) {
        return new Source(name, OptionalInt.empty());
    }

    public static Source of(Path file) {
        return named(file.toAbsolutePath().toString());
    }

    /** Slow. Throws a {@link BadInputException} that names the line and the cause. */
    public FileContents read(List<Solver> methods) {
        OpenOptions options =
                first.isPresent() ? OpenOptions.DEFAULTS.withFirst(first.getAsInt()) : OpenOptions.DEFAULTS;
        return Opening.contentsOf(name, options, methods);
    }

    /** Absent for a sample. */
    public Optional<Path> file() {
        return Optional.of(Path.of(name)).filter(Files::isRegularFile);
    }

    /** The name without its folders. */
    public String label() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** The label without its ending. */
    public String stem() {
        return label().replaceFirst("\\.[^.]*$", "");
    }

    public Source withFirst(OptionalInt stops) {
        return new Source(name, stops);
    }
}
