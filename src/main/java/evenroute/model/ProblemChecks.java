package evenroute.model;

import evenroute.model.internal.Require;
import evenroute.model.internal.SizeLimit;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What makes the parts of a problem fit together. */
final class ProblemChecks {
    private ProblemChecks() {}

    static void checkSize(List<Depot> depots, List<Stop> stops, List<VehicleType> fleet) {
        SizeLimit.STOPS.check("There are", stops.size(), "stops");
        SizeLimit.DEPOTS.check("There are", depots.size(), "depots");
        long vehicles =
                fleet.stream().mapToLong(type -> type.usable(stops.size())).sum();
        SizeLimit.VEHICLES.check("There are", vehicles, "vehicles");
    }

    static void checkPlaces(List<Place> places, List<Stop> stops, Travel travel) {
        Set<String> excused = stops.stream()
                .filter(stop -> stop.lacksPosition() && !(travel instanceof TravelTable))
                .map(Stop::id)
                .collect(Collectors.toSet());
        Set<String> ids = new HashSet<>();
        for (Place place : places) {
            Require.that(ids.add(place.id()), "The id \"%s\" is used twice. Give each place its own.", place.id());
            Require.that(
                    travel.knows(place) || excused.contains(place.id()),
                    "\"%s\" needs a position, or a row in the table.",
                    place.id());
        }
    }

    /** Returns the vehicles' ids. */
    static Set<String> checkFleet(List<VehicleType> fleet, List<Depot> depots, int stops) {
        Set<String> depotIds = depots.stream().map(Depot::id).collect(Collectors.toSet());
        Set<String> ids = new HashSet<>();
        for (VehicleType type : fleet) {
            Stream.concat(
                            Stream.of(type.vehicle().start(), type.vehicle().end()),
                            type.vehicle().reloadDepots().stream())
                    .filter(Objects::nonNull)
                    .forEach(depot -> Require.that(depotIds.contains(depot), "There is no depot \"%s\".", depot));
            int before = ids.size();
            for (int number = 1; number <= type.usable(stops); number++) {
                String id = type.idOf(number, before);
                Require.that(ids.add(id), "Two vehicles are called \"%s\". Give each its own id.", id);
            }
        }
        return ids;
    }

    static void checkStops(List<Stop> stops, List<Depot> depots, int kinds) {
        Set<String> depotIds = depots.stream().map(Depot::id).collect(Collectors.toSet());
        for (Stop stop : stops) {
            Require.that(
                    Math.max(stop.demand().size(), stop.pickup().size()) <= kinds,
                    "Stop %s has more than %d kinds of load.",
                    stop.id(),
                    kinds);
            Require.that(
                    stop.depot().isEmpty() || depotIds.contains(stop.depot()),
                    "There is no depot \"%s\".",
                    stop.depot());
        }
    }

    /** Returns those that have not lost both their stops. */
    static List<Shipment> checkShipments(List<Shipment> shipments, List<Stop> stops, int kinds) {
        Set<String> ids = stops.stream().map(Stop::id).collect(Collectors.toSet());
        List<Shipment> kept = shipments.stream()
                .filter(shipment -> ids.contains(shipment.pickup()) || ids.contains(shipment.delivery()))
                .toList();
        Set<String> taken = new HashSet<>();
        for (Shipment shipment : kept) {
            Require.that(
                    shipment.load().size() <= kinds,
                    "The shipment from %s has more than %d kinds of load.",
                    shipment.pickup(),
                    kinds);
            for (String end : List.of(shipment.pickup(), shipment.delivery())) {
                Require.that(
                        ids.contains(end),
                        "The shipment from %s to %s lacks stop %s. Add that stop, or remove both.",
                        shipment.pickup(),
                        shipment.delivery(),
                        end);
                Require.that(taken.add(end), "Stop %s is in two shipments. Give each its own stops.", end);
            }
        }
        return kept;
    }
}
