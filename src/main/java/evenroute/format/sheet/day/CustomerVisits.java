package evenroute.format.sheet.day;

import evenroute.evaluation.internal.Figures;
import evenroute.format.field.Field;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.value.Conventions.Unloading;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one visit of a customer's rows, and settles whether their unloading time is for the visit or for each line. */
final class CustomerVisits {
    /** The address stands in where there is no position yet. */
    private record Spot(@Nullable Position position, String address) {
        static Spot of(OrderLine line) {
            Place place = line.stop.place();
            return new Spot(place.position(), place.position() == null ? place.address() : "");
        }
    }

    private CustomerVisits() {}

    /** The lines are those of one list. The ends of shipments are in no visit. */
    static void join(ListCells list, List<OrderLine> lines, List<Shipment> shipments) {
        Set<String> ends = shipments.stream()
                .flatMap(shipment -> Stream.of(shipment.pickup(), shipment.delivery()))
                .collect(Collectors.toSet());
        Map<Spot, List<OrderLine>> bySpot = groups(lines.stream(), Spot::of);
        List<List<OrderLine>> visits = bySpot.values().stream()
                .filter(here -> here.size() > 1)
                .flatMap(here ->
                        groups(here.stream().filter(line -> !ends.contains(line.id())), CustomerVisits::customerOf)
                                .values()
                                .stream())
                .filter(visit -> visit.size() > 1 && !customerOf(visit.get(0)).isEmpty())
                .toList();
        if (visits.isEmpty()) {
            return;
        }
        Unloading chosen = list.listing().conventions().unloading();
        boolean once = chosen == Unloading.AUTO
                ? list.indexOf(Field.CUSTOMER) >= 0
                        && visits.stream()
                                .allMatch(visit -> times(visit).distinct().count() == 1)
                : chosen == Unloading.VISIT;
        for (List<OrderLine> visit : visits) {
            String customer = customerOf(visit.get(0));
            visit.forEach(line -> line.stop = line.stop.withCustomer(customer));
            if (once) {
                unloadOnce(
                        visit,
                        Objects.requireNonNull(bySpot.get(Spot.of(visit.get(0))))
                                        .size()
                                == visit.size());
            }
        }
        list.whole()
                .note(
                        Figures.count(visits.size(), "customer") + (visits.size() == 1 ? " has" : " have")
                                + " several rows, which make one visit. The unloading time counts "
                                + (once ? "once for the visit." : "for each line.")
                                + (chosen == Unloading.AUTO
                                        ? " If that is wrong, say whether it is for the visit or the line."
                                        : ""),
                        Option.UNLOADING);
    }

    private static <K> Map<K, List<OrderLine>> groups(Stream<OrderLine> lines, Function<OrderLine, K> key) {
        return lines.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static String customerOf(OrderLine line) {
        return line.stop.customer().isEmpty() ? line.stop.place().name() : line.stop.customer();
    }

    /** Those that the rows give, or else the usual one. */
    private static DoubleStream times(List<OrderLine> visit) {
        List<OrderLine> stating = visit.stream()
                .filter(line -> !line.row.at(Field.SERVICE).isEmpty())
                .toList();
        return (stating.isEmpty() ? visit : stating).stream().mapToDouble(line -> line.stop.service());
    }

    /**
     * As a setup, the time is spent once by each vehicle that calls, whichever lines it brings. But a setup is skipped
     * after any stop at the position, so where others are there too, the first line of each need takes it as its service.
     */
    private static void unloadOnce(List<OrderLine> visit, boolean aloneThere) {
        double minutes = times(visit).max().orElseThrow();
        Set<List<?>> needs = new HashSet<>();
        for (OrderLine line : visit) {
            Stop stop = line.stop;
            boolean first = needs.add(List.of(stop.skills(), stop.windows(), stop.ready(), stop.depot()));
            line.stop = aloneThere
                    ? stop.withService(0).withSetup(stop.setup() + minutes)
                    : stop.withService(first ? minutes : 0);
        }
    }
}
