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
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A list of depots or vehicles as it is stored between imports. */
public record KeptList(List<String> titles, List<Field> fields, List<List<String>> rows) {
    static final KeptList NONE = new KeptList(List.of(), List.of(), List.of());

    public KeptList {
        titles = List.copyOf(titles);
        fields = List.copyOf(fields);
        rows = rows.stream().map(List::copyOf).toList();
        if (titles.size() != fields.size()
                || rows.stream()
                        .map(List::size)
                        .anyMatch(Predicate.isEqual(titles.size()).negate())) {
            throw new IllegalArgumentException("A kept list needs a meaning and a cell for each title.");
        }
    }

    public static KeptList depotsOf(Problem problem) {
        return of(ProblemLists.depotsOf(problem));
    }

    /** The only depot goes unnamed, so that the vehicles follow if tomorrow's is another. */
    public static KeptList vehiclesOf(Problem problem) {
        Listing list = ProblemLists.vehiclesOf(problem);
        List<List<Cell>> unnamed =
                Collections.nCopies(problem.depots().size() == 1 ? list.rows().size() : 0, List.of(Cell.EMPTY));
        return of(list.withCells(0, list.indexOf(Field.DEPOT), unnamed)
                .withCells(0, list.indexOf(Field.RELOAD_DEPOTS), unnamed));
    }

    private static KeptList of(Listing list) {
        return new KeptList(
                list.titles(),
                list.columns().stream().map(Column::field).toList(),
                list.rows().stream()
                        .map(row -> row.cells().stream().map(Cell::text).toList())
                        .toList());
    }

    /** The kinds of load that its columns of capacity name. */
    public List<String> loads() {
        return IntStream.range(0, titles.size())
                .filter(column -> fields.get(column) == Field.CAPACITY)
                .mapToObj(column -> LoadKind.of(titles.get(column)).label())
                .toList();
    }

    /** Absent if nothing is kept. */
    public Optional<Listing> as(ListKind kind) {
        List<Column> columns = IntStream.range(0, titles.size())
                .mapToObj(i -> new Column(titles.get(i), fields.get(i), true))
                .toList();
        List<Row> lines = IntStream.range(0, rows.size())
                .mapToObj(i -> new Row(
                        i + 1,
                        rows.get(i).stream().map(text -> new Cell(text, true)).toList()))
                .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(Listing.written(kind, kind.title(), columns, lines));
    }
}
