package evenroute.format.json;

import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.model.internal.Keywords;
import evenroute.solver.Settings;
import evenroute.solver.Solver;
import evenroute.workspace.Setup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** The "settings" of saved work, and of each of its runs. Every key is written, so that no later default changes it. */
final class JsonSetup {
    private static final List<String> KEYS = List.of(
            "method",
            "parameters",
            "objectives",
            "balance",
            "balance_measure",
            "tolerances",
            "use_all",
            "extra_vehicles",
            "allow_detours",
            "anchor",
            "time_limit",
            "seed");

    private JsonSetup() {}

    static Setup read(JsonValue json, List<Solver> methods) {
        json.allowing(KEYS);
        JsonValue name = json.get("method");
        if (methods.stream().noneMatch(method -> method.name().equals(name.text()))) {
            throw name.mustBe("one of "
                    + String.join(", ", methods.stream().map(Solver::name).toList()));
        }
        Map<String, String> parameters = new HashMap<>();
        json.find("parameters")
                .ifPresent(all -> all.members().forEach((key, value) -> parameters.put(key, value.text())));
        OptionalDouble seconds = json.find("time_limit").stream()
                .mapToDouble(JsonSetup::timeLimit)
                .findFirst();
        return new Setup(
                name.text(),
                goal(json),
                new Settings(parameters),
                seconds,
                json.get("seed").longWhole());
    }

    private static double timeLimit(JsonValue seconds) {
        if (seconds.number() <= 0) {
            throw seconds.mustBe("more than 0 seconds");
        }
        return seconds.number();
    }

    private static Goal goal(JsonValue json) {
        Set<Objective> objectives = json.get("objectives").items().stream()
                .map(objective -> objective.keyword(Objective.class))
                .collect(Collectors.toSet());
        if (objectives.stream().filter(Objective::isTotal).count() != 1) {
            throw json.get("objectives")
                    .error("\"objectives\" needs one of \"distance\", \"cost\" and \"time\", and only one.");
        }
        return new Goal(
                objectives,
                new Balance(
                        json.get("balance").keyword(Resource.class),
                        json.get("balance_measure").keyword(Measure.class)),
                ProblemReader.tolerancesOf(json),
                json.get("use_all").flag(),
                json.get("extra_vehicles").count(),
                json.get("allow_detours").flag(),
                json.find("anchor").map(JsonPlans::read).orElse(Plan.EMPTY));
    }

    static JsonObject write(Setup setup) {
        Goal goal = setup.goal();
        JsonObject parameters = new JsonObject();
        setup.parameters().values().forEach(parameters::put);
        return withGoal(new JsonObject().put("method", setup.method()).put("parameters", parameters), goal)
                .put("anchor", goal.hasAnchor() ? JsonPlans.write(goal.anchor()) : null)
                .put("time_limit", setup.seconds().orElse(Double.POSITIVE_INFINITY))
                .put("seed", setup.seed());
    }

    /** Adds the keys that saved work and the result file share. */
    static JsonObject withGoal(JsonObject json, Goal goal) {
        return json.put(
                        "objectives",
                        goal.objectives().stream().map(Keywords::of).toList())
                .put("balance", Keywords.of(goal.balance().resource()))
                .put("balance_measure", Keywords.of(goal.balance().measure()))
                .put("tolerances", ProblemWriter.tolerances(goal.tolerances()))
                .put("use_all", goal.useAll())
                .put("extra_vehicles", goal.extraVehicles())
                .put("allow_detours", goal.allowDetours());
    }
}
