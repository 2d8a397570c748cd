package evenroute.format.sheet.remembered;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.LoadKind;
import evenroute.format.sheet.day.ProblemLists;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.model.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The firm's depots or vehicles. They are kept as a list's cells, since each day's orders name their own kinds of load.
 *
 * @param rows each by our own titles, without its empty cells; a capacity stays even then, to name its load
 */
public record KeptList(List<Map<String, String>> rows) {
    public static final KeptList NONE = new KeptList(List.of());

    private static final Set<Field> POSITIONS = EnumSet.of(Field.LAT, Field.LON, Field.X, Field.Y);

    public KeptList {
        rows = rows.stream().map(KeptList::filled).toList();
    }

    private static Map<String, String> filled(Map<String, String> row) {
        Map<String, String> cells = new LinkedHashMap<>(row);
        cells.entrySet()
                .removeIf(cell -> cell.getValue().isEmpty() && !cell.getKey().startsWith(Field.CAPACITY.heading()));
        return Collections.unmodifiableMap(cells);
    }

    public static KeptList depotsOf(Problem problem) {
        return of(ProblemLists.depotsOf(problem), Set.of());
    }

    /** The only depot goes unnamed, so that the vehicles follow if tomorrow's is another. */
    public static KeptList vehiclesOf(Problem problem) {
        return of(
                ProblemLists.vehiclesOf(problem),
                problem.depots().size() == 1
                        ? Set.of(Field.CARRIED, Field.DAYS_LEFT, Field.DEPOT, Field.RELOAD_DEPOTS)
                        : Set.of(Field.CARRIED, Field.DAYS_LEFT));
    }

    private static KeptList of(Listing list, Set<Field> leftOut) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (Row row : list.rows()) {
            Map<String, String> cells = new LinkedHashMap<>();
            for (int i = 0; i < list.columns().size(); i++) {
                Column column = list.columns().get(i);
                cells.put(
                        column.title(),
                        leftOut.contains(column.field()) ? "" : row.cell(i).text());
            }
            rows.add(cells);
        }
        return new KeptList(rows);
    }

    /** The meaning of one of our own titles, such as {@code capacity (kg)}. */
    public static Optional<Field> meaningOf(String title, ListKind kind) {
        String word = title.split(" ", 2)[0];
        return kind.fields().stream()
                .filter(field -> field != Field.UNUSED)
                .filter(field -> field.heading().equals(word)
                        || field.ofVehicle()
                                .filter(known -> known.key().equals(word))
                                .isPresent())
                .findFirst();
    }

    /** The kinds of load that its columns of capacity name. */
    public List<String> loads() {
        return titlesOf(Field.CAPACITY, ListKind.VEHICLES).stream()
                .map(title -> LoadKind.of(title).label())
                .toList();
    }

    /** Absent if nothing is kept. The usual columns are all there, to be filled in. */
    public Optional<Listing> as(ListKind kind) {
        List<Column> columns = new ArrayList<>();
        for (Field field : kind.fields()) {
            List<String> titles = titlesOf(field, kind);
            boolean isOffered = field.helpIn(kind).isPresent() && !POSITIONS.contains(field) && field != Field.CAPACITY;
            // People know a row by its driver, so that column comes early.
            int place = field == Field.DRIVER && !titles.isEmpty() ? 1 : columns.size();
            columns.addAll(
                    place,
                    (titles.isEmpty() && isOffered ? List.of(field.heading()) : titles)
                            .stream()
                                    .map(title -> new Column(title, field, true))
                                    .toList());
        }
        List<Row> lines = IntStream.range(0, rows.size())
                .mapToObj(i -> new Row(
                        i + 1,
                        columns.stream()
                                .map(column -> new Cell(rows.get(i).getOrDefault(column.title(), ""), true))
                                .toList()))
                .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(Listing.written(kind, kind.title(), columns, lines));
    }

    private List<String> titlesOf(Field field, ListKind kind) {
        return rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .filter(title -> meaningOf(title, kind).equals(Optional.of(field)))
                .toList();
    }
}
