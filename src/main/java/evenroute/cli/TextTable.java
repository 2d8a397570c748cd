package evenroute.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines up rows of cells: names in the first column and remarks in the last to the left, figures to the right. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    /** A figure with exactly so many decimals, so that the points line up. */
    static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    void add(String name, List<String> figures, String remark) {
        rows.add(Stream.of(List.of(name), figures, List.of(remark))
                .flatMap(List::stream)
                .toList());
    }

    List<String> lines() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    private static String line(List<String> row, int[] widths) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            String padding = " ".repeat(widths[column] - row.get(column).length());
            boolean isText = column == 0 || column == widths.length - 1;
            cells.add(isText ? row.get(column) + padding : padding + row.get(column));
        }
        return String.join("  ", cells).stripTrailing();
    }
}
