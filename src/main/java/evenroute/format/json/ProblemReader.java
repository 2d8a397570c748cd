package evenroute.format.json;

import evenroute.format.PlaceSpread;
import evenroute.format.Slips;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.Baseline;
import evenroute.model.Depot;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Units;
import evenroute.model.VehicleType;
import evenroute.model.internal.Keywords;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads our problem file. It is strict: a key that it does not know is an error, never ignored. */
public final class ProblemReader {
    static final int VERSION = 2;

    private static final List<String> KEYS = List.of(
            "version",
            "name",
            "note",
            "metric",
            "date",
            "loads",
            "tolerances",
            "depots",
            "fleet",
            "stops",
            "travel",
            "pins",
            "locks",
            "baselines",
            "shipments",
            "margin",
            "print",
            "currency",
            "progress");

    private final JsonValue root;
    private final Units units;
    private final JsonTimes times;

    private ProblemReader(JsonValue root) {
        this.root = root;
        this.units = units(root);
        this.times = new JsonTimes(units);
    }

    public static boolean recognises(Text text) {
        return JsonInput.recognises(text);
    }

    public static Scenario read(Text text) {
        JsonValue root = JsonInput.parse(text);
        if (root.has("plans")) {
            throw text.error("this is a result file, which holds plans and no problem. Open the problem that it was"
                    + " made from.");
        }
        Scenario scenario = read(root, text.name());
        refuseSlips(root, scenario.problem());
        return scenario;
    }

    /** Saved work is spared this, since whatever was saved must open. */
    private static void refuseSlips(JsonValue root, Problem problem) {
        List<JsonValue> fleet = root.items("fleet");
        for (int i = 0; i < fleet.size(); i++) {
            Optional<String> slip =
                    Slips.breakOutsideShift(problem.fleet().get(i).vehicle(), problem.units());
            if (slip.isPresent()) {
                throw fleet.get(i).get("breaks").refusal(slip.get());
            }
        }
        Optional<JsonValue> fee = root.items("stops").stream()
                .flatMap(stop -> stop.find("fee").stream())
                .findFirst();
        if (fee.isPresent() && !problem.hasCosts()) {
            throw fee.get().refusal(Slips.FEE_WITHOUT_COSTS);
        }
    }

    /** The problem may be part of a larger file. */
    static Scenario read(JsonValue root, String defaultName) {
        root.checkVersion(VERSION);
        ProblemReader reader = new ProblemReader(root.allowing(KEYS));
        Problem problem = reader.problem(root.find("name").map(JsonValue::text).orElse(defaultName));
        Scenario scenario = new Scenario(
                JsonProgress.addTo(JsonPins.addTo(JsonShipments.addTo(problem, root), root), root),
                tolerancesOf(root),
                reader.baselines(),
                root.text("note"),
                doubtsAbout(problem, defaultName));
        FirstVersion.check(root, FirstVersion.PROBLEM);
        return scenario;
    }

    private static List<String> doubtsAbout(Problem problem, String source) {
        PlaceSpread scatter = new PlaceSpread(problem.places(), problem.isGeographic());
        return problem.places().stream()
                .flatMap(place ->
                        scatter.doubtAbout(place).map(doubt -> source + ": \"" + place.id() + "\" " + doubt).stream())
                .toList();
    }

    private static Units units(JsonValue root) {
        boolean metric = root.find("metric").map(JsonValue::flag).orElse(true);
        List<String> loads = root.find("loads").map(JsonValue::texts).orElse(List.of());
        if (!metric && root.has("date")) {
            throw root.get("date").error("clock times need km and minutes. Remove \"date\" or \"metric\".");
        }
        LocalDate date = root.find("date").map(ProblemReader::date).orElse(null);
        return new Units(metric, date, loads.isEmpty() ? List.of("") : loads);
    }

    private static LocalDate date(JsonValue date) {
        try {
            return LocalDate.parse(date.text().strip());
        } catch (DateTimeParseException notADate) {
            throw date.mustBe("a date with the year first, such as \"2027-03-01\"");
        }
    }

    private Problem problem(String name) {
        List<JsonValue> depotValues = root.get("depots").items();
        List<JsonValue> stopValues = root.get("stops").items();
        if (depotValues.isEmpty()) {
            throw root.get("depots").error("\"depots\" is empty. A problem needs a depot.");
        }
        boolean geographic =
                Stream.concat(depotValues.stream(), stopValues.stream()).anyMatch(JsonPlaces::isGeographic);
        Travel travel = JsonTravel.read(root, units, geographic);
        JsonPlaces places = new JsonPlaces(geographic, travel);
        List<Depot> depots = depotValues.stream()
                .map(depot -> new Depot(places.read(depot.allowing(JsonPlaces.keysWith())), times.read(depot)))
                .toList();
        List<VehicleType> fleet = root.get("fleet").items().stream()
                .map(new JsonFleet(units, depots)::read)
                .toList();
        JsonStops reader = new JsonStops(units, depots, fleet);
        List<Stop> stops =
                stopValues.stream().map(stop -> reader.read(stop, places)).toList();
        double margin = root.amount("margin", 0);
        String currency = root.text("currency");
        Map<String, Boolean> printed = new HashMap<>();
        root.find("print")
                .ifPresent(titles -> titles.members().forEach((title, choice) -> printed.put(title, choice.flag())));
        try {
            return new Problem(name, depots, stops, fleet, travel, units)
                    .withMargin(margin)
                    .withPrintedColumns(printed)
                    .withCurrency(currency);
        } catch (IllegalArgumentException | BadInputException clashOrTooMany) {
            throw root.get("fleet").error(String.valueOf(clashOrTooMany.getMessage()));
        }
    }

    static Map<Resource, Double> tolerancesOf(JsonValue owner) {
        Map<Resource, Double> tolerances = new EnumMap<>(Resource.class);
        owner.find("tolerances").ifPresent(limits -> {
            limits.allowing(Keywords.all(Resource.class));
            for (Resource resource : Resource.values()) {
                limits.find(Keywords.of(resource)).ifPresent(limit -> tolerances.put(resource, limit.amount()));
            }
        });
        return tolerances;
    }

    /** A baseline's ids are not checked here: it may be older than its problem, and the judge says what is amiss. */
    private List<Baseline> baselines() {
        return root.items("baselines").stream().map(ProblemReader::baseline).toList();
    }

    private static Baseline baseline(JsonValue baseline) {
        Map<String, Double> stated = new HashMap<>();
        for (JsonValue route :
                baseline.allowing(List.of("name", "routes")).get("routes").items()) {
            route.allowing(JsonRoutes.keysWith("stated_duration"))
                    .find("stated_duration")
                    .ifPresent(duration -> stated.put(route.get("vehicle").text(), duration.amount()));
        }
        return new Baseline(baseline.get("name").text(), JsonRoutes.planOf(baseline), stated);
    }
}
