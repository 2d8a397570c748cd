package evenroute.model.internal;

import evenroute.model.Shipment;
import evenroute.model.Stop;
import java.util.List;
import java.util.Optional;

/**
 * What is planned, moved and left out as one: a stop, a customer's visit, or a shipment's two stops.
 *
 * @param stops a visit's follow each other directly, in any order; a shipment's are its pickup and its delivery
 */
public record TransportRequest(List<Stop> stops, Optional<Shipment> shipment) {
    public TransportRequest {
        stops = List.copyOf(stops);
    }

    public List<String> ids() {
        return stops.stream().map(Stop::id).toList();
    }

    public boolean isVisit() {
        return stops.size() > 1 && shipment.isEmpty();
    }
}
