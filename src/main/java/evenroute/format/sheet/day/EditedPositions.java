package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.column.Coordinates;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.grid.Row;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the positions that were typed over in a list of stops before it was imported. */
public final class EditedPositions {
    static final List<Field> FIELDS = List.of(Field.LAT, Field.LON, Field.POSITION, Field.X, Field.Y);

    private EditedPositions() {}

    /** Each such stop of the day as the file had it, with the position that it has now. */
    public static Map<Stop, Optional<Position>> of(List<Row> asInFile, Listing edited, Problem day) {
        ListCells list = new ListCells(edited, new ArrayList<>());
        List<String> ids = new SiteIds(List.of(list)).of(list);
        Map<Integer, Row> before = asInFile.stream().collect(Collectors.toMap(Row::number, row -> row));
        Map<String, Stop> stops = day.stops().stream().collect(Collectors.toMap(Stop::id, stop -> stop));
        Map<Stop, Optional<Position>> moves = new LinkedHashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            Row now = list.rows().get(i);
            Row was = before.getOrDefault(now.number(), now);
            Stop stop = stops.get(ids.get(i));
            if (stop != null
                    && FIELDS.stream().anyMatch(field -> !list.cell(was, field).equals(list.cell(now, field)))
                    && list.cell(was, Field.NAME).equals(list.cell(now, Field.NAME))) {
                Position listed = Coordinates.read(list, was, "").orElse(null);
                moves.put(
                        stop.withPlace(stop.place().withPosition(listed)),
                        Optional.ofNullable(stop.place().position()));
            }
        }
        return moves;
    }
}
