package evenroute.app.experiment;

import evenroute.format.AtomicFile;
import evenroute.format.csv.CsvDialect;
import evenroute.format.csv.CsvTableWriter;
import evenroute.format.table.ConvergenceTable;
import evenroute.format.table.ExportTable;
import evenroute.format.table.RunTable;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.workspace.RunRecord;
import java.nio.file.Path;
import java.util.List;

/** Writes what runs have shown as CSV, each file whole or not at all. */
public final class ExperimentFiles {
    private ExperimentFiles() {}

    /** A row a run. */
    public static void runs(Path file, List<RunRecord> runs, CsvDialect dialect) {
        ExportTable table = RunTable.of(runs, new Hypervolumes(runs)::of);
        AtomicFile.write(file, out -> CsvTableWriter.write(table, dialect, out));
    }

    /** A row for each generation or phase of each run. */
    public static void convergence(Path file, List<ConvergenceTable.Course> runs, CsvDialect dialect) {
        AtomicFile.write(file, out -> CsvTableWriter.write(ConvergenceTable.of(runs), dialect, out));
    }

    public static ConvergenceTable.Course courseOf(Solver method, Request request, Progress result) {
        return new ConvergenceTable.Course(
                method.name(),
                request.settings().text(),
                request.seed(),
                request.goal().balance(),
                result.trace());
    }
}
