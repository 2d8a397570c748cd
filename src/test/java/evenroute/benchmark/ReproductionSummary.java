package evenroute.benchmark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
        text.append("""

                | Paper | Variant | Runs | Cases | Worst distance | Mean distance | Deviation | Mean vehicles |
                | --- | --- | --- | --- | --- | --- | --- | --- |
                """);
        groups.forEach((name, group) -> text.append(spreads(name, group)));
        return text.toString();
    }

    /** Rows that come from the same runs count once. In brackets, how many of ours are no larger. */
    private static String spreads(String name, List<ReproducedRow> group) {
        Set<String> met = new HashSet<>();
        List<ReproducedRow> cases = group.stream()
                .filter(line -> !line.spread().equals(RunSpread.UNKNOWN))
                .filter(line -> !RunSpread.printedFor(line.theirs()).equals(RunSpread.UNKNOWN))
                .filter(line -> met.add(line.theirs().name()))
                .toList();
        if (cases.isEmpty()) {
            return "";
        }
        return IntStream.range(0, RunSpread.COLUMNS.size())
                .mapToObj(column -> spread(cases, column))
                .collect(Collectors.joining(" | ", "| " + name + " | " + cases.size() + " | ", " |\n"));
    }

    private static String spread(List<ReproducedRow> cases, int column) {
        ToDoubleFunction<ReproducedRow> ours = line -> line.spread().figures().get(column);
        ToDoubleFunction<ReproducedRow> theirs =
                line -> RunSpread.printedFor(line.theirs()).figures().get(column);
        double ratio = mean(cases, line -> ours.applyAsDouble(line) / theirs.applyAsDouble(line));
        String compared = RunSpread.COLUMNS.get(column).equals("deviation")
                ? String.format(Locale.ROOT, "%.2f / %.2f", mean(cases, ours), mean(cases, theirs))
                : percentAbove(ratio);
        return Double.isNaN(ratio)
                ? ""
                : compared + " (" + count(cases, line -> ours.applyAsDouble(line) <= theirs.applyAsDouble(line)) + ")";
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
