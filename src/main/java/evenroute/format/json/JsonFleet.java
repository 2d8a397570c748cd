package evenroute.format.json;

import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The "fleet" of a problem file. */
final class JsonFleet {
    private static final List<String> KEYS = List.of(
            "id",
            "count",
            "capacity",
            "depot",
            "end",
            "returns",
            "from",
            "to",
            "max_duration",
            "max_distance",
            "skills",
            "cost_per_distance",
            "cost_per_hour",
            "cost_per_vehicle");
    private static final String UNLIMITED = "unlimited";

    private JsonFleet() {}

    static VehicleType read(JsonValue type, List<Depot> depots, Units units) {
        type.allowing(KEYS);
        List<String> depotIds = depots.stream().map(Depot::id).toList();
        String start =
                depotIds.size() == 1 && !type.has("depot") ? depotIds.get(0) : depot(type.get("depot"), depotIds);
        boolean returns = type.find("returns").map(JsonValue::flag).orElse(true);
        if (!returns && type.has("end")) {
            throw type.get("end").error("a vehicle that does not return has no \"end\". Remove one of the two.");
        }
        Vehicle vehicle = new Vehicle(
                type.text("id"),
                JsonLoads.read(type, "capacity", units, Vehicle.NO_LIMIT),
                start,
                returns ? type.find("end").map(end -> depot(end, depotIds)).orElse(start) : null,
                new JsonTimes(units).read(type),
                type.amount("max_duration", Vehicle.NO_LIMIT),
                type.amount("max_distance", Vehicle.NO_LIMIT),
                Set.copyOf(type.find("skills").map(JsonValue::texts).orElse(List.of())),
                new Costs(
                        type.amount("cost_per_distance", 0),
                        type.amount("cost_per_hour", 0),
                        type.amount("cost_per_vehicle", 0)));
        return new VehicleType(vehicle, type.find("count").map(JsonFleet::count).orElse(1));
    }

    private static String depot(JsonValue id, List<String> depots) {
        if (!depots.contains(id.text())) {
            throw id.error("there is no depot " + Text.quote(id.text()) + ". " + Spelling.advice(id.text(), depots));
        }
        return id.text();
    }

    private static int count(JsonValue count) {
        if (count.isNumber() && count.whole() >= 0) {
            return count.whole();
        }
        if (count.text().equals(UNLIMITED)) {
            return VehicleType.UNLIMITED;
        }
        throw count.mustBe("a whole number from 0 up, or \"" + UNLIMITED + "\"");
    }

    static JsonObject write(VehicleType type, Units units) {
        Vehicle vehicle = type.vehicle();
        JsonObject json = new JsonObject()
                .putUnless("", "id", vehicle.id())
                .put("count", type.isUnlimited() ? UNLIMITED : type.count());
        JsonLoads.write(vehicle.capacity(), "capacity", units, json);
        String end = vehicle.end();
        json.put("depot", vehicle.start())
                .putUnless(vehicle.start(), "end", Objects.requireNonNullElse(end, vehicle.start()))
                .putUnless(true, "returns", end != null);
        new JsonTimes(units).write(vehicle.shift(), false, json);
        return json.putUnless(Vehicle.NO_LIMIT, "max_duration", vehicle.maxDuration())
                .putUnless(Vehicle.NO_LIMIT, "max_distance", vehicle.maxDistance())
                .putUnless(Set.of(), "skills", vehicle.skills())
                .putUnless(0.0, "cost_per_distance", vehicle.costs().perDistance())
                .putUnless(0.0, "cost_per_hour", vehicle.costs().perHour())
                .putUnless(0.0, "cost_per_vehicle", vehicle.costs().perVehicle());
    }
}
