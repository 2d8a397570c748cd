package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.ClockTimes;
import evenroute.format.sheet.value.Conventions.TimeNumbers;
import evenroute.format.sheet.value.Dates;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads what is typed for every vehicle, such as a break, just as a cell of a list of vehicles is read. */
public final class VehicleSettings {
    private static final Map<Option, Field> FIELDS = new EnumMap<>(Map.of(
            Option.BREAK, Field.BREAKS,
            Option.RELOAD, Field.RELOAD,
            Option.COST_PER_KM, Field.COST_PER_KM,
            Option.COST_PER_HOUR, Field.COST_PER_HOUR,
            Option.COST_PER_VEHICLE, Field.COST_PER_VEHICLE));

    public static final List<Option> OPTIONS = List.copyOf(FIELDS.keySet());

    private VehicleSettings() {}

    /** The function gives what was typed for an option, or empty text. What is bad is reported under its option. */
    public static Vehicle appliedTo(Vehicle vehicle, Function<Option, String> typed, List<Finding> findings) {
        List<Column> columns = FIELDS.values().stream()
                .map(field -> new Column(field.heading(), field, true))
                .toList();
        Row cells = new Row(1, OPTIONS.stream().map(typed).map(Cell::of).toList());
        if (cells.isEmpty()) {
            return vehicle;
        }
        List<Finding> own = new ArrayList<>();
        ListCells list = new ListCells(Listing.written(ListKind.VEHICLES, "", columns, List.of(cells)), own);
        ListRow row = list.listRows().get(0);

        Vehicle changed = new CellValues<>(
                        list,
                        Field::ofVehicle,
                        new Spans(new ClockTimes(TimeNumbers.AUTO, Dates.none())),
                        CellRef::text,
                        skill -> skill)
                .read(row, vehicle, WorkingDay.of(List.of(vehicle.shift())))
                .withReload(new ReloadCells(list, Cell::text).read(row).orElse(null));
        own.forEach(found -> findings.add(
                Finding.about("", found.severity(), found.message(), OPTIONS.get(Math.max(0, found.column())))));
        return changed;
    }
}
