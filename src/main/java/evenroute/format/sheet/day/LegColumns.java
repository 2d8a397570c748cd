package evenroute.format.sheet.day;

import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a list of legs has its origins, its destinations and its figures.
 *
 * @param header empty if the list has none
 */
record LegColumns(Row header, List<Row> body, int from, int to) {
    private static final int WIDEST = 12;
    private static final int ROWS_TO_TRY = 30;

    private static final Pattern FROM =
            Pattern.compile("(from|orig|source|src|start|input|von|desde|depart|de$|da$|van$|od$|dari).*");
    private static final Pattern TO =
            Pattern.compile("(to(?!tal)|dest|dst|target|end|nach|ziel|hasta|arriv|para|a$|naar|do$|ke$).*");
    private static final Pattern DISTANCE =
            Pattern.compile(".*(dist|length|entfernung|strecke|afstand|odleg|mesafe|jarak|距离).*");
    private static final Pattern TIME = Pattern.compile(".*(time|dura|zeit|dauer|temp|tijd|czas|sure|waktu|时间).*");

    /** Its first two columns of ids, or those that the titles name. A square table has figures in one of them. */
    static Optional<LegColumns> of(Grid grid, Function<String, Optional<String>> placeCalled) {
        List<Row> lines =
                grid.rows().stream().dropWhile(row -> row.filled().count() < 3).toList();
        if (lines.isEmpty() || lines.stream().limit(ROWS_TO_TRY).anyMatch(row -> row.width() > WIDEST)) {
            return Optional.empty();
        }
        Row first = lines.get(0);
        List<Integer> ofIds = IntStream.range(0, first.width())
                .filter(column -> lines.stream()
                        .anyMatch(row ->
                                placeCalled.apply(row.cell(column).text()).isPresent()))
                .boxed()
                .toList();
        List<Row> rest = lines.subList(1, lines.size());
        Optional<Integer> from =
                ofIds.stream().filter(column -> says(first.cell(column), FROM)).findFirst();
        Optional<Integer> to =
                ofIds.stream().filter(column -> says(first.cell(column), TO)).findFirst();
        if (from.isPresent()
                && to.isPresent()
                && placeCalled.apply(first.cell(to.get()).text()).isEmpty()) {
            return Optional.of(new LegColumns(first, rest, from.get(), to.get()));
        }
        if (ofIds.size() < 2) {
            return Optional.empty();
        }
        boolean hasTitles = !Numbers.isNumber(first.cell(first.width() - 1));
        List<Row> body = hasTitles ? rest : lines;
        Set<Cell> origins = body.stream().map(row -> row.cell(ofIds.get(0))).collect(Collectors.toSet());
        long alsoOrigins = body.stream()
                .filter(row -> origins.contains(row.cell(ofIds.get(1))))
                .count();
        boolean namesPlaces = 2 * alsoOrigins > body.size()
                || body.stream()
                        .allMatch(row ->
                                placeCalled.apply(row.cell(ofIds.get(1)).text()).isPresent());
        return namesPlaces && body.size() >= first.width()
                ? Optional.of(
                        new LegColumns(hasTitles ? first : new Row(0, List.of()), body, ofIds.get(0), ofIds.get(1)))
                : Optional.empty();
    }

    private static boolean says(Cell title, Pattern words) {
        return words.matcher(LooseText.key(title.text())).matches();
    }

    /** The other columns, those after the ids first. */
    List<Integer> figures() {
        int width = body.stream().mapToInt(Row::width).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column -> column != from && column != to)
                .boxed()
                .sorted(Comparator.comparing(column -> column < Math.max(from, to)))
                .toList();
    }

    /** "m" is metres unless its title speaks of time. */
    Optional<Integer> titled(boolean times) {
        return figures().stream()
                .filter(column -> {
                    Cell title = header.cell(column);
                    boolean distance = says(title, DISTANCE)
                            || (!says(title, TIME)
                                    && DistanceUnit.in(title.text()).isPresent());
                    return times
                            ? !distance
                                    && (says(title, TIME)
                                            || DurationUnit.in(title.text()).isPresent())
                            : distance;
                })
                .findFirst();
    }
}
