package evenroute.app;

import evenroute.engine.Engine;
import evenroute.model.BadInputException;
import evenroute.published.PublishedMethods;
import evenroute.solver.Solver;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The methods on offer. */
public final class Methods {
    private static final List<Solver> ALL = Stream.concat(Stream.of(new Engine()), PublishedMethods.all().stream())
            .toList();

    private Methods() {}

    /** The default method first. */
    public static List<Solver> all() {
        return ALL;
    }

    public static Solver byDefault() {
        return ALL.get(0);
    }

    public static Solver named(String name) {
        return ALL.stream()
                .filter(method -> method.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no method \"" + name + "\". Choose one of: "
                        + ALL.stream().map(Solver::name).collect(Collectors.joining(", ")) + "."));
    }
}
