package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.Coordinates;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.CellRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes depots of the positions at which a list's vehicles start and end. */
final class FleetDepots {
    private final Map<List<Cell>, String> ids = new HashMap<>();
    private final List<Listing> depots = new ArrayList<>();
    private Listing vehicles;

    private FleetDepots(Listing vehicles) {
        this.vehicles = vehicles;
    }

    static DayLists addedTo(DayLists lists, DaySetup setup, List<Finding> findings) {
        Listing vehicles = lists.vehicles();
        if (vehicles == null || !vehicles.has(Field.START_LAT) || !vehicles.has(Field.START_LON)) {
            return lists;
        }
        if (setup.has(Option.DEPOT)
                || setup.has(Option.DEPOT_AT)
                || lists.hasTables()
                || lists.base() != null
                || lists.places().stream().anyMatch(Coordinates::arePlanar)) {
            CellRef.whole(findings, vehicles.source())
                    .warn(
                            "The vehicles' own positions are not used, since the day's depots are given otherwise.",
                            Option.DEPOT_AT);
            return lists;
        }
        FleetDepots found = new FleetDepots(vehicles);
        found.add("start", Field.START_LAT, Field.START_LON, Field.DEPOT);
        found.add("end", Field.END_LAT, Field.END_LON, Field.END);
        return lists.with(
                Stream.concat(lists.places().stream().map(found::withoutTheseDepots), found.depots.stream())
                        .toList(),
                found.vehicles);
    }

    /** The depots keep the vehicles' rows and columns, so that a bad position is named by its own cell. */
    private void add(String word, Field lat, Field lon, Field naming) {
        int width = vehicles.columns().size();
        int named = vehicles.has(naming) ? vehicles.indexOf(naming) : width;
        List<Row> places = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (Row row : vehicles.rows()) {
            List<Cell> position = List.of(row.cell(vehicles.indexOf(lat)), row.cell(vehicles.indexOf(lon)));
            if (position.stream().allMatch(Cell::isEmpty)) {
                rows.add(row);
                continue;
            }
            if (!ids.containsKey(position)) {
                String own = row.cell(named).text();
                ids.put(
                        position,
                        own.isEmpty() || ids.containsValue(own)
                                ? word + (places.isEmpty() ? "" : "-" + (places.size() + 1))
                                : own);
                places.add(row.withCell(width, Cell.of(ids.getOrDefault(position, word))));
            }
            rows.add(row.withCell(named, Cell.of(ids.getOrDefault(position, word))));
        }
        List<Column> ofPlaces = vehicles.columns().stream()
                .map(column -> new Column(
                        column.title(),
                        column.field() == lat ? Field.LAT : column.field() == lon ? Field.LON : Field.UNUSED,
                        true))
                .toList();
        depots.add(Listing.written(ListKind.DEPOTS, vehicles.source(), with(ofPlaces, Field.ID), places));
        List<Column> columns = named < width ? vehicles.columns() : with(vehicles.columns(), naming);
        vehicles = new Listing(
                ListKind.VEHICLES,
                vehicles.source(),
                vehicles.separator(),
                vehicles.conventions(),
                columns,
                columns.size(),
                rows,
                vehicles.warnings());
    }

    private static List<Column> with(List<Column> columns, Field field) {
        return Stream.concat(columns.stream(), Stream.of(new Column(field.heading(), field, true)))
                .toList();
    }

    /** An earlier import may have kept them. */
    private Listing withoutTheseDepots(Listing list) {
        int id = list.indexOf(Field.ID);
        return list.kind() != ListKind.DEPOTS
                ? list
                : list.withRows(list.rows().stream()
                        .filter(row -> !ids.containsValue(row.cell(id).text()))
                        .toList());
    }
}
