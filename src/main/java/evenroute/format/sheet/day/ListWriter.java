package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.CellWriter;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Loads;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a problem as lists, with a column for every field. */
final class ListWriter {
    private final Problem problem;

    ListWriter(Problem problem) {
        this.problem = problem;
    }

    /** Collects a list column by column. */
    private static final class Builder<T> {
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, Cell>> cells = new ArrayList<>();

        void add(String title, Field field, Function<T, Cell> cell) {
            columns.add(new Column(title, field, true));
            cells.add(cell);
        }

        void text(Field field, Function<T, String> text) {
            add(field.heading(), field, item -> new Cell(text.apply(item), false));
        }

        void number(String title, Field field, ToDoubleFunction<T> number) {
            add(title, field, item -> Cell.of(number.applyAsDouble(item)));
        }

        Listing build(ListKind kind, List<T> items) {
            List<Row> rows = new ArrayList<>();
            items.forEach(item -> rows.add(new Row(
                    rows.size() + 1,
                    cells.stream().map(cell -> cell.apply(item)).toList())));
            return Listing.written(kind, kind.title(), columns, rows);
        }
    }

    Listing stops() {
        Builder<Stop> list = new Builder<>();
        addPlace(list, Stop::place);
        addLoads(list, "load", Field.DEMAND, (stop, kind) -> Cell.of(stop.demand(kind)));
        list.number(problem.units().metric() ? "service (min)" : "service", Field.SERVICE, Stop::service);
        addHours(list, stop -> stop.windows().get(0));
        Map<String, Shipment> shipments =
                problem.shipments().stream().collect(Collectors.toMap(Shipment::pickup, shipment -> shipment));
        Function<Stop, Optional<Shipment>> sent = stop -> Optional.ofNullable(shipments.get(stop.id()));
        for (Field field : ListKind.STOPS.fields()) {
            switch (field) {
                case MORE_HOURS ->
                    list.text(
                            field,
                            stop -> stop.windows().stream()
                                    .skip(1)
                                    .map(window -> CellWriter.window(window, problem.units()))
                                    .collect(Collectors.joining(", ")));
                case PICKUP ->
                    addLoads(
                            list,
                            field.heading(),
                            field,
                            (stop, kind) -> stop.pickup(kind) == 0 ? Cell.EMPTY : Cell.of(stop.pickup(kind)));
                case PINNED_TO ->
                    list.text(field, stop -> problem.pins().vehicleByStop().getOrDefault(stop.id(), ""));
                case SHIPMENT_TO ->
                    list.text(
                            field,
                            stop -> sent.apply(stop).map(Shipment::delivery).orElse(""));
                case SHIPMENT_LOAD ->
                    addLoads(
                            list,
                            field.heading(),
                            field,
                            (stop, kind) -> sent.apply(stop)
                                    .map(shipment -> Cell.of(shipment.load(kind)))
                                    .orElse(Cell.EMPTY));
                default ->
                    field.ofStop()
                            .ifPresent(property -> list.add(
                                    field.heading(), field, stop -> CellWriter.of(stop, property, problem.units())));
            }
        }
        problem.stops().stream()
                .flatMap(stop -> stop.details().keySet().stream())
                .distinct()
                .forEach(title -> list.add(
                        title, Field.UNUSED, stop -> new Cell(stop.details().getOrDefault(title, ""), false)));
        return list.build(ListKind.STOPS, problem.stops());
    }

    Listing depots() {
        Builder<Depot> list = new Builder<>();
        addPlace(list, Depot::place);
        addHours(list, Depot::hours);
        return list.build(ListKind.DEPOTS, problem.depots());
    }

    Listing vehicles() {
        Builder<VehicleType> list = new Builder<>();
        list.text(Field.ID, type -> type.vehicle().id());
        boolean hasDrivers = problem.fleet().stream()
                .anyMatch(type -> !type.vehicle().driver().isEmpty());
        if (hasDrivers) { // People know a row by its driver, so that column comes first.
            list.text(Field.DRIVER, type -> type.vehicle().driver());
        }
        list.add("count", Field.COUNT, type -> type.isUnlimited() ? Cell.of("no limit") : Cell.of(type.count()));
        addLoads(
                list,
                "capacity",
                Field.CAPACITY,
                (type, kind) -> Cell.of(type.vehicle().capacity(kind)));
        list.text(Field.DEPOT, type -> type.vehicle().start());
        list.text(Field.END, type -> endOf(type.vehicle()));
        addHours(list, type -> type.vehicle().shift());
        for (Field field : ListKind.VEHICLES.fields()) {
            if (field == Field.DRIVER && hasDrivers) {
                continue;
            }
            switch (field) {
                case RELOAD -> addReload(list, field, reload -> Cell.of(reload.minutes()));
                case RELOAD_DEPOTS ->
                    addReload(list, field, reload -> new Cell(String.join(", ", reload.depots()), false));
                case MAX_RELOADS ->
                    addReload(
                            list,
                            field,
                            reload -> reload.max() == Reload.UNLIMITED ? Cell.EMPTY : Cell.of(reload.max()));
                default ->
                    field.ofVehicle()
                            .ifPresent(property -> list.add(
                                    // A benchmark file's limits are in no unit, which the problem file's keys do not
                                    // claim.
                                    problem.units().metric() ? field.heading() : property.key(),
                                    field,
                                    type -> CellWriter.of(type.vehicle(), property, problem.units())));
            }
        }
        return list.build(ListKind.VEHICLES, problem.fleet());
    }

    private static void addReload(Builder<VehicleType> list, Field field, Function<Reload, Cell> cell) {
        list.add(
                field.heading(),
                field,
                type -> type.vehicle().reload().map(cell).orElse(Cell.EMPTY));
    }

    private <T> void addLoads(Builder<T> list, String word, Field field, BiFunction<T, Integer, Cell> amount) {
        List<String> titles = Loads.titles(word, problem.units().loads());
        IntStream.range(0, titles.size())
                .forEach(kind -> list.add(titles.get(kind), field, item -> amount.apply(item, kind)));
    }

    private static String endOf(Vehicle vehicle) {
        String end = Objects.requireNonNullElse(vehicle.end(), "last stop");
        return end.equals(vehicle.start()) ? "" : end;
    }

    private <T> void addPlace(Builder<T> list, Function<T, Place> place) {
        list.text(Field.ID, item -> place.apply(item).id());
        list.text(Field.NAME, item -> place.apply(item).name());
        list.text(Field.ADDRESS, item -> place.apply(item).address());
        if (problem.roads().isPresent() || problem.places().stream().anyMatch(any -> any.position() != null)) {
            for (Field axis : problem.isGeographic() ? List.of(Field.LAT, Field.LON) : List.of(Field.X, Field.Y)) {
                String unit = problem.units().metric() && !problem.isGeographic() ? " (km)" : "";
                list.add(
                        axis.heading() + unit,
                        axis,
                        item -> coordinate(place.apply(item).position(), axis));
            }
        }
    }

    private static Cell coordinate(@Nullable Position position, Field axis) {
        if (position == null) {
            return Cell.EMPTY;
        }
        return Cell.of(axis == Field.X || axis == Field.LON ? position.x() : position.y());
    }

    private <T> void addHours(Builder<T> list, Function<T, Window> hours) {
        list.add("from", Field.FROM, item -> CellWriter.time(hours.apply(item).from(), problem.units()));
        list.add("to", Field.TO, item -> CellWriter.time(hours.apply(item).to(), problem.units()));
    }
}
