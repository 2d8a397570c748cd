package evenroute.format.json;

import evenroute.model.Plan;
import evenroute.model.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A route as it is kept: its vehicle, its stops and its reloads. Its ids are not checked. */
final class JsonRoutes {
    private JsonRoutes() {}

    /** The keys that {@link #write} uses, and these. */
    static List<String> keysWith(String... others) {
        return Stream.concat(Stream.of("vehicle", "stops", "reloads"), Stream.of(others))
                .toList();
    }

    /** The "routes" of an object. */
    static Plan planOf(JsonValue owner) {
        return new Plan(
                owner.get("routes").items().stream().map(JsonRoutes::read).toList());
    }

    static Route read(JsonValue route) {
        List<String> stops = route.get("stops").texts();
        List<Route.DepotCall> reloads = new ArrayList<>();
        for (JsonValue reload : route.items("reloads")) {
            JsonValue after = reload.allowing(List.of("after", "depot")).get("after");
            if (after.count() > stops.size()) {
                throw after.mustBe("at most " + stops.size() + ", the number of the route's stops");
            }
            reloads.add(new Route.DepotCall(after.count(), reload.get("depot").text()));
        }
        return new Route(route.get("vehicle").text(), stops).withReloads(reloads);
    }

    static JsonObject write(Route route) {
        List<JsonObject> reloads = route.reloads().stream()
                .map(reload -> new JsonObject().put("after", reload.after()).put("depot", reload.depot()))
                .toList();
        return new JsonObject()
                .put("vehicle", route.vehicle())
                .put("stops", route.stops())
                .putUnless(List.of(), "reloads", reloads);
    }
}
