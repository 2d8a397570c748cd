package evenroute.format.table;

import evenroute.model.Balance;
import evenroute.solver.Trace;
import java.util.List;
import java.util.Map;

/** How runs got to their fronts: a row for each generation, or else for each phase. */
public final class ConvergenceTable {
    private static final List<String> COLUMNS = List.of(
            "method",
            "parameters",
            "seed",
            "generation",
            "phase",
            "best_distance",
            "mean_distance",
            "best_vehicles",
            "mean_vehicles",
            "best_balance",
            "mean_balance",
            "balanced");

    /** One run's way, with what its figures for balance measure. */
    public record Course(String method, String parameters, long seed, Balance balance, Trace trace) {}

    private ConvergenceTable() {}

    public static ExportTable of(List<Course> runs) {
        ExportTable table = new ExportTable(COLUMNS);
        for (Course run : runs) {
            for (Trace.Generation generation : run.trace.generations()) {
                Map<String, CellValue> row = rowOf(run, table);
                row.put("generation", CellValue.ofWhole(generation.number()));
                put("distance", generation.distance(), row);
                put("vehicles", generation.vehicles(), row);
                put("balance", generation.balance(), row);
            }
            if (run.trace.generations().isEmpty()) {
                for (Trace.Phase phase : run.trace.phases()) {
                    Map<String, CellValue> row = rowOf(run, table);
                    row.put("phase", CellValue.of(phase.name()));
                    row.put("best_distance", CellValue.of(phase.plan().distance(), 6));
                    row.put("best_vehicles", CellValue.of(phase.plan().vehicles()));
                    row.put("best_balance", CellValue.of(phase.plan().balance(run.balance), 6));
                }
            }
        }
        return table;
    }

    private static Map<String, CellValue> rowOf(Course run, ExportTable table) {
        Map<String, CellValue> row = table.newRow();
        row.put("method", CellValue.of(run.method));
        row.put("parameters", CellValue.of(run.parameters));
        row.put("seed", CellValue.ofWhole(run.seed));
        row.put("balanced", CellValue.of(RunTable.nameOf(run.balance)));
        return row;
    }

    private static void put(String figure, Trace.Level level, Map<String, CellValue> row) {
        row.put("best_" + figure, CellValue.of(level.best(), 6));
        row.put("mean_" + figure, CellValue.of(level.mean(), 6));
    }
}
