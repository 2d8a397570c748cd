package evenroute.format.json;

import evenroute.evaluation.Activity;
import evenroute.format.PlanFile;
import evenroute.format.Text;
import evenroute.model.Balance;
import evenroute.model.HeldPlan;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.internal.Keywords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the plans of a result file. Keys may be added to that format, so those not needed are passed over. */
public final class ResultReader {
    private ResultReader() {}

    public static boolean recognises(Text text) {
        return JsonInput.recognises(text);
    }

    /** The front. The plans outside the tolerances are only there to compare with. */
    public static PlanFile read(Text text) {
        JsonValue root = JsonInput.parse(text);
        if (!root.has("plans") && root.has("stops")) {
            throw text.error("this is a problem, and a file of plans is needed here. The problem comes first.");
        }
        if (root.has("version")) {
            root.checkVersion(ResultWriter.VERSION);
        }
        List<PlanFile.Entry> plans = new ArrayList<>();
        for (JsonValue plan : root.get("plans").items()) {
            OptionalDouble distance = plan.find("distance").stream()
                    .mapToDouble(JsonValue::amount)
                    .findFirst();
            plans.add(new PlanFile.Entry(Integer.toString(plans.size() + 1), planOf(plan), distance));
        }
        if (plans.isEmpty()) {
            throw root.get("plans").error("\"plans\" is empty.");
        }
        return new PlanFile(
                        plans,
                        List.of(),
                        minimised(root),
                        root.find("goal").filter(JsonValue::isObject).flatMap(ResultReader::balance),
                        Optional.empty())
                .withAnswer(answer(root, plans));
    }

    private static Plan planOf(JsonValue plan) {
        return new Plan(
                plan.get("routes").items().stream().map(ResultReader::route).toList());
    }

    private static Optional<Plan> answer(JsonValue root, List<PlanFile.Entry> plans) {
        return root.find("answer")
                .map(number -> {
                    if (number.whole() < 1 || number.whole() > plans.size()) {
                        throw number.mustBe("the number of a plan, from 1 to " + plans.size());
                    }
                    return plans.get(number.whole() - 1).plan();
                })
                .or(() -> root.items("phases").stream()
                        .reduce((earlier, later) -> later)
                        .map(last -> planOf(last.get("plan"))));
    }

    /** The plan with this number from 1, or else the recommended one, with its times and the stops that it left out. */
    public static HeldPlan held(Text text, OptionalInt number) {
        List<PlanFile.Entry> entries = read(text).plans();
        JsonValue root = JsonInput.parse(text);
        int chosen = number.orElseGet(
                () -> root.find("recommended").map(JsonValue::count).orElse(1));
        if (chosen < 1 || chosen > entries.size()) {
            throw root.get("plans")
                    .error("there is no plan " + chosen + " among the file's " + entries.size()
                            + ". Name one of them.");
        }
        JsonValue plan = root.get("plans").items().get(chosen - 1);
        Map<String, Double> times = new HashMap<>();
        plan.get("routes").items().stream()
                .flatMap(route -> route.items("activities").stream())
                .filter(activity -> activity.get("type").keyword(Activity.Type.class) == Activity.Type.STOP
                        && activity.has("start"))
                .forEach(stop ->
                        times.put(stop.get("id").text(), stop.get("start").number()));
        Set<String> leftOut = plan.items("unserved").stream()
                .map(stop -> stop.isObject() ? stop.text("stop") : stop.text())
                .collect(Collectors.toSet());
        return new HeldPlan(entries.get(chosen - 1).plan(), times, leftOut);
    }

    private static Optional<Objective> minimised(JsonValue root) {
        return root.find("goal").filter(JsonValue::isObject).stream()
                .flatMap(goal -> goal.items("objectives").stream())
                .flatMap(objective -> Keywords.parse(Objective.class, objective.text()).stream())
                .filter(Objective::isTotal)
                .findFirst();
    }

    private static Optional<Balance> balance(JsonValue goal) {
        Measure measure = goal.find("balance_measure")
                .flatMap(word -> Keywords.parse(Measure.class, word.text()))
                .orElse(Measure.GAP);
        return goal.find("balance")
                .flatMap(word -> Keywords.parse(Resource.class, word.text()))
                .map(resource -> new Balance(resource, measure));
    }

    /** Of its activities only the reloads are taken. The judge works out the times, and places the breaks. */
    private static Route route(JsonValue json) {
        Route route = JsonRoutes.read(json);
        List<String> visited = new ArrayList<>();
        List<Route.DepotCall> reloads = new ArrayList<>();
        for (JsonValue activity : json.items("activities")) {
            Activity.Type type = activity.get("type").keyword(Activity.Type.class);
            if (type == Activity.Type.STOP) {
                visited.add(activity.get("id").text());
            } else if (type == Activity.Type.RELOAD) {
                reloads.add(
                        new Route.DepotCall(visited.size(), activity.get("id").text()));
            }
        }
        if (reloads.isEmpty()) {
            return route;
        }
        if (!visited.equals(route.stops())) {
            throw json.get("stops")
                    .error(
                            "the \"stops\" of vehicle " + route.vehicle()
                                    + " are not those of its \"activities\", so its reloads have no place. Make the two agree.");
        }
        return route.withReloads(reloads);
    }
}
