package evenroute.app.export;

import evenroute.app.open.Opening;
import evenroute.app.saving.WorkFiles;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.format.AtomicFile;
import evenroute.format.Input;
import evenroute.format.TextFiles;
import evenroute.format.WeekWording;
import evenroute.format.csv.CsvDialect;
import evenroute.format.csv.CsvTableWriter;
import evenroute.format.json.FirmJson;
import evenroute.format.json.ProblemWriter;
import evenroute.format.json.ResultWriter;
import evenroute.format.print.PaperSize;
import evenroute.format.print.PdfWriter;
import evenroute.format.table.FrontTable;
import evenroute.format.table.ScheduleTable;
import evenroute.format.table.WeekWorkbook;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Scenario;
import evenroute.model.internal.RoadSetup;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Writes plans and problems to files, each whole or not at all. A file that cannot be written is thrown as a
 * {@link BadInputException}. The scenario's problem must be the one that the plans were judged for.
 */
public final class Exporting {
    private static final Pattern EXTRACT = Pattern.compile("(?i)\\.(pbf|osm|osm\\.gz|osm\\.bz2)$");

    private Exporting() {}

    /** One plan's schedule, as CSV. */
    public static void schedule(Path file, Scenario scenario, JudgedPlan plan) {
        schedules(file, scenario, Goal.DEFAULT, Map.of("1", plan), CsvDialect.USUAL);
    }

    /** Several plans' schedules in one CSV, in the map's order, with their names in a first column. */
    public static void schedules(
            Path file, Scenario scenario, Goal goal, Map<String, JudgedPlan> plansByName, CsvDialect dialect) {
        schedules(file, scenario, goal, plansByName, dialect, DistanceScale.KM);
    }

    /** The same in kilometres or miles, which the headings name. */
    public static void schedules(
            Path file,
            Scenario scenario,
            Goal goal,
            Map<String, JudgedPlan> plansByName,
            CsvDialect dialect,
            DistanceScale scale) {
        AtomicFile.write(file, out -> writeSchedules(scenario, goal, plansByName, dialect, scale, out));
    }

    static void writeSchedules(
            Scenario scenario,
            Goal goal,
            Map<String, JudgedPlan> plansByName,
            CsvDialect dialect,
            DistanceScale scale,
            OutputStream out)
            throws IOException {
        CsvTableWriter.write(
                ScheduleTable.of(credited(scenario), goal, plansByName, scale).whole(), dialect, out);
    }

    /** The figures of every plan, a row each. */
    public static void frontAsCsv(
            Path file,
            Scenario scenario,
            Front front,
            Optional<JudgedPlan> answer,
            CsvDialect dialect,
            DistanceScale scale) {
        AtomicFile.write(
                file,
                out -> CsvTableWriter.write(FrontTable.of(credited(scenario), front, answer, scale), dialect, out));
    }

    /** The result file, with every plan's routes. */
    public static void frontAsJson(Path file, Scenario scenario, Front front, Optional<ResultWriter.Search> search) {
        AtomicFile.write(file, out -> ResultWriter.write(credited(scenario), front, search, out));
    }

    /** The problem in our own JSON, which {@link Opening} reads back. */
    public static void problem(Path file, Scenario scenario) {
        AtomicFile.write(file, out -> ProblemWriter.write(scenario, out));
    }

    public static void weekAsXlsx(Path file, WeekWording week) {
        requireDays(week);
        AtomicFile.write(file, out -> WeekWorkbook.write(week, out));
    }

    /** Returns a warning if a character could not be shown. */
    public static List<String> weekAsPdf(Path file, WeekWording week, PaperSize paper) {
        requireDays(week);
        List<String> warnings = new ArrayList<>();
        AtomicFile.write(file, out -> warnings.addAll(PdfWriter.writeWeek(week, paper, out)));
        return warnings;
    }

    private static void requireDays(WeekWording week) {
        if (week.week().days().isEmpty()) {
            throw new BadInputException(week.title() + ": no day is recorded, so there is nothing to write.");
        }
    }

    /** Files that have no other place for OpenStreetMap's credit carry it in their note. */
    private static Scenario credited(Scenario scenario) {
        if (scenario.problem().roads().isEmpty() || scenario.note().contains(RoadSetup.CREDIT)) {
            return scenario;
        }
        String note = (scenario.note() + " Roads " + RoadSetup.CREDIT + ".").strip();
        return new Scenario(scenario.problem(), scenario.tolerances(), scenario.baselines(), note, scenario.warnings());
    }

    /** Refuses a file that cannot be written, that is one of the inputs under any name, or that may be saved work, a map or a firm's. */
    public static void checkTarget(Path file, Collection<Path> inputs) {
        for (Path input : inputs) {
            if (isSameFile(file, input)) {
                throw new BadInputException(file + " is an input, and would be overwritten. Choose another name.");
            }
        }
        if (WorkFiles.isNamedSo(file) || WorkFiles.isNamedSo(realPathOf(file))) {
            throw new BadInputException(
                    file + " is a name for saved work, which no export may replace. Choose another ending.");
        }
        if (EXTRACT.matcher(realPathOf(file).toString()).find()) {
            throw new BadInputException(
                    file + " is a name for a map extract, which no export may replace. Choose another ending.");
        }
        if (Files.isRegularFile(file)
                && Files.isReadable(file)
                && FirmJson.recognises(TextFiles.glanceAt(Input.of(file)))) {
            throw new BadInputException(file + " is a firm's file, which no export may replace. Choose another name.");
        }
        AtomicFile.checkWritable(file);
    }

    /** Whether two paths lead to one file, which need not exist yet. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notBothThere) {
            return realPathOf(one).equals(realPathOf(other));
        }
    }

    /** Through every link, as far as the path exists. */
    private static Path realPathOf(Path file) {
        Path whole = file.toAbsolutePath();
        try {
            return whole.toRealPath();
        } catch (IOException notThere) {
            Path folder = whole.getParent();
            return folder == null
                    ? whole
                    : realPathOf(folder).resolve(whole.getFileName()).normalize();
        }
    }
}
