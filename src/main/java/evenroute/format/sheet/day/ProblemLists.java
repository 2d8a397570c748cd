package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Loads;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.ClockTimes;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a problem as lists that read back as the same problem: to edit it, to add to it, or to keep a part of it. */
public final class ProblemLists {
    private final Problem problem;

    public ProblemLists(Problem problem) {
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

    public Listing stops() {
        Builder<Stop> list = new Builder<>();
        addPlace(list, Stop::place);
        List<String> loads = Loads.titles("load", problem.units().loads());
        IntStream.range(0, loads.size())
                .forEach(kind -> list.number(loads.get(kind), Field.DEMAND, stop -> stop.demand(kind)));
        list.number(problem.units().metric() ? "service (min)" : "service", Field.SERVICE, Stop::service);
        addHours(list, Stop::window);
        list.text(Field.SKILLS, stop -> String.join(", ", stop.skills()));
        list.add("priority", Field.PRIORITY, stop -> stop.priority() == 0 ? Cell.EMPTY : Cell.of(stop.priority()));
        problem.stops().stream()
                .flatMap(stop -> stop.details().keySet().stream())
                .distinct()
                .forEach(title -> list.add(
                        title, Field.UNUSED, stop -> new Cell(stop.details().getOrDefault(title, ""), false)));
        return list.build(ListKind.STOPS, problem.stops());
    }

    public Listing depots() {
        Builder<Depot> list = new Builder<>();
        addPlace(list, Depot::place);
        addHours(list, Depot::hours);
        return list.build(ListKind.DEPOTS, problem.depots());
    }

    public Listing vehicles() {
        Builder<VehicleType> list = new Builder<>();
        list.text(Field.ID, type -> type.vehicle().id());
        list.add("count", Field.COUNT, type -> type.isUnlimited() ? Cell.of("no limit") : Cell.of(type.count()));
        List<String> loads = Loads.titles("capacity", problem.units().loads());
        IntStream.range(0, loads.size())
                .forEach(kind -> list.number(
                        loads.get(kind), Field.CAPACITY, type -> type.vehicle().capacity(kind)));
        list.text(Field.DEPOT, type -> type.vehicle().start());
        list.text(Field.END, type -> endOf(type.vehicle()));
        addHours(list, type -> type.vehicle().shift());
        boolean metric = problem.units().metric();
        list.number(
                metric ? "max_minutes" : "max_duration",
                Field.MAX_MINUTES,
                type -> type.vehicle().maxDuration());
        list.number(
                metric ? "max_km" : "max_distance",
                Field.MAX_KM,
                type -> type.vehicle().maxDistance());
        list.text(Field.SKILLS, type -> String.join(", ", type.vehicle().skills()));
        addCost(list, Field.COST_PER_KM, Costs::perDistance);
        addCost(list, Field.COST_PER_HOUR, Costs::perHour);
        addCost(list, Field.COST_PER_VEHICLE, Costs::perVehicle);
        return list.build(ListKind.VEHICLES, problem.fleet());
    }

    private static String endOf(Vehicle vehicle) {
        String end = Objects.requireNonNullElse(vehicle.end(), "last stop");
        return end.equals(vehicle.start()) ? "" : end;
    }

    private static void addCost(Builder<VehicleType> list, Field field, ToDoubleFunction<Costs> cost) {
        list.add(
                field.heading(),
                field,
                type -> type.vehicle().costs().equals(Costs.NONE)
                        ? Cell.EMPTY
                        : Cell.of(cost.applyAsDouble(type.vehicle().costs())));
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
        list.add("from", Field.FROM, item -> time(hours.apply(item).from()));
        list.add("to", Field.TO, item -> time(hours.apply(item).to()));
    }

    private Cell time(double time) {
        return problem.units().hasClockTimes() && Double.isFinite(time)
                ? new Cell(ClockTimes.written(time), true)
                : Cell.of(time);
    }
}
