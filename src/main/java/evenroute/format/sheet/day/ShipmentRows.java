package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.column.ListRow;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Pairs rows into shipments: by a column that names the other end, or by a reference that both ends have. */
final class ShipmentRows {
    private final List<OrderLine> lines;
    private final OpenDay open;
    private final Function<ListRow, double[]> statedLoad;
    private final Map<String, OrderLine> byId = new HashMap<>();
    private final Function<String, Optional<String>> finder;
    private final Map<OrderLine, OrderLine> partners = new HashMap<>();
    private final List<Shipment> shipments = new ArrayList<>();

    private ShipmentRows(List<OrderLine> lines, OpenDay open, Function<ListRow, double[]> statedLoad) {
        this.lines = lines;
        this.open = open;
        this.statedLoad = statedLoad;
        lines.forEach(line -> byId.put(line.id(), line));
        finder = SiteIds.finder(byId.keySet());
    }

    /** A load that becomes a shipment's is taken off its stops. The function reads a row's columns of shipment load. */
    static List<Shipment> read(List<OrderLine> lines, OpenDay open, Function<ListRow, double[]> statedLoad) {
        boolean any = !open.shipments.isEmpty()
                || lines.stream()
                        .anyMatch(line -> Stream.of(Field.SHIPMENT_TO, Field.SHIPMENT, Field.SHIPMENT_LOAD)
                                .anyMatch(field -> !line.row.filled(field).isEmpty()));
        if (!any) {
            return List.of();
        }
        ShipmentRows rows = new ShipmentRows(lines, open, statedLoad);
        lines.forEach(line -> line.row.firstFilled(Field.SHIPMENT_TO).ifPresent(ref -> rows.follow(line, ref)));
        rows.pairByReference();
        rows.checkLooseEnds();
        return rows.shipments;
    }

    private void follow(OrderLine pickup, CellRef ref) {
        find(ref.text())
                .ifPresentOrElse(
                        delivery -> join(pickup, delivery, ref),
                        () -> ref.error(
                                BadValue.quoted(ref.cell()) + " is no stop's id, so this shipment has only one end. Add"
                                        + " the stop that it goes to, or empty this cell."));
    }

    private Optional<OrderLine> find(String id) {
        return finder.apply(id).map(byId::get);
    }

    private void pairByReference() {
        Map<String, List<OrderLine>> groups = lines.stream()
                .filter(line -> !line.row.filled(Field.SHIPMENT).isEmpty() && !VendorHabits.isUnlinked(line.row))
                .collect(Collectors.groupingBy(
                        line -> line.row.at(Field.SHIPMENT).text(), LinkedHashMap::new, Collectors.toList()));
        groups.forEach((reference, group) -> {
            OrderLine first = group.get(0);
            CellRef ref = group.get(Math.min(2, group.size() - 1)).row.at(Field.SHIPMENT);
            Optional<OrderLine> second = group.size() > 1
                    ? Optional.of(group.get(1))
                    : find(reference).filter(other -> !other.equals(first));
            if (group.size() > 2) {
                ref.error(BadValue.quoted(ref.cell()) + " is the shipment of " + group.size()
                        + " rows. Give each pickup and its delivery a reference of their own.");
            } else if (second.isEmpty()) {
                ref.error("The shipment " + BadValue.quoted(ref.cell()) + " has only one end. Add a row for its "
                        + (collects(first) ? "delivery" : "pickup") + ", or empty this cell.");
            } else if (collects(first) == collects(second.get())
                    && !second.get().equals(partners.get(first))) {
                ref.error("The shipment " + BadValue.quoted(ref.cell())
                        + " needs one pickup and one delivery. Write pickup in" + " a column \"type\" for one of "
                        + first.id() + " and " + second.get().id() + " alone.");
            } else if (!second.get().equals(partners.get(first))) {
                join(collects(first) ? first : second.get(), collects(first) ? second.get() : first, ref);
            }
        });
    }

    private static boolean collects(OrderLine line) {
        return line.isPickup() || !line.stop.pickup().isEmpty();
    }

    private void join(OrderLine pickup, OrderLine delivery, CellRef ref) {
        Optional<OrderLine> taken =
                Stream.of(pickup, delivery).filter(partners::containsKey).findFirst();
        if (pickup.equals(delivery)) {
            ref.error("This shipment goes from stop " + pickup.id() + " to itself. Name the stop that it goes to.");
        } else if (taken.isPresent()) {
            ref.error(taken.get().called() + " is already an end of another shipment. Give each end a row of its own.");
        } else {
            partners.put(pickup, delivery);
            partners.put(delivery, pickup);
            shipments.add(new Shipment(pickup.id(), delivery.id(), load(pickup, delivery, ref)));
        }
    }

    private List<Double> load(OrderLine pickup, OrderLine delivery, CellRef ref) {
        Optional<Shipment> unedited = pickup.row
                .original(open.stops)
                .filter(stop -> !pickup.row.isEdited(Field.SHIPMENT_LOAD))
                .flatMap(stop -> open.shipments.stream()
                        .filter(old -> old.pickup().equals(stop.id()))
                        .findFirst());
        if (unedited.isPresent()) {
            return unedited.get().load();
        }
        Optional<OrderLine> stating = Stream.of(pickup, delivery)
                .filter(end -> end.row.list().showsAProblem()
                        || !end.row.filled(Field.SHIPMENT_LOAD).isEmpty())
                .findFirst();
        if (stating.isPresent()) {
            return DoubleStream.of(statedLoad.apply(stating.get().row)).boxed().toList();
        }
        boolean collected = !pickup.stop.pickup().isEmpty();
        List<Double> on = collected ? pickup.stop.pickup() : pickup.stop.demand();
        List<Double> off = delivery.stop.demand();
        if (isAny(on) && isAny(off) && !on.equals(off)) {
            ref.error("The rows of this shipment, " + pickup.id() + " and " + delivery.id()
                    + ", have different loads. Give both the same, or only the pickup.");
        }
        double[] nothing = new double[off.size()];
        pickup.stop = collected ? pickup.stop.withPickup() : pickup.stop.withDemand(nothing);
        delivery.stop = delivery.stop.withDemand(nothing);
        return isAny(on) ? on : off;
    }

    private static boolean isAny(List<Double> amounts) {
        return amounts.stream().anyMatch(amount -> amount > 0);
    }

    private void checkLooseEnds() {
        Set<String> kept = lines.stream()
                .flatMap(line -> line.row.original(open.stops).stream())
                .map(Stop::id)
                .collect(Collectors.toSet());
        Map<String, String> lostPickups = open.shipments.stream()
                .filter(shipment -> !kept.contains(shipment.pickup()))
                .collect(Collectors.toMap(Shipment::delivery, Shipment::pickup));
        for (OrderLine line : lines) {
            if (!partners.containsKey(line)
                    && line.row.filled(Field.SHIPMENT_TO).isEmpty()
                    && line.row.filled(Field.SHIPMENT).isEmpty()) {
                line.row
                        .firstFilled(Field.SHIPMENT_LOAD)
                        .filter(ref ->
                                DoubleStream.of(statedLoad.apply(line.row)).sum() > 0)
                        .ifPresent(ref ->
                                ref.error("This shipment has only one end. Write the id of the stop that it goes to"
                                        + " in a column \"shipment_to\", or empty this cell."));
                line.row
                        .original(open.stops)
                        .map(stop -> lostPickups.get(stop.id()))
                        .ifPresent(pickup -> line.row
                                .at(Field.ID)
                                .error(line.called() + " takes a shipment from stop " + pickup
                                        + ", which is gone. Remove this row too."));
            }
        }
    }
}
