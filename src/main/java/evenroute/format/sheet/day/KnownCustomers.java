package evenroute.format.sheet.day;

import evenroute.format.Text;
import evenroute.format.field.Field;
import evenroute.format.sheet.column.ListRow;
import evenroute.format.sheet.column.Spans;
import evenroute.format.sheet.value.CellRef;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.workspace.firm.Customer;
import evenroute.workspace.firm.CustomerIndex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Brings what the firm knows of its customers to a day's new rows. A row with only a name gets the rest from there. */
final class KnownCustomers {
    private record Match(Customer customer, boolean byNameAlone) {}

    private final CustomerIndex index;
    private final boolean needsPositions;
    private final boolean looksUpAddresses;
    private final Map<String, Match> byStop = new HashMap<>();

    KnownCustomers(DayLists lists, DaySetup setup) {
        Optional<Problem> base = Optional.ofNullable(lists.base());
        index = setup.customers().index();
        looksUpAddresses =
                setup.roads().isPresent() || base.flatMap(Problem::roads).isPresent();
        needsPositions = looksUpAddresses
                || !(lists.hasTables()
                        || base.filter(day -> day.travel() instanceof TravelTable)
                                .isPresent());
    }

    Site placed(Site site, boolean geographic) {
        ListRow row = site.row();
        if (site.depot() || row == null || !row.isNew()) {
            return site;
        }
        Place place = site.place();
        Customer order =
                Customer.of(Stop.at(place).withCustomer(row.at(Field.CUSTOMER).text()), geographic);
        if (needsPositions && !site.positioned() && place.address().isEmpty()) {
            return namedBy(order, site).map(known -> completed(site, known)).orElse(site);
        }
        Optional<Customer> found = index.find(order);
        if (found.isEmpty()) {
            return site;
        }
        Customer known = found.get();
        byStop.put(site.id(), new Match(known, false));
        Optional<Position> position = known.correctionOf(place);
        if (position.isEmpty() && known.corrected().position().isPresent()) {
            site.positionSpot()
                    .warn(
                            site.called()
                                    + " has a new position here, so the one that you corrected earlier is not used. Check it on the map.");
        }
        boolean isUnreadable = site.positioned()
                && place.position() == null
                && known.position().isPresent();
        if (isUnreadable) {
            excuse(row, site);
        }
        boolean lacksOne = isUnreadable || (needsPositions && !looksUpAddresses && !site.positioned());
        return position.or(() -> known.position().filter(unused -> lacksOne))
                .map(at -> site.at(place.withPosition(at)))
                .orElse(site);
    }

    /** A system that exports 0, 0 for a customer does so every day, and that was fixed once. */
    private static void excuse(ListRow row, Site site) {
        CellRef spot = site.positionSpot();
        Set<Integer> columns = EditedPositions.FIELDS.stream()
                .map(field -> row.at(field).column())
                .filter(column -> column >= 0)
                .collect(Collectors.toSet());
        spot.findings()
                .removeIf(finding -> finding.source().equals(spot.source())
                        && finding.row() == spot.row()
                        && columns.contains(finding.column()));
        spot.note(site.called() + " has no usable position here, so the one that the firm remembers is used.");
    }

    private Optional<Customer> namedBy(Customer order, Site site) {
        List<Customer> all = index.candidatesFor(order);
        if (all.isEmpty() && order.number().isEmpty()) {
            all = index.called(order.name()).stream()
                    .filter(known -> known.geographic() == order.geographic())
                    .toList();
        }
        if (all.size() > 1) {
            site.idSpot()
                    .error(all.size() + " customers are called "
                            + Text.quote(order.name().isEmpty() ? order.number() : order.name())
                            + ". Give the address too, or write one of: "
                            + all.stream().limit(4).map(Customer::label).collect(Collectors.joining("; ")) + ".");
        }
        return all.stream().findFirst();
    }

    private Site completed(Site site, Customer known) {
        byStop.put(site.id(), new Match(known, true));
        return site.at(new Place(
                site.id(), known.name(), known.address(), known.position().orElse(null)));
    }

    void complete(List<OrderLine> lines, boolean hasClockTimes) {
        for (OrderLine line : lines) {
            Match match = byStop.get(line.id());
            if (match == null) {
                continue;
            }
            Customer known = match.customer;
            if (match.byNameAlone) {
                fillIn(line, known, hasClockTimes);
            }
            if (hasClockTimes && known.hasNewHours(line.stop)) {
                Spans.spotOf(line.row.list(), line.row.row())
                        .note(line.called() + " has new hours here, so those that you corrected earlier are not used.");
            }
            line.stop = known.correct(line.stop, hasClockTimes);
        }
    }

    private static void fillIn(OrderLine line, Customer known, boolean hasClockTimes) {
        Stop stop = line.stop;
        if (hasClockTimes && stop.window().isAlways()) {
            stop = stop.withWindows(known.hours());
        }
        if (line.row.at(Field.SERVICE).isEmpty() && known.service() > 0) {
            stop = stop.withService(known.service());
        }
        line.stop = stop.customer().isEmpty() ? stop.withCustomer(known.number()) : stop;
    }
}
