package evenroute.format.json;

import evenroute.model.DayProgress;
import evenroute.model.HeldPlan;
import evenroute.model.PastCall;
import evenroute.model.VehicleProgress;
import evenroute.model.Window;
import evenroute.model.internal.Keywords;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the "progress" that {@link JsonProgress} reads. */
record ProgressWriter(JsonTimes times) {
    JsonObject write(DayProgress progress) {
        JsonObject json = new JsonObject()
                .put("now", times.spelled(progress.now(), false))
                .put("vehicles", progress.vehicles().stream().map(this::vehicle).toList())
                .putUnless(List.of(), "cancelled", progress.cancelled());
        progress.held().ifPresent(held -> json.put("held", held(held)));
        return json;
    }

    private JsonObject vehicle(VehicleProgress vehicle) {
        List<PastCall> done =
                vehicle.calls().stream().filter(PastCall::isOnRoute).toList();
        List<@Nullable Object> starts = new ArrayList<>();
        done.forEach(call ->
                starts.add(call.start().isPresent() ? times.spelled(call.start().getAsDouble(), false) : null));
        JsonObject json = timed(new JsonObject().put("vehicle", vehicle.vehicle()), "left", vehicle.left())
                .putUnless(List.of(), "done", done.stream().map(PastCall::id).toList())
                .putIf(starts.stream().anyMatch(Objects::nonNull), "times", starts)
                .putUnless(List.of(), "failed", others(vehicle, PastCall.Kind.FAILED))
                .putUnless(List.of(), "fetched", others(vehicle, PastCall.Kind.FETCHED))
                .putUnless(List.of(), "on_board", vehicle.onBoard());
        timed(json, "free_at", vehicle.freeAt());
        vehicle.heading()
                .ifPresent(heading -> json.put(
                        "heading", new JsonObject().put("to", heading.place()).put("minutes", heading.minutes())));
        timed(json, "back", vehicle.back())
                .putUnless(0, "breaks_taken", vehicle.breaksTaken())
                .putUnless(
                        List.of(),
                        "breaks",
                        vehicle.breaks().stream().map(this::rest).toList());
        vehicle.outOfAction()
                .ifPresent(goods -> json.put("out_of_action", true)
                        .putIf(goods != VehicleProgress.Goods.FETCH, "goods", Keywords.of(goods)));
        return json;
    }

    private JsonObject rest(Window rest) {
        JsonObject json = new JsonObject();
        times.write(rest, false, json);
        return json;
    }

    private List<JsonObject> others(VehicleProgress vehicle, PastCall.Kind kind) {
        List<JsonObject> others = new ArrayList<>();
        for (int i = 0; i < vehicle.calls().size(); i++) {
            PastCall call = vehicle.calls().get(i);
            if (call.kind() == kind) {
                JsonObject json = new JsonObject()
                        .put(kind == PastCall.Kind.FAILED ? "stop" : "from", call.id())
                        .putUnless(List.of(), "orders", call.orders())
                        .put("after", i);
                others.add(timed(timed(json, "at", call.start()), "again", call.again()));
            }
        }
        return others;
    }

    private JsonObject held(HeldPlan held) {
        JsonObject starts = new JsonObject();
        held.times().forEach((stop, time) -> starts.put(stop, times.spelled(time, false)));
        return JsonPlans.write(held.plan())
                .putIf(!held.times().isEmpty(), "times", starts)
                .putUnless(Set.of(), "left_out", held.leftOut());
    }

    private JsonObject timed(JsonObject json, String key, OptionalDouble time) {
        time.ifPresent(moment -> json.put(key, times.spelled(moment, false)));
        return json;
    }
}
