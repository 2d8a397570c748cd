package evenroute.format.json;

import evenroute.model.Plan;
import evenroute.workspace.NamedPlan;
import java.util.List;

/** The plans of saved work. Their ids are not checked: a plan may be older than its problem, and the judge says so. */
final class JsonPlans {
    private static final List<String> ROUTE_KEYS = JsonRoutes.keysWith();

    private JsonPlans() {}

    static Plan read(JsonValue plan) {
        return routesOf(plan.allowing(List.of("routes")));
    }

    static List<NamedPlan> readNamed(JsonValue owner, String key) {
        return owner.items(key).stream()
                .map(plan -> plan.allowing(List.of("name", "routes")))
                .map(plan -> new NamedPlan(plan.get("name").text(), routesOf(plan)))
                .toList();
    }

    /** The "routes" of an object that may have other keys. */
    static Plan routesOf(JsonValue owner) {
        owner.get("routes").items().forEach(route -> route.allowing(ROUTE_KEYS));
        return JsonRoutes.planOf(owner);
    }

    static JsonObject write(Plan plan) {
        return withRoutes(new JsonObject(), plan);
    }

    static List<JsonObject> writeNamed(List<NamedPlan> plans) {
        return plans.stream()
                .map(named -> withRoutes(new JsonObject().put("name", named.name()), named.plan()))
                .toList();
    }

    static JsonObject withRoutes(JsonObject owner, Plan plan) {
        return owner.put("routes", plan.routes().stream().map(JsonRoutes::write).toList());
    }
}
