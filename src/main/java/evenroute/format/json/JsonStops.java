package evenroute.format.json;

import evenroute.format.NightWork;
import evenroute.model.Depot;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The "stops" of a problem file. */
final class JsonStops {
    private static final List<String> KEYS = JsonFields.keys(
            JsonPlaces.keysWith("demand", "pickup", "service", "windows", "details", JsonPlaces.NO_POSITION),
            JsonFields.OF_STOPS);

    private final Units units;
    private final JsonTimes times;
    private final JsonFields fields;
    private final NightWork nightWork;

    JsonStops(Units units, List<Depot> depots, List<VehicleType> fleet) {
        this.units = units;
        this.times = new JsonTimes(units);
        this.fields = new JsonFields(units, depots);
        this.nightWork = new NightWork(depots, fleet);
    }

    Stop read(JsonValue json, JsonPlaces places) {
        List<Window> windows = windows(json.allowing(KEYS));
        Map<String, String> details = new LinkedHashMap<>();
        json.find("details").ifPresent(all -> all.members().keySet().forEach(key -> details.put(key, all.text(key))));
        Stop stop = Stop.at(places.read(json))
                .withDemand(JsonLoads.read(json, "demand", units, 0))
                .withPickup(JsonLoads.read(json, "pickup", units, 0))
                .withService(json.amount("service", 0))
                .withWindows(windows)
                .withDetails(details)
                .lackingPosition(json.has(JsonPlaces.NO_POSITION));
        return fields.read(json, stop, JsonFields.OF_STOPS);
    }

    private List<Window> windows(JsonValue stop) {
        if (!stop.has("windows")) {
            return List.of(window(stop));
        }
        if (stop.has("from") || stop.has("to")) {
            throw stop.get("windows")
                    .error("a stop with \"windows\" has no \"from\" or \"to\". Put them among its windows.");
        }
        if (stop.items("windows").isEmpty()) {
            throw stop.get("windows").error("\"windows\" is empty. List one, or remove it if the stop is always open.");
        }
        return stop.items("windows").stream()
                .map(window -> window(window.allowing(List.of("from", "to"))))
                .toList();
    }

    private Window window(JsonValue owner) {
        Window window = times.read(owner);
        return units.hasClockTimes() && !times.namesDay(owner) ? nightWork.place(window) : window;
    }

    JsonObject write(Stop stop, boolean geographic) {
        JsonObject json = JsonPlaces.write(stop.place(), geographic);
        JsonLoads.write(stop.demand(), "demand", units, json);
        JsonLoads.write(stop.pickup(), "pickup", units, json);
        json.putUnless(0.0, "service", stop.service());
        if (stop.windows().size() == 1) {
            write(stop.window(), json);
        } else {
            json.put(
                    "windows",
                    stop.windows().stream()
                            .map(window -> write(window, new JsonObject()))
                            .toList());
        }
        JsonObject details = new JsonObject();
        stop.details().forEach(details::put);
        return fields.write(stop, JsonFields.OF_STOPS, json)
                .putIf(stop.lacksPosition(), JsonPlaces.NO_POSITION, true)
                .putIf(!stop.details().isEmpty(), "details", details);
    }

    private JsonObject write(Window window, JsonObject owner) {
        boolean wouldBeReadAsNextDay = !nightWork.place(window).equals(window);
        times.write(window, wouldBeReadAsNextDay, owner);
        return owner;
    }
}
