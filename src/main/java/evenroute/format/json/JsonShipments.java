package evenroute.format.json;

import evenroute.format.Text;
import evenroute.model.Problem;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Units;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The "shipments" of a problem file. */
final class JsonShipments {
    private final Units units;
    private final Set<String> stops;
    private final Set<String> taken = new HashSet<>();

    private JsonShipments(Problem problem) {
        units = problem.units();
        stops = problem.stops().stream().map(Stop::id).collect(Collectors.toSet());
    }

    static Problem addTo(Problem problem, JsonValue root) {
        return problem.withShipments(root.items("shipments").stream()
                .map(new JsonShipments(problem)::read)
                .toList());
    }

    private Shipment read(JsonValue json) {
        json.allowing(List.of("pickup", "delivery", "load"));
        return new Shipment(
                stop(json.get("pickup")),
                stop(json.get("delivery")),
                DoubleStream.of(JsonLoads.read(json, "load", units, 0)).boxed().toList());
    }

    private String stop(JsonValue id) {
        if (!stops.contains(id.text())) {
            throw id.mustBe("the id of one of the stops");
        }
        if (!taken.add(id.text())) {
            throw id.error("stop " + Text.quote(id.text()) + " is already an end of a shipment. Give each end a stop"
                    + " of its own.");
        }
        return id.text();
    }

    static JsonObject write(Shipment shipment, Units units) {
        JsonObject json = new JsonObject().put("pickup", shipment.pickup()).put("delivery", shipment.delivery());
        JsonLoads.write(shipment.load(), "load", units, json);
        return json;
    }
}
