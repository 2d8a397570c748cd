package evenroute.format.json;

import evenroute.model.DayProgress;
import evenroute.model.Depot;
import evenroute.model.HeldPlan;
import evenroute.model.PastCall;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleProgress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Reads the "progress" of a problem file. */
final class JsonProgress {
    private static final List<String> VEHICLE_KEYS = List.of(
            "vehicle",
            "left",
            "done",
            "times",
            "failed",
            "fetched",
            "on_board",
            "free_at",
            "heading",
            "back",
            "breaks_taken",
            "breaks",
            "out_of_action",
            "goods");

    private final Problem problem;
    private final JsonTimes times;
    private final Set<String> stops;
    private final Set<String> depots;
    private final Set<String> vehicles;

    private JsonProgress(Problem problem) {
        this.problem = problem;
        times = new JsonTimes(problem.units());
        stops = problem.stops().stream().map(Stop::id).collect(Collectors.toSet());
        depots = problem.depots().stream().map(Depot::id).collect(Collectors.toSet());
        vehicles = problem.vehicles().stream().map(Vehicle::id).collect(Collectors.toSet());
    }

    static Problem addTo(Problem problem, JsonValue root) {
        return root.find("progress")
                .map(json -> new JsonProgress(problem).read(json))
                .orElse(problem);
    }

    private Problem read(JsonValue json) {
        json.allowing(List.of("now", "vehicles", "cancelled", "held"));
        try {
            DayProgress progress = DayProgress.at(times.moment(json.get("now")))
                    .withVehicles(
                            json.items("vehicles").stream().map(this::vehicle).toList())
                    .withCancelled(stopsIn(json, "cancelled"));
            return problem.withProgress(
                    json.find("held").map(this::held).map(progress::withHeld).orElse(progress));
        } catch (IllegalArgumentException contradiction) {
            throw json.refusal(String.valueOf(contradiction.getMessage()));
        }
    }

    private VehicleProgress vehicle(JsonValue json) {
        json.allowing(VEHICLE_KEYS);
        VehicleProgress vehicle = VehicleProgress.of(idIn(vehicles, json.get("vehicle"), "vehicles"))
                .withCalls(calls(json))
                .withOnBoard(stopsIn(json, "on_board"))
                .withBreaks(json.items("breaks").stream()
                        .map(rest -> times.read(rest.allowing(List.of("from", "to"))))
                        .toList())
                .withBreaksTaken(json.find("breaks_taken").map(JsonValue::count).orElse(0))
                .withHeading(json.find("heading").map(this::heading).orElse(null))
                .withOutOfAction(outOfAction(json).orElse(null));
        vehicle = timed(vehicle, json, "left", VehicleProgress::withLeft);
        vehicle = timed(vehicle, json, "free_at", VehicleProgress::withFreeAt);
        return timed(vehicle, json, "back", VehicleProgress::withBack);
    }

    private <T> T timed(T owner, JsonValue json, String key, BiFunction<T, Double, T> with) {
        return json.find(key).map(time -> with.apply(owner, times.moment(time))).orElse(owner);
    }

    private static Optional<VehicleProgress.Goods> outOfAction(JsonValue json) {
        boolean isOut = json.find("out_of_action").map(JsonValue::flag).orElse(false);
        Optional<VehicleProgress.Goods> goods =
                json.find("goods").map(word -> word.keyword(VehicleProgress.Goods.class));
        if (goods.isPresent() && !isOut) {
            throw json.get("goods")
                    .error(
                            "\"goods\" is for a vehicle that is out of action. Add \"out_of_action\": true, or remove it.");
        }
        return isOut ? Optional.of(goods.orElse(VehicleProgress.Goods.FETCH)) : Optional.empty();
    }

    private VehicleProgress.Heading heading(JsonValue json) {
        json.allowing(List.of("to", "minutes"));
        return new VehicleProgress.Heading(
                placeId(json.get("to")), json.get("minutes").amount());
    }

    private List<PastCall> calls(JsonValue json) {
        List<JsonValue> done = json.items("done");
        List<JsonValue> starts = json.items("times");
        if (!starts.isEmpty() && starts.size() != done.size()) {
            throw json.get("times").mustBe("a time or null for each of the " + done.size() + " calls in \"done\"");
        }
        List<PastCall> calls = new ArrayList<>();
        for (int i = 0; i < done.size(); i++) {
            String id = placeId(done.get(i));
            PastCall call = depots.contains(id) ? PastCall.reloaded(id) : PastCall.served(id);
            calls.add(starts.isEmpty() || starts.get(i).isNull() ? call : call.withStart(times.moment(starts.get(i))));
        }
        List<Map.Entry<JsonValue, PastCall>> others = new ArrayList<>();
        for (JsonValue failed : json.items("failed")) {
            PastCall call = PastCall.failed(idIn(
                    stops,
                    failed.allowing(List.of("stop", "after", "at", "again")).get("stop"),
                    "stops"));
            others.add(Map.entry(failed, timed(call, failed, "again", PastCall::withAgain)));
        }
        for (JsonValue fetch : json.items("fetched")) {
            fetch.allowing(List.of("from", "orders", "after", "at"));
            others.add(Map.entry(
                    fetch, PastCall.fetched(idIn(vehicles, fetch.get("from"), "vehicles"), stopsIn(fetch, "orders"))));
        }
        others.sort(Comparator.comparingInt((Map.Entry<JsonValue, PastCall> other) ->
                        other.getKey().find("after").map(JsonValue::count).orElse(Integer.MAX_VALUE))
                .thenComparingDouble(
                        other -> other.getKey().find("at").map(times::moment).orElse(Double.POSITIVE_INFINITY)));
        for (Map.Entry<JsonValue, PastCall> other : others) {
            int after = other.getKey().find("after").map(JsonValue::count).orElse(calls.size());
            if (after > calls.size()) {
                throw other.getKey().get("after").mustBe("at most " + calls.size() + ", the number of the other calls");
            }
            calls.add(after, timed(other.getValue(), other.getKey(), "at", PastCall::withStart));
        }
        return calls;
    }

    /** Its ids are not checked: it may be older than the day's orders. */
    private HeldPlan held(JsonValue json) {
        json.allowing(List.of("routes", "times", "left_out"));
        Map<String, Double> starts = new HashMap<>();
        json.find("times")
                .ifPresent(all -> all.members().forEach((stop, time) -> starts.put(stop, times.moment(time))));
        return new HeldPlan(
                JsonPlans.routesOf(json),
                starts,
                json.items("left_out").stream().map(JsonValue::text).collect(Collectors.toSet()));
    }

    private List<String> stopsIn(JsonValue owner, String key) {
        return owner.items(key).stream().map(id -> idIn(stops, id, "stops")).toList();
    }

    private String placeId(JsonValue id) {
        return depots.contains(id.text()) ? id.text() : idIn(stops, id, "stops or depots");
    }

    private static String idIn(Set<String> known, JsonValue id, String what) {
        if (!known.contains(id.text())) {
            throw id.mustBe("the id of one of the " + what);
        }
        return id.text();
    }
}
