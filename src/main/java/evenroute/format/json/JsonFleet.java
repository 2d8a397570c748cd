package evenroute.format.json;

import evenroute.model.Depot;
import evenroute.model.Reload;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import java.util.List;
import java.util.Objects;

/** The "fleet" of a problem file. */
final class JsonFleet {
    private static final List<String> KEYS = JsonFields.keys(
            List.of("id", "count", "capacity", "depot", "end", "returns", "from", "to", "reload"),
            JsonFields.OF_VEHICLES);
    private static final String UNLIMITED = "unlimited";

    private final Units units;
    private final List<Depot> depots;
    private final JsonFields fields;

    JsonFleet(Units units, List<Depot> depots) {
        this.units = units;
        this.depots = depots;
        this.fields = new JsonFields(units, depots);
    }

    VehicleType read(JsonValue type) {
        type.allowing(KEYS);
        String start = depots.size() == 1 && !type.has("depot") ? depots.get(0).id() : fields.depot(type.get("depot"));
        boolean returns = type.find("returns").map(JsonValue::flag).orElse(true);
        if (!returns && type.has("end")) {
            throw type.get("end").error("a vehicle that does not return has no \"end\". Remove one of the two.");
        }
        Vehicle vehicle = Vehicle.basedAt(start)
                .withId(type.text("id"))
                .withCapacity(JsonLoads.read(type, "capacity", units, Vehicle.NO_LIMIT))
                .withEnd(returns ? type.find("end").map(fields::depot).orElse(start) : null)
                .withShift(new JsonTimes(units).read(type))
                .withReload(type.find("reload").map(this::reload).orElse(null));
        return new VehicleType(
                fields.read(type, vehicle, JsonFields.OF_VEHICLES),
                type.find("count").map(JsonFleet::count).orElse(1));
    }

    private Reload reload(JsonValue json) {
        return new Reload(
                json.allowing(List.of("minutes", "depots", "max")).amount("minutes", 0),
                json.items("depots").stream().map(fields::depot).toList(),
                json.find("max").map(JsonValue::count).orElse(Reload.UNLIMITED));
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

    JsonObject write(VehicleType type) {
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
        fields.write(vehicle, JsonFields.OF_VEHICLES, json);
        vehicle.reload()
                .ifPresent(reload -> json.put(
                        "reload",
                        new JsonObject()
                                .put("minutes", reload.minutes())
                                .putUnless(List.of(), "depots", reload.depots())
                                .putUnless(Reload.UNLIMITED, "max", reload.max())));
        return json;
    }
}
