package evenroute.format.json;

import evenroute.format.Text;
import evenroute.model.Scenario;
import evenroute.solver.Solver;
import evenroute.workspace.KeptRun;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Work;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Reads a {@code .evenroute} file, whole or not at all. A key that it does not know is an error, since the next save
 * would drop it. So whatever is added to the format belongs to a version after {@link FirstVersion}.
 */
public final class WorkReader {
    public static final String EXTENSION = ".evenroute";

    /** Each version from 1 to this has a frozen file among the tests. */
    public static final int VERSION = 2;

    static final String FORMAT = "evenroute-work";

    private static final List<String> KEYS =
            List.of("format", "version", "problem", "warnings", "settings", "runs", "shortlist", "edited", "shown");
    private static final Pattern OPENING = Pattern.compile("\\s*\\{\\s*\"format\"\\s*:\\s*\"" + FORMAT + "\"");

    private WorkReader() {}

    public static boolean isNamedSo(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** By its first key, for a file that has been renamed. */
    public static boolean recognises(Text text) {
        return OPENING.matcher(text.start()).lookingAt();
    }

    /** The settings and runs may name only these methods. */
    public static Work read(Text text, List<Solver> methods) {
        JsonValue root = JsonInput.recognises(text) ? JsonInput.parse(text) : null;
        if (root == null || !root.text("format").equals(FORMAT)) {
            throw text.error("this is not work that Evenroute has saved. If it is a problem or a list of stops,"
                    + " give it another ending than " + EXTENSION + ".");
        }
        root.checkVersion(VERSION);
        root.allowing(KEYS);
        List<KeptRun> runs = JsonRuns.read(root, methods);
        Work work = new Work(
                scenario(root, text.name()),
                JsonSetup.read(root.get("settings"), methods),
                runs,
                new Picks(JsonPlans.readNamed(root, "shortlist"), JsonPlans.readNamed(root, "edited")),
                root.find("shown").map(shown -> onShow(shown, runs)).orElse(OnShow.NOTHING));
        FirstVersion.check(root, FirstVersion.WORK);
        return work;
    }

    /** The warnings are those of the first reading, which knew the rows and columns of the dispatcher's own file. */
    private static Scenario scenario(JsonValue root, String fileName) {
        Scenario read = ProblemReader.read(root.get("problem"), fileName);
        List<String> warnings = root.find("warnings").map(JsonValue::texts).orElse(List.of());
        return new Scenario(read.problem(), read.tolerances(), read.baselines(), read.note(), warnings);
    }

    private static OnShow onShow(JsonValue shown, List<KeptRun> runs) {
        OptionalInt number = shown.allowing(List.of("run", "plan")).find("run").stream()
                .mapToInt(JsonValue::whole)
                .findFirst();
        if (number.isPresent() && runs.stream().noneMatch(run -> run.number() == number.getAsInt())) {
            throw shown.get("run").mustBe("the number of one of the runs");
        }
        return new OnShow(number, shown.find("plan").map(WorkReader::selected));
    }

    private static OnShow.Selected selected(JsonValue plan) {
        plan.allowing(List.of("from", "name", "routes"));
        return new OnShow.Selected(
                plan.get("from").keyword(OnShow.Origin.class), plan.text("name"), JsonPlans.routesOf(plan));
    }
}
