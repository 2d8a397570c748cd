package evenroute.format.json;

import evenroute.format.PlanFile;
import evenroute.format.Text;
import evenroute.model.Plan;
import evenroute.model.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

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
            plans.add(new PlanFile.Entry(Integer.toString(plans.size() + 1), plan(plan), distance));
        }
        if (plans.isEmpty()) {
            throw root.get("plans").error("\"plans\" is empty.");
        }
        return new PlanFile(plans, List.of());
    }

    static Plan plan(JsonValue plan) {
        return new Plan(plan.get("routes").items().stream()
                .map(route -> new Route(
                        route.get("vehicle").text(), route.get("stops").texts()))
                .toList());
    }
}
