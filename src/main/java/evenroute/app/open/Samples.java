package evenroute.app.open;

import evenroute.app.FileContents;
import evenroute.app.Methods;
import evenroute.app.saving.WorkFiles;
import evenroute.format.Input;
import evenroute.format.Spelling;
import evenroute.model.BadInputException;
import evenroute.model.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The problems that are built into the jar. */
public final class Samples {
    /**
     * A built-in problem.
     *
     * @param name as the command line spells it
     * @param title as a menu shows it
     */
    public record Sample(String name, String title) {}

    /** The sample to show when no file is named. */
    public static final String STORE_CASE = "convenience-stores";

    private static final String DELIVERY_DAY = "delivery-day";
    private static final String PLANNED_MORNING = "planned-morning";
    private static final String ANDORRA = "andorra-day";

    /** The others are JSON. */
    private static final Map<String, String> EXTENSIONS =
            Map.of(DELIVERY_DAY, ".xlsx", PLANNED_MORNING, WorkFiles.EXTENSION, ANDORRA, WorkFiles.EXTENSION);

    private static final List<Sample> ALL = List.of(
            new Sample(STORE_CASE, "81 convenience stores"),
            new Sample(DELIVERY_DAY, "48 shops, two depots and a mixed fleet"),
            new Sample(PLANNED_MORNING, "The 48 shops as saved work, with plans"),
            new Sample(ANDORRA, "54 shops on the roads of Andorra"),
            new Sample("wholesale-day", "97 order lines, with breaks, second trips and empties"),
            new Sample("clustered-25", "25 stops in clusters"),
            new Sample("scattered-50", "50 scattered stops"),
            new Sample("clustered-100", "100 stops in clusters"),
            new Sample("mixed-200", "200 stops, clustered and scattered"),
            new Sample("mixed-1000", "1,000 stops, clustered and scattered"));

    private Samples() {}

    /** The store case first. */
    public static List<Sample> all() {
        return ALL;
    }

    static List<String> names() {
        return ALL.stream().map(Sample::name).toList();
    }

    public static Scenario open(String name) {
        return read(name, OpenOptions.DEFAULTS).scenario();
    }

    static FileContents read(String name, OpenOptions options) {
        if (!names().contains(name)) {
            throw new BadInputException("There is no sample called " + name + ". " + Spelling.advice(name, names()));
        }
        String file = name + EXTENSIONS.getOrDefault(name, ".json");
        try (InputStream in =
                Objects.requireNonNull(Samples.class.getResourceAsStream("/evenroute/samples/" + file), file)) {
            return Opening.read(Input.of(file, in.readAllBytes()), options, Methods.all());
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }
}
