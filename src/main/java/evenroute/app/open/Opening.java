package evenroute.app.open;

import evenroute.app.FileContents;
import evenroute.app.Methods;
import evenroute.app.platform.FileStamp;
import evenroute.app.saving.WorkFiles;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Input;
import evenroute.format.PlanFile;
import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.format.TextFiles;
import evenroute.format.benchmark.LiLimReader;
import evenroute.format.benchmark.SolomonReader;
import evenroute.format.benchmark.SolutionReader;
import evenroute.format.benchmark.VrplibReader;
import evenroute.format.csv.ScheduleReader;
import evenroute.format.json.FirmJson;
import evenroute.format.json.ProblemReader;
import evenroute.format.json.ResultReader;
import evenroute.format.sheet.day.Workbook;
import evenroute.model.BadInputException;
import evenroute.model.DayProgress;
import evenroute.model.HeldPlan;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.internal.SizeLimit;
import evenroute.solver.Solver;
import evenroute.workspace.Work;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Opens problems and plans, telling the format by the content. Whatever is wrong with a file is thrown as a
 * {@link BadInputException}.
 */
public final class Opening {
    private Opening() {}

    public static Scenario open(Path file) {
        return open(file, OpenOptions.DEFAULTS);
    }

    public static Scenario open(Path file, OpenOptions options) {
        return read(Input.of(file), options, Methods.all()).scenario();
    }

    /** Reads a file or a sample. A file comes before a sample of the same name. */
    public static FileContents contentsOf(String name, OpenOptions options) {
        return contentsOf(name, options, Methods.all());
    }

    /** Saved work may name only these methods. */
    public static FileContents contentsOf(String name, OpenOptions options, List<Solver> methods) {
        Path file = pathOf(name);
        if (!Files.isRegularFile(file) && Samples.names().contains(name)) {
            return Samples.read(name, options);
        }
        if (Files.notExists(file) && name.matches("[\\w-]+")) {
            throw new BadInputException(
                    "There is no file or sample called " + name + ". " + Spelling.advice(name, Samples.names()));
        }
        // Stamped first, so that a write while it is being read counts as a later one.
        Optional<FileStamp> stamp =
                Optional.of(file).filter(WorkFiles::isNamedSo).map(FileStamp::of);
        return read(Input.of(file), options, methods).savedIn(stamp);
    }

    /** Every problem comes through here, so a new format needs only its test and its reader added. */
    static FileContents read(Input input, OpenOptions options, List<Solver> methods) {
        String name = input.name();
        if (WorkFiles.holdsWork(input)) {
            Work work = WorkFiles.read(input, methods);
            return new FileContents(changed(name, work.scenario(), options), Optional.of(work), Optional.empty());
        }
        if (isList(input)) {
            ListOptions list = options.list();
            return FileContents.of(Overrides.apply(
                    options.withoutFleet(),
                    StopLists.open(Workbook.read(input, list.encoding()), list, options.regular())));
        }
        return FileContents.of(changed(name, read(decode(input, null)), options));
    }

    /** A file that is too large for its format is refused unread. */
    private static Text decode(Input input, @Nullable Charset codePage) {
        boolean isJson = ProblemReader.recognises(TextFiles.glanceAt(input));
        return TextFiles.decode(isJson ? input : input.within(SizeLimit.FILE_MEGABYTES), codePage);
    }

    private static Scenario changed(String name, Scenario scenario, OpenOptions options) {
        if (options.isForList()) {
            throw new BadInputException(
                    name
                            + " holds a whole problem, so the options for a list of stops, such as --depot, --fleet and --date, do not apply. Leave them out.");
        }
        return Overrides.apply(options, scenario);
    }

    /** Whether the file is a list of stops, which may need a depot and vehicles before it is a problem. */
    public static boolean isList(Path file) {
        return !WorkFiles.isNamedSo(file) && isList(Input.of(file));
    }

    private static boolean isList(Input input) {
        if (Workbook.isWorkbook(input)) {
            return true;
        }
        Text text = TextFiles.glanceAt(input);
        boolean namedSo = input.name().matches("(?i).*\\.([ct]sv|xlsx?)");
        if (ProblemReader.recognises(text)
                || VrplibReader.recognises(text)
                || SolomonReader.recognises(text)
                || LiLimReader.recognises(text)) {
            return namedSo && Workbook.hasTitles(text.content());
        }
        return namedSo || Workbook.hasTitles(text.content());
    }

