package evenroute.format.json;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Depot;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A problem's pins and locks. Unlike the model, a file may not name a stop or a vehicle that the problem lacks. */
final class JsonPins {
    private final Set<String> stops;
    private final Set<String> depots;
    private final Set<String> vehicles;
    private final Set<String> tied = new HashSet<>();

    private JsonPins(Problem problem) {
        stops = problem.stops().stream().map(Stop::id).collect(Collectors.toSet());
        depots = problem.depots().stream().map(Depot::id).collect(Collectors.toSet());
        vehicles = problem.vehicles().stream().map(Vehicle::id).collect(Collectors.toSet());
    }

    static Problem addTo(Problem problem, JsonValue root) {
        return root.has("pins") || root.has("locks") ? problem.withPins(new JsonPins(problem).read(root)) : problem;
    }

    private Pins read(JsonValue root) {
        Map<String, String> pins = new HashMap<>();
        for (JsonValue pin : root.items("pins")) {
            pin.allowing(List.of("stop", "vehicle"));
            pins.put(stop(pin.get("stop")), vehicle(pin.get("vehicle")));
        }
        tied.clear();
        Map<String, Pins.Lock> locks = new HashMap<>();
        for (JsonValue lock : root.items("locks")) {
            lock.allowing(JsonRoutes.keysWith("whole"));
            String vehicle = vehicle(lock.get("vehicle"));
            lock.get("stops").items().forEach(this::stop);
            Route locked = JsonRoutes.read(lock);
            if (locked.stops().isEmpty()) {
                throw lock.error("the lock of vehicle \"" + vehicle + "\" has no stops. List some, or remove it.");
            }
            lock.items("reloads").forEach(reload -> checkReload(reload, locked));
            boolean whole = lock.find("whole").map(JsonValue::flag).orElse(false);
            if (locks.put(vehicle, Pins.Lock.of(locked, whole)) != null) {
                throw lock.error("vehicle \"" + vehicle + "\" has two locks. Keep one.");
            }
        }
        return new Pins(pins, locks);
    }

    private void checkReload(JsonValue reload, Route locked) {
        if (!depots.contains(reload.get("depot").text())) {
            throw reload.get("depot").mustBe("the id of one of the depots");
        }
        int after = reload.get("after").count();
        if (after == 0
                || after == locked.stops().size()
                || locked.reloads().stream()
                                .filter(other -> other.after() == after)
                                .count()
                        > 1) {
            throw reload.error("the reload after " + Figures.count(after, "stop")
                    + " leaves a trip of the lock with none. Put it between two stops, or remove it.");
        }
    }

    private String stop(JsonValue id) {
        if (!stops.contains(id.text())) {
            throw id.mustBe("the id of one of the stops");
        }
        if (!tied.add(id.text())) {
            throw id.error("stop \"" + id.text() + "\" is listed twice. Keep one.");
        }
        return id.text();
    }

    private String vehicle(JsonValue id) {
        if (!vehicles.contains(id.text())) {
            throw id.mustBe("the id of one of the vehicles"
                    + vehicles.stream()
                            .sorted()
                            .findFirst()
                            .map(first -> ", such as \"" + first + "\"")
                            .orElse(""));
        }
        return id.text();
    }

    static List<JsonObject> pinsOf(Pins pins) {
        return pins.vehicleByStop().entrySet().stream()
                .map(pin -> new JsonObject().put("stop", pin.getKey()).put("vehicle", pin.getValue()))
                .toList();
    }

    static List<JsonObject> locksOf(Pins pins) {
        return pins.locks().entrySet().stream()
                .map(lock -> JsonRoutes.write(lock.getValue().on(lock.getKey()))
                        .putUnless(false, "whole", lock.getValue().whole()))
                .toList();
    }
}
