package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.LooseText;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pins each stop whose row names a vehicle, by its id, its driver or its plate. */
final class PinRows {
    private final Problem problem;
    private final boolean fleetListed;
    private @Nullable List<Vehicle> vehicles;
    private boolean warned;

    PinRows(Problem problem, boolean fleetListed) {
        this.problem = problem;
        this.fleetListed = fleetListed;
    }

    /** The pins that there were, changed by the cells that are new or edited. */
    Pins read(List<OrderLine> lines, OpenDay open, Pins before) {
        Map<String, String> pins = new HashMap<>(before.vehicleByStop());
        Set<ListCells> strangers = lines.stream()
                .map(line -> line.row.list())
                .distinct()
                .filter(this::namesOnlyStrangers)
                .collect(Collectors.toSet());
        for (OrderLine line : lines) {
            if (line.row.isEdited(Field.PINNED_TO)) {
                if (!line.row.isNew()) {
                    pins.remove(line.id());
                }
                line.row
                        .firstFilled(Field.PINNED_TO)
                        .filter(ref -> !strangers.contains(line.row.list()))
                        .flatMap(this::vehicle)
                        .ifPresent(id -> pins.put(line.id(), id));
            } else {
                // A stop that is renamed takes its pin along.
                pins.compute(
                        line.id(),
                        (id, old) -> before.vehicleByStop()
                                .get(line.row.original(open.stops).orElseThrow().id()));
            }
        }
        return new Pins(pins, before.locks());
    }

    /** Such a column is about other people, such as another system's drivers. That is reported. */
    private boolean namesOnlyStrangers(ListCells list) {
        List<CellRef> cells = list.filled(Field.PINNED_TO).stream()
                .filter(ref -> !ref.text().equals("-"))
                .toList();
        if (!fleetListed
                || cells.isEmpty()
                || list.isStandard(cells.get(0).column())
                || vehicles().isEmpty()) {
            return false;
        }
        Set<String> known = Stream.concat(
                        vehicles().stream(), problem.fleet().stream().map(VehicleType::vehicle))
                .flatMap(vehicle -> Stream.of(vehicle.id(), vehicle.driver(), vehicle.plate()))
                .map(LooseText::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
        if (cells.stream().anyMatch(ref -> known.contains(LooseText.key(ref.text())))) {
            return false;
        }
        list.heading(cells.get(0).column())
                .warn(
                        "This column names nobody in the fleet ("
                                + SiteIds.some(cells.stream()
                                        .map(CellRef::text)
                                        .distinct()
                                        .toList())
                                + "), so its stops are not pinned, and it is only kept as a note. To pin a stop, write a vehicle's id, driver or plate.",
                        Option.FLEET);
        return true;
    }

    private List<Vehicle> vehicles() {
        if (vehicles == null) {
            vehicles = problem.vehicles();
        }
        return vehicles;
    }

    private Optional<String> vehicle(CellRef ref) {
        List<String> named =
                vehicles().stream().anyMatch(vehicle -> vehicle.id().equals(ref.text()))
                        ? List.of(ref.text())
                        : vehicles().stream()
                                .filter(vehicle -> isNamed(vehicle, ref))
                                .map(Vehicle::id)
                                .toList();
        if (named.size() == 1) {
            return Optional.of(named.get(0));
        }
        String quoted = BadValue.quoted(ref.cell());
        if (named.size() > 1) {
            ref.error(quoted + " names " + named.size() + " vehicles. Write one of: " + SiteIds.some(named) + ".");
        } else if (problem.fleet().stream().anyMatch(type -> type.count() == 0 && isNamed(type.vehicle(), ref))) {
            ref.warn(quoted + " is off today, so any vehicle may serve this stop.");
        } else if (vehicles().isEmpty()) {
            return Optional.empty(); // That there are no vehicles has been reported once already.
        } else if (fleetListed) {
            List<String> names = vehicles().stream()
                    .map(vehicle -> vehicle.driver().isEmpty() ? vehicle.id() : vehicle.driver())
                    .distinct()
                    .toList();
            ref.error(
                    quoted + " is no vehicle's id, driver or plate. Write one of: " + SiteIds.some(names)
                            + "; or empty the cell, or leave the column unused.",
                    Option.COLUMN);
        } else if (!warned) {
            warned = true;
            ref.warn(
                    quoted
                            + " is no vehicle, so this stop and others like it are not pinned. Give a list of vehicles with"
                            + " their drivers.",
                    Option.FLEET);
        }
        return Optional.empty();
    }

    private static boolean isNamed(Vehicle vehicle, CellRef ref) {
        String key = LooseText.key(ref.text());
        return !key.isEmpty()
                && Stream.of(vehicle.id(), vehicle.driver(), vehicle.plate())
                        .map(LooseText::key)
                        .anyMatch(key::equals);
    }
}
