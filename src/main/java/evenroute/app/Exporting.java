package evenroute.app;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.format.AtomicFile;
import evenroute.format.csv.FrontWriter;
import evenroute.format.csv.ScheduleWriter;
import evenroute.format.json.ProblemWriter;
import evenroute.format.json.ResultWriter;
import evenroute.model.BadInputException;
import evenroute.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;

/**
 * Writes plans and problems to files, each whole or not at all. A file that cannot be written is thrown as a
 * {@link BadInputException}. The scenario's problem must be the one that the plans were judged for.
 */
public final class Exporting {
    private Exporting() {}

    /** One plan's schedule, as CSV. */
    public static void schedule(Path file, Scenario scenario, JudgedPlan plan) {
        schedules(file, scenario, Map.of("1", plan));
    }

    /** Several plans' schedules in one CSV, in the map's order, with their names in a first column. */
    public static void schedules(Path file, Scenario scenario, Map<String, JudgedPlan> plansByName) {
        AtomicFile.write(file, out -> ScheduleWriter.write(scenario, plansByName, out));
    }

    /** The figures of every plan, a row each. */
    public static void frontAsCsv(Path file, Scenario scenario, Front front) {
        AtomicFile.write(file, out -> FrontWriter.write(scenario, front, out));
    }

    /** The result file, with every plan's routes. */
    public static void frontAsJson(Path file, Scenario scenario, Front front) {
        AtomicFile.write(file, out -> ResultWriter.write(scenario, front, out));
    }

    /** The problem in our own JSON, which {@link Opening} reads back. */
    public static void problem(Path file, Scenario scenario) {
        AtomicFile.write(file, out -> ProblemWriter.write(scenario, out));
    }

    /** Refuses a file that cannot be written, or that is one of the inputs under any name. */
    public static void checkTarget(Path file, Collection<Path> inputs) {
        for (Path input : inputs) {
            if (isSameFile(file, input)) {
                throw new BadInputException(file + " is an input, and would be overwritten. Choose another name.");
            }
        }
        if (WorkFiles.isNamedSo(file)) {
            throw new BadInputException(
                    file + " is a name for saved work, which no export may replace. Choose another ending.");
        }
        AtomicFile.checkWritable(file);
    }

    /** Whether two paths lead to one file, which need not exist yet. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notBothThere) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
