package evenroute.benchmark;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import evenroute.app.experiment.Distribution;
import evenroute.evaluation.JudgedPlan;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How a row's runs differ in distance, and their mean fleet. A figure that is not given is NaN. */
record RunSpread(double worst, double mean, double deviation, double meanVehicles) {
    static final RunSpread UNKNOWN = new RunSpread(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    static final List<String> COLUMNS = List.of("worst", "mean", "deviation", "mean_vehicles");

    private static final Map<String, RunSpread> PRINTED = PaperRow.resource("published-spreads.csv").stream()
            .collect(Collectors.toMap(line -> line.getField("row"), line -> read(line, "")));

    RunSpread {
        worst = ReproducedRow.rounded(worst);
        mean = ReproducedRow.rounded(mean);
        deviation = ReproducedRow.rounded(deviation);
        meanVehicles = ReproducedRow.rounded(meanVehicles);
    }

    static RunSpread printedFor(PaperRow row) {
        return PRINTED.getOrDefault(row.name(), UNKNOWN);
    }

    static RunSpread of(List<JudgedPlan> plans) {
        Distribution distance = Distribution.of(plans, JudgedPlan::distance);
        return new RunSpread(
                distance.most(),
                distance.mean(),
                distance.deviation().orElse(Double.NaN),
                Distribution.of(plans, JudgedPlan::vehicles).mean());
    }

    static RunSpread read(NamedCsvRecord line, String prefix) {
        double[] cells = COLUMNS.stream()
                .mapToDouble(column -> PaperRow.figure(line.getField(prefix + column)))
                .toArray();
        return new RunSpread(cells[0], cells[1], cells[2], cells[3]);
    }

    /** In the order of {@link #COLUMNS}. */
    List<Double> figures() {
        return List.of(worst, mean, deviation, meanVehicles);
    }
}
