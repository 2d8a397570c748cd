package evenroute.format.benchmark;

import evenroute.model.Place;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what a VRPLIB file says of each node. Until the depots are told apart, all are stops. */
final class VrplibNodes {
    /** LKH-3's section, which has all of a node's figures in one row. */
    private static final String ALL_IN_ONE = "PICKUP_AND_DELIVERY";

    private static final int MOST_KINDS = 20;

    private final VrplibFile file;
    private final int size;

    VrplibNodes(VrplibFile file, int size) {
        this.file = file;
        this.size = size;
        file.refuseTogether("LINEHAUL", "DEMAND");
        Stream.of("DEMAND", "LINEHAUL", "BACKHAUL", "TIME_WINDOW", "SERVICE_TIME")
                .forEach(other -> file.refuseTogether(ALL_IN_ONE, other));
    }

    /** As many as the demands have columns. */
    int kindsOfLoad() {
        Optional<Section> loads = file.section(deliveries()).or(() -> file.section("BACKHAUL"));
        int kinds = loads.map(Section::width).orElse(1);
        if (kinds > MOST_KINDS) {
            throw loads.orElseThrow()
                    .heading()
                    .error("the first row has " + kinds + " kinds of load. Give at most " + MOST_KINDS
                            + ", and a line to each node.");
        }
        return kinds;
    }

    /** Whether the vehicles have a capacity, and no node says what it takes of it. */
    boolean lacksLoads() {
        return file.has("CAPACITY")
                && Stream.of(deliveries(), "BACKHAUL", ALL_IN_ONE).noneMatch(file::has);
    }

    private String deliveries() {
        return file.has("LINEHAUL") ? "LINEHAUL" : "DEMAND";
    }

    /** In the file's order. */
    List<Stop> stops() {
        List<Place> places = places();
        List<Stop> stops = file.has(ALL_IN_ONE) || hasShipments() ? fromOneSection(places) : fromSections(places);
        double[] release = file.amounts("RELEASE_TIME", size, "node", 0);
        double[] prize = file.amounts("PRIZE", size, "node", 0);
        // A node with no prize must be served, as PyVRP reads it.
        return IntStream.range(0, size)
                .mapToObj(i -> {
                    Stop stop = release[i] > 0 ? stops.get(i).withReady(release[i]) : stops.get(i);
                    return prize[i] > 0 ? stop.withFee(prize[i]) : stop;
                })
                .toList();
    }

    private List<Stop> fromSections(List<Place> places) {
        if (lacksLoads() && !file.hasEof()) {
            file.requiredSection(deliveries());
        }
        double[][] demand = file.amounts(deliveries(), size, "node", kindsOfLoad(), 0);
        double[][] pickup = file.amounts("BACKHAUL", size, "node", kindsOfLoad(), 0);
        double[] service = file.amounts("SERVICE_TIME", size, "node", 0);
        List<Window> windows = windows();
        return IntStream.range(0, size)
                .mapToObj(i -> Stop.at(places.get(i))
                        .withDemand(demand[i])
                        .withPickup(pickup[i])
                        .withService(service[i])
                        .withWindow(windows.get(i)))
                .toList();
    }

    private List<Stop> fromOneSection(List<Place> places) {
        List<Stop> stops = new ArrayList<>();
        for (Line row : rowsOfOneSection()) {
            List<String> cells = row.words();
            Stop stop = Stop.at(places.get(stops.size()))
                    .withWindow(row.window(cells.get(2), cells.get(3)))
                    .withService(row.amount(cells.get(4), "the service time"));
            if (hasShipments()) {
                stops.add(stop);
            } else if (row.decimal(cells.get(1), "the demand") != 0) {
                throw row.error("the demand is " + cells.get(1) + ", which only TYPE PDPTW has here. Give 0, and the"
                        + " amounts to pick up and to deliver in the last two columns.");
            } else {
                stops.add(stop.withPickup(row.amount(cells.get(5), "the pickup"))
                        .withDemand(row.amount(cells.get(6), "the delivery")));
            }
        }
        return stops;
    }

    private List<Line> rowsOfOneSection() {
        return file.requiredSection(ALL_IN_ONE)
                .numbered(size, "node", "demand", "start", "end", "service time", "pickup", "delivery");
    }

    /** Then the last two columns name nodes, and in the other types they are amounts. */
    private boolean hasShipments() {
        return file.type().equals("PDPTW");
    }

    List<Shipment> shipments(Set<Integer> depots) {
        if (!hasShipments()) {
            return List.of();
        }
        List<PairedNode> ends = new ArrayList<>();
        int node = 0;
        for (Line row : rowsOfOneSection()) {
            List<String> cells = row.words();
            node++;
            PairedNode end = PairedNode.of(
                    row, node, VrplibReader.idOf(node), List.of(cells.get(1), cells.get(5), cells.get(6)));
            if (!depots.contains(node)) {
                ends.add(end);
            } else if (!end.isInNoShipment()) {
                throw row.error("node " + node + " is a depot, which can have no load, pickup or delivery.");
            }
        }
        return PairedNode.shipmentsOf(ends);
    }

    private List<Place> places() {
        Optional<Line> type =
                file.key("NODE_COORD_TYPE").filter(line -> !line.text().matches("(?i)(TWOD|NO)_COORDS"));
        if (type.isPresent()) {
            throw type.get()
                    .error("Evenroute does not support NODE_COORD_TYPE "
                            + type.get().text() + ".");
        }
        Optional<Section> positions = file.section("NODE_COORD").or(() -> file.section("DISPLAY_DATA"));
        if (positions.isEmpty()) {
            return IntStream.rangeClosed(1, size)
                    .mapToObj(node -> Place.withoutPosition(VrplibReader.idOf(node)))
                    .toList();
        }
        List<Place> places = new ArrayList<>();
        for (Line row : positions.get().numbered(size, "node", "x", "y")) {
            List<String> cells = row.words();
            places.add(Place.at(
                    VrplibReader.idOf(places.size() + 1),
                    row.decimal(cells.get(1), "x"),
                    row.decimal(cells.get(2), "y")));
        }
        return places;
    }

    private List<Window> windows() {
        if (!file.has("TIME_WINDOW") && !file.type().endsWith("TW")) {
            return Collections.nCopies(size, Window.ALWAYS);
        }
        return file.requiredSection("TIME_WINDOW").numbered(size, "node", "start", "end").stream()
                .map(row -> row.window(row.words().get(1), row.words().get(2)))
                .toList();
    }
}
