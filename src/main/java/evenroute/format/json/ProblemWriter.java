package evenroute.format.json;

import evenroute.model.Baseline;
import evenroute.model.Depot;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Units;
import evenroute.model.internal.Keywords;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes our problem file, which {@link ProblemReader} reads back as the same scenario, less its warnings. */
public final class ProblemWriter {
    private final Problem problem;
    private final JsonTimes times;

    private ProblemWriter(Problem problem) {
        this.problem = problem;
        this.times = new JsonTimes(problem.units());
    }

    public static void write(Scenario scenario, OutputStream out) throws IOException {
        JsonOutput.write(json(scenario), out);
    }

    /** For a larger file to embed. */
    static JsonObject json(Scenario scenario) {
        Problem problem = scenario.problem();
        Units units = problem.units();
        ProblemWriter writer = new ProblemWriter(problem);
        JsonStops stops = new JsonStops(units, problem.depots(), problem.fleet());
        JsonObject printed = new JsonObject();
        problem.printedColumns().forEach(printed::put);
        JsonObject json = new JsonObject()
                .put("version", ProblemReader.VERSION)
                .put("name", problem.name())
                .putUnless("", "note", scenario.note())
                .putUnless(true, "metric", units.metric())
                .putIf(units.hasClockTimes(), "date", String.valueOf(units.date()))
                .putUnless(List.of(""), "loads", units.loads())
                .putUnless("", "currency", problem.currency())
                .putUnless(0.0, "margin", problem.margin())
                .putIf(!problem.printedColumns().isEmpty(), "print", printed)
                .putIf(!scenario.tolerances().isEmpty(), "tolerances", tolerances(scenario.tolerances()))
                .put("depots", problem.depots().stream().map(writer::depot).toList())
                .put(
                        "fleet",
                        problem.fleet().stream()
                                .map(new JsonFleet(units, problem.depots())::write)
                                .toList())
                .put(
                        "stops",
                        problem.stops().stream()
                                .map(stop -> stops.write(stop, problem.isGeographic()))
                                .toList())
                .putUnless(
                        List.of(),
                        "shipments",
                        problem.shipments().stream()
                                .map(shipment -> JsonShipments.write(shipment, units))
                                .toList())
                .put("travel", JsonTravel.write(problem.travel()))
                .putUnless(List.of(), "pins", JsonPins.pinsOf(problem.pins()))
                .putUnless(List.of(), "locks", JsonPins.locksOf(problem.pins()))
                .putUnless(
                        List.of(),
                        "baselines",
                        scenario.baselines().stream()
                                .map(ProblemWriter::baseline)
                                .toList());
        problem.progress()
                .ifPresent(progress -> json.put("progress", new ProgressWriter(writer.times).write(progress)));
        return FirstVersion.stamp(json, FirstVersion.PROBLEM, ProblemReader.VERSION);
    }

    static JsonObject tolerances(Map<Resource, Double> tolerances) {
        JsonObject json = new JsonObject();
        // A larger limit holds back no plan either, and the reader would refuse it.
        tolerances.forEach((resource, limit) -> json.put(Keywords.of(resource), Math.min(limit, JsonValue.LARGEST)));
        return json;
    }

    private JsonObject depot(Depot depot) {
        JsonObject json = JsonPlaces.write(depot.place(), problem.isGeographic());
        times.write(depot.hours(), false, json);
        return json;
    }

    private static JsonObject baseline(Baseline baseline) {
        List<JsonObject> routes = new ArrayList<>();
        for (Route route : baseline.plan().routes()) {
            JsonObject json = JsonRoutes.write(route);
            Optional.ofNullable(baseline.statedDurations().get(route.vehicle()))
                    .ifPresent(duration -> json.put("stated_duration", duration));
            routes.add(json);
        }
        return new JsonObject().put("name", baseline.name()).put("routes", routes);
    }
}
