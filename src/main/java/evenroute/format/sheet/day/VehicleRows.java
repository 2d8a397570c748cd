package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.Loads;
import evenroute.format.sheet.column.Spans;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.format.sheet.value.WrittenSpan;
import evenroute.model.Costs;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Reads a list of vehicles. */
final class VehicleRows {
    private static final Set<String> OPEN_ENDS = LooseText.setOf("none open last laststop anywhere no");
    private static final Set<String> ROUND_TRIPS = LooseText.setOf("depot start same return yes");

    private final ListCells list;
    private final Loads loads;
    private final Spans spans;
    private final UniformFleet usual;
    private final List<Site> depots;
    private final List<String> homes;
    private final List<Loads.Source> capacities;
    private final Optional<String> nameOfOnlyDepot;

    /** The homes are the depots for vehicles that name none. */
    VehicleRows(ListCells list, Loads loads, Spans spans, UniformFleet usual, List<Site> depots, List<String> homes) {
        this.list = list;
        this.loads = loads;
        this.spans = spans;
        this.usual = usual;
        this.depots = depots;
        this.homes = homes;
        this.capacities = loads.matched(list, Field.CAPACITY);
        this.nameOfOnlyDepot = onlyName();
    }

    List<VehicleType> read() {
        checkColumns();
        List<VehicleType> fleet = new ArrayList<>();
        Map<String, Integer> rowOfId = new HashMap<>();
        for (Row row : list.rows()) {
            CellRef id = list.at(row, Field.ID);
            Integer earlier = rowOfId.putIfAbsent(id.text(), row.number());
            if (earlier != null && !id.isEmpty()) {
                id.error(BadValue.quoted(id.cell()) + " is also the id in row " + earlier + ". Give each row its own.");
            }
            fleet.add(new VehicleType(
                    vehicle(row),
                    UniformFleet.count(list.at(row, Field.COUNT), list.marks()).orElse(1)));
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
                        .warn("No column gives a capacity in " + loads.name(kind)
                                + ", so it has no limit. To set one, add a column \""
                                + Loads.titles("capacity", loads.labels()).get(kind) + "\".");
            }
        }
        if (homes.size() > 1 && !list.listing().has(Field.DEPOT)) {
            list.whole()
                    .warn("There is no column \"depot\", so every vehicle starts from " + homes.get(0)
                            + ". Add one to use the other depots.");
        }
    }

    private Vehicle vehicle(Row row) {
        String start = start(list.at(row, Field.DEPOT));
        WrittenSpan hours = spans.read(list, row);
        Window shift = hours.isOpen()
                ? usual.shift()
                : Spans.spotOf(list, row).attempt(() -> WorkingDay.shift(hours)).orElse(Window.ALWAYS);
        DurationUnit time = DurationUnit.in(list.titleOf(Field.MAX_MINUTES)).orElse(DurationUnit.MINUTES);
        return new Vehicle(
                list.at(row, Field.ID).text(),
                capacity(row),
                start,
                end(list.at(row, Field.END), start),
                shift,
                limit(list.at(row, Field.MAX_MINUTES), ref -> Amounts.minutes(ref, time, list.marks())),
                limit(list.at(row, Field.MAX_KM), ref -> Amounts.km(ref, unitOf(Field.MAX_KM), list.marks())),
                list.skills(row),
                new Costs(
                        cost(row, Field.COST_PER_KM) / unitOf(Field.COST_PER_KM).toKm(1),
                        cost(row, Field.COST_PER_HOUR),
                        cost(row, Field.COST_PER_VEHICLE)));
    }

    private List<Double> capacity(Row row) {
        List<Double> capacity = new ArrayList<>(usual.capacity());
        for (Loads.Source source : capacities) {
            CellRef cell = list.at(row, source.column());
            if (source.kind() >= 0 && !cell.isEmpty()) {
                capacity.set(
                        source.kind(),
                        limit(
                                cell,
                                ref -> loads.amount(
                                        ref.cell(), list.marks().number(ref), source.titled(), source.kind())));
            }
        }
        return UniformFleet.trimmed(capacity);
    }

    private String start(CellRef ref) {
        if (ref.isEmpty() && ref.column() >= 0 && homes.size() > 1) {
            ref.error("This vehicle has no depot. Write one of: " + SiteIds.some(homes) + ".");
        }
        return ref.read(cell -> depot(cell, "")).orElse(homes.get(0));
    }

    private @Nullable String end(CellRef ref, String start) {
        String key = find(ref.cell()).isPresent() ? "" : LooseText.key(ref.text());
        if (OPEN_ENDS.contains(key)) {
            return null;
        }
        return ROUND_TRIPS.contains(key)
                ? start
                : ref.read(cell -> depot(cell, ", or \"last stop\" for a route that does not come back"))
                        .orElse(start);
    }

    private String depot(Cell cell, String otherwise) {
        if (depots.isEmpty()) {
            return homes.get(0); // That there is no depot has been reported once already.
        }
        return find(cell)
                .orElseThrow(() -> new BadValue(
                        cell,
                        "is not a depot. Write one of: "
                                + SiteIds.some(depots.stream().map(Site::id).toList()) + otherwise + "."));
    }

    /** A depot that was given by its position has no name, so the one name that the list uses must be its. */
    private Optional<String> onlyName() {
        List<String> names = list.rows().stream()
                .map(row -> list.at(row, Field.DEPOT).text())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        boolean unnamed = depots.size() == 1 && depots.get(0).idSpot().about().contains(Option.DEPOT_AT);
        return names.stream().findFirst().filter(name -> unnamed && names.size() == 1);
    }

    /** By id, or else by name. */
    private Optional<String> find(Cell cell) {
        if (nameOfOnlyDepot.equals(Optional.of(cell.text()))) {
            return Optional.of(depots.get(0).id());
        }
        return SiteIds.finder(depots.stream().map(Site::id).toList())
                .apply(cell.text())
                .or(() -> depots.stream()
                        .filter(depot -> !cell.isEmpty() && depot.place().name().equalsIgnoreCase(cell.text()))
                        .map(Site::id)
                        .findFirst());
    }

    private static double limit(CellRef ref, ToDoubleFunction<CellRef> parser) {
        return ref.read(cell -> Amounts.isNoLimit(cell)
                        ? Vehicle.NO_LIMIT
                        : Numbers.notNegative(cell, parser.applyAsDouble(ref)))
                .orElse(Vehicle.NO_LIMIT);
    }

    private double cost(Row row, Field field) {
        CellRef ref = list.at(row, field);
        return ref.read(cell -> Numbers.withoutUnit(
                        cell, Numbers.notNegative(cell, list.marks().number(ref))))
                .orElse(0.0);
    }

    private DistanceUnit unitOf(Field field) {
        return list.distanceUnitOf(list.indexOf(field));
    }
}
