package evenroute.format.sheet.day;

import evenroute.format.Slips;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.CellValues;
import evenroute.format.sheet.column.Headings;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.ListRow;
import evenroute.format.sheet.column.Loads;
import evenroute.format.sheet.column.ReloadCells;
import evenroute.format.sheet.column.Spans;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.format.sheet.value.WrittenSpan;
import evenroute.format.sheet.value.YesOrNo;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list of vehicles. */
final class VehicleRows {
    private static final Set<String> OPEN_ENDS = LooseText.setOf("none open last laststop anywhere no");
    private static final Set<String> ROUND_TRIPS = LooseText.setOf("depot start same return yes");
    private static final int USUAL_HOURS = 8;

    private final ListCells list;
    private final Loads loads;
    private final Spans spans;
    private final UniformFleet usual;
    private final DepotNames depots;
    private final List<String> homes;
    private final OpenDay open;
    private final List<Loads.Source> capacities;
    private final CellValues<Vehicle> values;
    private final ReloadCells reloads;
    private final Units units;
    private boolean notedOvertime;

    VehicleRows(
            ListCells list, Loads loads, Spans spans, UniformFleet usual, DaySites sites, OpenDay open, Units units) {
        this.list = list;
        this.loads = loads;
        this.spans = spans;
        this.usual = usual;
        this.open = open;
        this.units = units;
        DepotNames names = new DepotNames(
                sites.depots(),
                Stream.of(Field.DEPOT, Field.RELOAD_DEPOTS)
                        .flatMap(field -> list.filled(field).stream())
                        .toList());
        depots = names;
        homes = sites.homes();
        capacities = loads.matched(list, Field.CAPACITY);
        values = new CellValues<>(list, Field::ofVehicle, spans, ref -> names.require(ref.cell()), open::spelled);
        reloads = new ReloadCells(list, names::require);
    }

    List<VehicleType> read() {
        checkColumns();
        List<VehicleType> fleet = new ArrayList<>();
        Map<String, Integer> rowOfId = new HashMap<>();
        for (ListRow row : list.listRows()) {
            CellRef id = row.at(Field.ID);
            Integer earlier = rowOfId.putIfAbsent(id.text(), id.row());
            if (earlier != null && !id.isEmpty()) {
                id.error(BadValue.quoted(id.cell()) + " is also the id in row " + earlier + ". Give each row its own.");
            }
            int count = row.isEdited(Field.COUNT)
                    ? UniformFleet.count(row.at(Field.COUNT), list.marks()).orElse(1)
                    : row.original(open.fleet).orElseThrow().count();
            fleet.add(new VehicleType(count == 1 ? namedByItsId(vehicle(row)) : vehicle(row), count));
        }
        if (fleet.stream().allMatch(type -> type.count() == 0)) {
            list.whole().error("There are no vehicles. Add a row for each kind, with a count from 1 up.");
        }
        noteIdleSettings(fleet);
        return fleet;
    }

    private void noteIdleSettings(List<VehicleType> fleet) {
        List<Vehicle> vehicles = fleet.stream().map(VehicleType::vehicle).toList();
        if (!usual.shift().isAlways()
                && vehicles.stream().noneMatch(vehicle -> vehicle.shift().equals(usual.shift()))) {
            list.whole().note("Every vehicle has its own shift, so the usual one has no effect.", Option.SHIFT);
        }
        for (int kind = 0; kind < loads.size(); kind++) {
            int load = kind;
            double amount = usual.capacity().get(kind);
            if (Double.isFinite(amount) && vehicles.stream().noneMatch(vehicle -> vehicle.capacity(load) == amount)) {
                list.whole()
                        .note("Every vehicle has its own capacity, so the usual one has no effect.", Option.CAPACITY);
            }
        }
    }

    private void checkColumns() {
        list.checkShape();
        if (list.listing().columns().stream().allMatch(column -> column.field() == Field.UNUSED)
                && !list.rows().isEmpty()) {
            list.whole()
                    .error(
                            "No column is known. The first row should hold titles such as id, count, capacity, from and to.");
        }
        capacities.stream()
                .filter(source -> source.kind() < 0)
                .forEach(source -> list.heading(source.column())
                        .warn("No column of the stops holds this kind of load, so this capacity has no effect."));
        for (int kind = 0; kind < loads.size(); kind++) {
            int wanted = kind;
            if (capacities.stream().noneMatch(source -> source.kind() == wanted)
                    && usual.capacity().get(kind).isInfinite()) {
                list.whole()
                        .warn(Doubts.noCapacity(loads.name(kind)) + " To set one, add a column \""
                                + Loads.titles("capacity", loads.labels()).get(kind) + "\".");
            }
        }
        if (homes.size() > 1 && !list.listing().has(Field.DEPOT)) {
            list.whole()
                    .warn("There is no column \"depot\", so every vehicle starts from " + homes.get(0)
                            + ". Add one to use the other depots.");
        }
    }

