package evenroute.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The table's means for each variant, over the rows that are not doubtful, as Markdown. */
final class ReproductionSummary {
    private ReproductionSummary() {}

    static String of(List<ReproducedRow> lines) {
        Map<String, List<ReproducedRow>> groups = new TreeMap<>();
        for (ReproducedRow line : lines) {
            PaperRow theirs = line.theirs();
            if (theirs.doubt().isEmpty()) {
                String variant = (theirs.variant() + " " + line.setup()).strip();
                groups.computeIfAbsent(
                                theirs.paper() + " | " + variant + " | " + line.runs(), unused -> new ArrayList<>())
                        .add(line);
            }
        }
        StringBuilder text = new StringBuilder("""
                | Paper | Variant | Runs | Rows | Distance | Vehicles | Balance, ours / theirs | No longer | As fair |
                | --- | --- | --- | --- | --- | --- | --- | --- | --- |
                """);
        groups.forEach((name, group) -> text.append("| " + name + " | " + String.join(" | ", cells(group)) + " |\n"));
        return text.toString();
    }

    private static List<String> cells(List<ReproducedRow> group) {
        double balance = mean(group, ReproducedRow::balance);
        boolean hasBalance = !Double.isNaN(balance);
        return List.of(
                Integer.toString(group.size()),
                percentAbove(mean(group, line -> line.distance() / line.theirs().distance())),
                percentAbove(mean(group, line -> line.vehicles() / line.theirs().vehicles())),
                hasBalance
                        ? String.format(
                                Locale.ROOT,
                                "%.2f / %.2f",
                                balance,
                                mean(group, line -> line.theirs().balance()))
                        : "",
                count(group, line -> line.distance() <= line.theirs().distance()),
                hasBalance
                        ? count(group, line -> line.balance() <= line.theirs().balance())
                        : "");
    }

    private static double mean(List<ReproducedRow> group, ToDoubleFunction<ReproducedRow> figure) {
        return group.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static String count(List<ReproducedRow> group, Predicate<ReproducedRow> holds) {
        return Long.toString(group.stream().filter(holds).count());
    }

    private static String percentAbove(double ratio) {
        return Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, "%+.1f%%", 100 * (ratio - 1));
    }
}
