package evenroute.format.benchmark;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A VRPLIB section: its name's line, and the rows of numbers under it. */
record Section(Line heading, List<Line> rows) {
    /** One row for each node or vehicle, in the order of the numbers from 1 that start them. */
    List<Line> numbered(int count, String item, String... values) {
        List<String> columns = Stream.concat(Stream.of(item), Stream.of(values)).toList();
        rows.forEach(row -> row.cells(columns));
        return numberedOfAnyLength(count, item);
    }

    /** The same, where rows may differ in length. */
    List<Line> numberedOfAnyLength(int count, String item) {
        Map<Integer, Line> byNumber = new TreeMap<>();
        for (Line row : rows) {
            int number = row.whole(row.words().get(0), "the " + item + "'s number", 1, count);
            Line earlier = byNumber.put(number, row);
            if (earlier != null) {
                throw row.error(item + " " + number + " is already on line " + earlier.number() + ".");
            }
        }
        if (byNumber.size() < count) {
            int missing = IntStream.rangeClosed(1, count)
                    .filter(number -> !byNumber.containsKey(number))
                    .findFirst()
                    .orElseThrow();
            throw end().error(heading.text() + " ends after " + byNumber.size() + " of " + count + " " + item
                    + "s, with no row for " + item + " " + missing + ". A row is lost, or the file is cut short.");
        }
        return List.copyOf(byNumber.values());
    }

    /** How many values follow the number in its first row; at least 1. */
    int width() {
        return rows.isEmpty() ? 1 : Math.max(1, rows.get(0).words().size() - 1);
    }

    Line end() {
        return rows.isEmpty() ? heading : rows.get(rows.size() - 1);
    }
}