    /** Depots are looked up even where their cells were not edited, since one may have been renamed. */
    private Vehicle vehicle(ListRow row) {
        String start = start(row.at(Field.DEPOT));
        Vehicle vehicle = row.original(open.fleet)
                .map(VehicleType::vehicle)
                .orElseGet(() -> Vehicle.basedAt(start))
                .withId(row.at(Field.ID).text())
                .withStart(start)
                .withEnd(end(row.at(Field.END), start));
        if (row.isEdited(Field.CAPACITY)) {
            vehicle = vehicle.withCapacity(capacity(row));
        }
        if (row.isEdited(Field.FROM, Field.TO)) {
            vehicle = vehicle.withShift(shift(row));
        }
        if (row.isEdited(Field.RELOAD, Field.RELOAD_DEPOTS, Field.MAX_RELOADS)
                || !vehicle.reload().stream().allMatch(reload -> depots.ids().containsAll(reload.depots()))) {
            vehicle = vehicle.withReload(reloads.read(row).orElse(null));
        }
        vehicle = withOvertime(row, hired(row, values.read(row, vehicle, WorkingDay.of(List.of(vehicle.shift())))));
        if (row.isEdited(Field.BREAKS, Field.FROM, Field.TO)) {
            Slips.breakOutsideShift(vehicle, units)
                    .ifPresent(slip -> Stream.of(Field.BREAK_FROM, Field.BREAK_HOURS, Field.BREAKS)
                            .flatMap(field -> row.filled(field).stream())
                            .findFirst()
                            .orElse(row.at(Field.BREAKS))
                            .error(slip));
        }
        return vehicle;
    }

    private Window shift(ListRow row) {
        WrittenSpan hours = spans.read(list, row.row());
        return hours.isOpen()
                ? usual.shift()
                : Spans.spotOf(list, row.row())
                        .attempt(() -> WorkingDay.shift(hours))
                        .orElse(Window.ALWAYS);
    }

    /** A column of plates or drivers that serves for the ids is still a column of plates or drivers. */
    private Vehicle namedByItsId(Vehicle vehicle) {
        if (idIsAlso(Field.PLATE)) {
            return vehicle.withPlate(vehicle.id());
        }
        return idIsAlso(Field.DRIVER) ? vehicle.withDriver(vehicle.id()) : vehicle;
    }

    private boolean idIsAlso(Field field) {
        return list.indexOf(field) < 0 && Headings.mayMean(list.titleOf(Field.ID), ListKind.VEHICLES, field);
    }

    private static Vehicle hired(ListRow row, Vehicle vehicle) {
        return row.firstFilled(Field.HIRED)
                .flatMap(ref -> ref.read(cell -> YesOrNo.read(cell, "hired", "own")))
                .map(isHired -> vehicle.withOwn(!isHired))
                .orElse(vehicle);
    }

    /** A rate for overtime would never be paid without a time at which it begins. */
    private Vehicle withOvertime(ListRow row, Vehicle vehicle) {
        if (!row.isEdited(Field.OVERTIME_AFTER, Field.COST_PER_OVERTIME_HOUR)
                || vehicle.costs().perOvertimeHour().isEmpty()
                || !row.at(Field.OVERTIME_AFTER).isEmpty()) {
            return vehicle;
        }
        if (!notedOvertime) {
            notedOvertime = true;
            row.at(Field.COST_PER_OVERTIME_HOUR)
                    .note("Overtime is taken to begin after " + USUAL_HOURS
                            + " hours. For another time, fill in a column \"overtime_after\".");
        }
        return vehicle.withCosts(vehicle.costs().withOvertimeAfter(60.0 * USUAL_HOURS));
    }

    private double[] capacity(ListRow row) {
        List<Double> capacity = new ArrayList<>(usual.capacity());
        for (Loads.Source source : capacities) {
            CellRef ref = row.at(source.column());
            if (source.kind() >= 0 && !ref.isEmpty()) {
                capacity.set(
                        source.kind(),
                        ref.read(cell -> Amounts.isNoLimit(cell)
                                        ? Vehicle.NO_LIMIT
                                        : Numbers.notNegative(
                                                cell,
                                                loads.amount(
                                                        cell,
                                                        list.marks().number(ref),
                                                        source.titled(),
                                                        source.kind())))
                                .orElse(Vehicle.NO_LIMIT));
            }
        }
        return UniformFleet.trimmed(capacity).stream()
                .mapToDouble(amount -> amount)
                .toArray();
    }

    private String start(CellRef ref) {
        if (ref.isEmpty() && ref.column() >= 0 && homes.size() > 1) {
            ref.error("This vehicle has no depot. Write one of: " + SiteIds.some(homes) + ".");
        }
        return ref.read(depots::require).orElse(homes.get(0));
    }

    private @Nullable String end(CellRef ref, String start) {
        String key = depots.find(ref.cell()).isPresent() ? "" : LooseText.key(ref.text());
        if (OPEN_ENDS.contains(key)) {
            return null;
        }
        return ROUND_TRIPS.contains(key)
                ? start
                : ref.read(cell -> depots.require(cell, ", or \"last stop\" for a route that does not come back"))
                        .orElse(start);
    }
}
