package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.LooseText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Other route planners, whose lists are known by their titles and mean things of their own by some of them. */
public enum Vendor {
    /** Service must be over by the end of a window. */
    OPTIMOROUTE("time window to, time windows", "order id, location name"),
    /** A lower priority is the more important, "time" is service in seconds, and windows are seconds from midnight. */
    ROUTE4ME("alias", "is depot, dst lat, lng, time window start, time"),
    /** Rows of the types LP and LD with one job are a shipment. */
    ODL_STUDIO("job id", "type", "service duration, required skills, start time"),
    /** A stop's type is what its vehicle must have. */
    ROUTIFIC("name", "lat", "lng", "start", "end", "duration");

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> signs;

    /** A list has one title from each of these groups. */
    Vendor(String... signs) {
        this.signs = List.of(signs);
    }

    public boolean wrote(Listing list) {
        return list.kind() == ListKind.STOPS && wrote(keysOf(list.columns()));
    }

    private boolean wrote(List<String> keys) {
        return signs.stream()
                .allMatch(group ->
                        Stream.of(group.split(",", -1)).map(LooseText::key).anyMatch(keys::contains));
    }

    private static List<String> keysOf(List<Column> columns) {
        return columns.stream().map(column -> LooseText.key(column.title())).toList();
    }

    /** With the meanings that a vendor's titles have only in its own lists. */
    static List<Column> corrected(ListKind kind, List<Column> columns, List<Row> rows) {
        List<String> keys = keysOf(columns);
        List<Column> changed = new ArrayList<>(columns);
        if (kind == ListKind.STOPS && ROUTE4ME.wrote(keys)) {
            give(changed, keys.indexOf("time"), Field.SERVICE);
        }
        if (kind == ListKind.STOPS && ODL_STUDIO.wrote(keys) && keys.contains("id")) {
            give(changed, keys.indexOf("jobid"), Field.SHIPMENT);
        }
        int type = keys.indexOf("type");
        if (kind == ListKind.STOPS
                && ROUTIFIC.wrote(keys)
                && type >= 0
                && rows.stream()
                        .map(row -> row.cell(type))
                        .allMatch(cell -> cell.isEmpty() || RowType.of(cell) == RowType.OTHER)) {
            changed.set(type, new Column(columns.get(type).title(), Field.SKILLS, false));
        }
        return changed;
    }

    private static void give(List<Column> columns, int column, Field field) {
        if (column >= 0
                && columns.get(column).field() == Field.UNUSED
                && columns.stream().noneMatch(other -> other.field() == field)) {
            columns.set(column, new Column(columns.get(column).title(), field, false));
        }
    }
}