    private static Scenario read(Text text) {
        if (FirmJson.recognises(text)) {
            throw text.error(
                    "this is a firm's file, which holds no day. Give it with --firm, or choose it in the Week tab.");
        }
        if (ProblemReader.recognises(text)) {
            return ProblemReader.read(text);
        }
        if (VrplibReader.recognises(text)) {
            return VrplibReader.read(text);
        }
        if (SolomonReader.recognises(text)) {
            return SolomonReader.read(text);
        }
        if (LiLimReader.recognises(text)) {
            return LiLimReader.read(text);
        }
        if (SolutionReader.recognises(text)) {
            throw text.error("this is a solution, which holds routes and no problem. Open the problem that it is for.");
        }
        throw unknown(
                text,
                "a list of stops with titles such as id, lat and lon, or a problem in Evenroute's JSON, Solomon's format, Li and Lim's or VRPLIB");
    }

    /** Reads the plans in a result file, a schedule CSV, a VRPLIB solution or saved work. */
    public static PlanFile openPlans(Path file, Problem problem) {
        Input input = Input.of(file);
        String name = input.name();
        if (WorkFiles.holdsWork(input)) {
            return WorkFiles.plansOf(name, WorkFiles.read(input, Methods.all()));
        }
        // Excel saves a schedule in the local code page. Only its ids are read, and most are the same in all.
        PlanFile plans = readPlans(decode(input, StandardCharsets.ISO_8859_1), problem);
        boolean idsAreAscii = plans.plans().stream()
                .flatMap(entry -> entry.plan().routes().stream())
                .flatMap(route -> Stream.concat(Stream.of(route.vehicle()), route.calls().stream()))
                .allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode);
        return idsAreAscii || TextFiles.unicodeOf(input).isPresent()
                ? plans
                : plans.withWarning(name + " is not in UTF-8, so its ids were read as Western European. If one shows"
                        + " as unknown, save the file as UTF-8.");
    }

    /** The plan that the drivers hold: the one with this number from 1, or else the file's recommended, selected or only one. */
    public static HeldPlan openHeld(Path file, OptionalInt number, Problem problem) {
        Input input = Input.of(file);
        if (WorkFiles.holdsWork(input)) {
            Work work = WorkFiles.read(input, Methods.all());
            Optional<HeldPlan> own = work.scenario()
                    .problem()
                    .progress()
                    .flatMap(DayProgress::held)
                    .or(() -> work.onShow().plan().map(selected -> HeldPlan.of(selected.plan())));
            if (number.isEmpty() && own.isPresent()) {
                return own.get();
            }
        } else if (ResultReader.recognises(TextFiles.glanceAt(input))) {
            return ResultReader.held(decode(input, null), number);
        }
        List<PlanFile.Entry> plans = openPlans(file, problem).plans();
        if (number.isEmpty() ? plans.size() > 1 : number.getAsInt() > plans.size()) {
            throw new BadInputException(file + " has " + Figures.count(plans.size(), "plan")
                    + ". Give the number of the one that the drivers hold.");
        }
        return HeldPlan.of(plans.get(number.orElse(1) - 1).plan());
    }

    /** The plans in a file or sample that holds saved work. */
    public static PlanFile ownPlansOf(String name, FileContents contents) {
        return WorkFiles.plansOf(
                name,
                contents.work()
                        .orElseThrow(
                                () -> new BadInputException(
                                        name
                                                + " is not saved work, and holds no plans of its own. Name a file of plans after it.")));
    }

    private static PlanFile readPlans(Text text, Problem problem) {
        if (ResultReader.recognises(text)) {
            return ResultReader.read(text);
        }
        if (ScheduleReader.recognises(text)) {
            return ScheduleReader.read(text, problem);
        }
        if (SolutionReader.recognises(text)) {
            return SolutionReader.read(text, problem);
        }
        throw unknown(text, "a result file, a schedule with the columns \"vehicle\" and \"id\", or a VRPLIB solution");
    }

    private static BadInputException unknown(Text text, String expected) {
        int line = 1 + (int) text.start().lines().takeWhile(String::isBlank).count();
        String start = text.start().strip().lines().findFirst().orElse("");
        return text.error(
                line,
                "a file that starts with " + Text.quote(start) + " and goes on as this one does is not " + expected
                        + ".");
    }

    public static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new BadInputException(name + " cannot be a file's name: " + invalid.getReason() + ".", invalid);
        }
    }
}
