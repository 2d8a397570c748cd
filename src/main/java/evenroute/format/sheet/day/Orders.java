package evenroute.format.sheet.day;

import evenroute.format.NightWork;
import evenroute.format.Slips;
import evenroute.format.field.Field;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.ListRow;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.Translation;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.model.Depot;
import evenroute.model.Problem;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The stops of all a day's lists, joined into shipments and customers' visits. */
final class Orders {
    private final List<OrderLine> lines = new ArrayList<>();
    private final List<Shipment> shipments;
    private final List<VehicleType> fleet;

    Orders(
            Map<ListCells, StopRows> readers,
            DaySites sites,
            WorkingDay day,
            OpenDay open,
            List<VehicleType> fleet,
            Consumer<List<OrderLine>> complete) {
        this.fleet = fleet;
        Map<ListCells, List<OrderLine>> byList = new LinkedHashMap<>();
        readers.forEach((list, reader) -> byList.put(list, reader.read(sites, day)));
        byList.values().forEach(lines::addAll);
        complete.accept(lines);
        shipments = ShipmentRows.read(
                lines,
                open,
                row -> Objects.requireNonNull(readers.get(row.list())).shipmentLoad(row));
        byList.forEach((list, own) -> {
            if (!list.showsAProblem()) {
                ImpliedSkills.fitToFleet(list, own, fleet);
                VendorHabits.turnPriorities(list, own);
                CustomerVisits.join(list, own, shipments);
            }
        });
    }

    List<OrderLine> lines() {
        return lines;
    }

    List<Stop> stops() {
        return lines.stream().map(line -> line.stop).toList();
    }

    List<Shipment> shipments() {
        return shipments;
    }

    /** When the shifts are changed to a night's, a window of 01:00-02:00 that was not touched moves into that night. */
    void followShifts(Problem before, List<Depot> depots) {
        NightWork earlier = new NightWork(before.depots(), before.fleet());
        NightWork night = new NightWork(depots, fleet);
        UnaryOperator<Window> placed = window -> earlier.place(window).equals(window) ? night.place(window) : window;
        lines.stream()
                .filter(line -> !line.row.isEdited(Field.FROM, Field.TO, Field.MORE_HOURS))
                .forEach(line -> line.stop = line.stop.withWindows(
                        line.stop.windows().stream().map(placed).toList()));
    }

    /** Reports what the fleet cannot do for them. */
    void check(boolean costsFollow, CellRef day) {
        Doubts.missingSkills(stops(), fleet)
                .ifPresent(doubt -> day.warn(
                        doubt
                                + " Give a list of vehicles with their skills, or leave the stops' column of skills unused.",
                        Option.FLEET,
                        Option.COLUMN));
        if (!costsFollow
                && fleet.stream().allMatch(type -> type.vehicle().costs().areNone())) {
            lines.stream()
                    .filter(line -> line.stop.fee().isPresent())
                    .findFirst()
                    .ifPresent(line -> refuseFees(line.row));
        }
    }

    /** A title such as "Courier" or "Prize" only might mean what a courier takes. */
    private void refuseFees(ListRow row) {
        CellRef cell = row.at(Field.FEE);
        Translation title = Translation.of(cell.heading());
        if (title.hasAny("fee", "cost") || row.list().isStandard(cell.column())) {
            cell.error(Slips.FEE_WITHOUT_COSTS, Option.FLEET, Option.COST_PER_KM);
        } else {
            row.list()
                    .heading(cell.column())
                    .warn(
                            "This column is only kept as a note. If it is what a courier would take for the stop, give the vehicles their costs.",
                            Option.FLEET,
                            Option.COST_PER_KM);
            lines.forEach(line -> line.stop = line.stop.withoutFee());
        }
    }
}
