package evenroute.evaluation.internal.judge;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.internal.TransportRequest;
import evenroute.model.internal.TransportRequests;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks that shipments and customers' visits are kept together. */
final class RequestChecks {
    private RequestChecks() {}

    static void check(JudgedRoute route, TransportRequests requests, Violations violations) {
        if (!requests.joinAnyStops()) {
            return;
        }
        List<String> calls = route.route().calls();
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < calls.size(); i++) {
            positions.putIfAbsent(calls.get(i), i);
        }
        Set<String> checked = new HashSet<>();
        route.stops().stream()
                .map(requests::of)
                .filter(request -> request.stops().size() > 1
                        && checked.add(request.stops().get(0).id()))
                .forEach(request -> {
                    request.shipment().ifPresent(shipment -> checkShipment(shipment, positions, violations));
                    if (request.isVisit()) {
                        checkVisit(request, positions, violations);
                    }
                });
    }

    private static void checkShipment(Shipment shipment, Map<String, Integer> positions, Violations violations) {
        Integer pickup = positions.get(shipment.pickup());
        Integer delivery = positions.get(shipment.delivery());
        if (delivery == null) {
            violations.report(
                    Rule.SHIPMENT,
                    shipment.pickup(),
                    "collects a shipment at stop " + shipment.pickup() + ", and does not take it to stop "
                            + shipment.delivery());
        } else if (pickup == null || pickup > delivery) {
            violations.report(
                    Rule.SHIPMENT,
                    shipment.delivery(),
                    "comes to stop " + shipment.delivery() + " without the shipment from stop " + shipment.pickup());
        }
    }

    private static void checkVisit(TransportRequest visit, Map<String, Integer> positions, Violations violations) {
        List<String> here = visit.ids().stream().filter(positions::containsKey).toList();
        IntSummaryStatistics span = here.stream()
                .map(positions::get)
                .mapToInt(Objects::requireNonNull)
                .summaryStatistics();
        if (span.getMax() - span.getMin() >= here.size()) {
            violations.report(
                    Rule.VISIT,
                    here.get(0),
                    "calls twice for one visit to customer "
                            + visit.stops().get(0).customer() + ": stops " + String.join(", ", here));
        }
    }

    /** A visit of which some stops are left out breaks no rule: they are unserved. */
    static List<Violation> splitVisits(List<JudgedRoute> routes, TransportRequests requests) {
        List<Violation> violations = new ArrayList<>();
        Map<String, String> vehicleByVisit = new HashMap<>();
        for (JudgedRoute route : requests.joinAnyStops() ? routes : List.<JudgedRoute>of()) {
            String vehicle = route.vehicle().id();
            for (Stop stop : route.stops()) {
                TransportRequest request = requests.of(stop);
                String other = request.isVisit()
                        ? vehicleByVisit.put(request.stops().get(0).id(), vehicle)
                        : null;
                if (other != null && !other.equals(vehicle)) {
                    violations.add(new Violation(
                            Rule.VISIT,
                            vehicle,
                            stop.id(),
                            "Vehicle " + vehicle + " takes stop " + stop.id() + ", which is part of vehicle " + other
                                    + "'s visit to customer " + stop.customer() + "."));
                }
            }
        }
        return violations;
    }
}
