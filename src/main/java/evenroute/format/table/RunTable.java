package evenroute.format.table;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Balance;
import evenroute.model.internal.Keywords;
import evenroute.workspace.RunRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** An experiment's runs, a row each, with all that is needed to read them back and compare them with later ones. */
public final class RunTable {
    private static final int DECIMALS = 6;

    private RunTable() {}

    public static List<String> columns() {
        return of(List.of(), run -> 0).columns();
    }

    public static ExportTable of(List<RunRecord> runs, ToDoubleFunction<RunRecord> hypervolume) {
        Map<String, Function<RunRecord, CellValue>> columns = new LinkedHashMap<>();
        columns.put("problem", run -> CellValue.of(run.key().problem()));
        columns.put("method", run -> CellValue.of(run.key().method()));
        columns.put("parameters", run -> CellValue.of(run.key().parameters()));
        columns.put("seed", run -> CellValue.ofWhole(run.key().seed()));
        columns.put("vehicles", figure(RunRecord.Chosen::vehicles));
        columns.put("distance", figure(RunRecord.Chosen::distance));
        columns.put("total", figure(RunRecord.Chosen::total));
        columns.put("balance", figure(RunRecord.Chosen::balance));
        columns.put("unserved", figure(RunRecord.Chosen::unserved));
        columns.put(
                "meets_tolerances",
                run -> CellValue.of(run.chosen()
                        .map(plan -> plan.meetsTolerances() ? "yes" : "no")
                        .orElse("")));
        columns.put("plans", run -> CellValue.of(run.front().size()));
        columns.put("iterations", run -> CellValue.ofWhole(run.iterations()));
        columns.put("seconds", run -> CellValue.of(run.seconds()));
        columns.put("hypervolume", run -> CellValue.of(hypervolume.applyAsDouble(run), DECIMALS));
        columns.put("best_known", run -> CellValue.of(run.bestKnown().orElse(Double.NaN)));
        columns.put("gap_percent", run -> CellValue.of(100 * run.gap().orElse(Double.NaN)));
        columns.put(
                "objectives",
                run -> CellValue.of(
                        run.objectives().stream().sorted().map(Keywords::of).collect(Collectors.joining(" "))));
        columns.put("balanced", run -> CellValue.of(nameOf(run.balance())));
        columns.put("problem_checksum", run -> CellValue.of(run.key().problemChecksum()));
        columns.put("settings_checksum", run -> CellValue.of(run.key().settingsChecksum()));
        columns.put(
                "front",
                run -> CellValue.of(run.front().stream().map(RunTable::textOf).collect(Collectors.joining(" "))));
        return ExportTable.of(runs, columns);
    }

    /** Such as "distance relative-gap". */
    static String nameOf(Balance balance) {
        return Keywords.of(balance.resource()) + " " + Keywords.of(balance.measure());
    }

    private static Function<RunRecord, CellValue> figure(ToDoubleFunction<RunRecord.Chosen> figure) {
        return run -> run.chosen()
                .map(plan -> CellValue.of(figure.applyAsDouble(plan), DECIMALS))
                .orElse(CellValue.EMPTY);
    }

    /** With bars, since a spreadsheet would take slashes or colons for a date. */
    private static String textOf(RunRecord.Point point) {
        return Figures.number(point.total(), DECIMALS) + "|" + point.vehicles() + "|"
                + Figures.number(point.balance(), DECIMALS);
    }
}
