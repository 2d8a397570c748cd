package evenroute.format.json;

import evenroute.format.Text;
import evenroute.model.Position;
import evenroute.model.RoadVehicle;
import evenroute.model.TravelTable;
import evenroute.model.internal.AddressMatch;
import evenroute.model.internal.AddressMatch.Certainty;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.Polyline;
import evenroute.model.internal.RoadKind;
import evenroute.model.internal.RoadPaths;
import evenroute.model.internal.RoadPaths.Kerb;
import evenroute.model.internal.RoadPaths.Stretch;
import evenroute.model.internal.RoadPaths.Turn;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.Roads;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The "roads" of a problem's travel: the map that its tables were measured on, and the shapes of its legs. */
final class JsonRoads {
    private static final List<String> KEYS = List.of(
            "map",
            "fingerprint",
            "credit",
            "vehicle",
            "slowdown",
            "kinds",
            "places",
            "addresses",
            "stretches",
            "turns",
            "others");
    private static final List<String> KIND_KEYS = List.of("vehicle", "height", "weight");
    private static final List<String> TURN_KEYS = List.of("from", "junction", "to", "cost");
    private static final List<String> PLACE_KEYS = List.of("id", "lat", "lon", "stretch", "along", "stranded");
    private static final List<String> ADDRESS_KEYS =
            List.of("id", "asked", "found", "lat", "lon", "certainty", "doubt");
    private static final List<String> STRETCH_KEYS = List.of("road", "from", "to", "forward", "backward", "shape");

    private JsonRoads() {}

    static Roads read(JsonValue roads) {
        roads.allowing(KEYS);
        Map<String, Position> measuredAt = new HashMap<>();
        Map<String, String> stranded = new HashMap<>();
        Map<String, Kerb> kerbs = new HashMap<>();
        for (JsonValue place : roads.items("places")) {
            String id = place.allowing(PLACE_KEYS).get("id").text();
            if (measuredAt.put(id, JsonPlaces.onGlobe(place, id)) != null) {
                throw place.error("the roads list " + Text.quote(id) + " twice. Remove one.");
            }
            if (place.has("stranded")) {
                stranded.put(id, place.text("stranded"));
            } else {
                kerbs.put(
                        id,
                        checked(
                                place,
                                () -> new Kerb(
                                        place.get("stretch").count(),
                                        place.get("along").number())));
            }
        }
        Map<String, AddressMatch> addresses = new HashMap<>();
        roads.items("addresses")
                .forEach(match -> addresses.put(match.get("id").text(), address(match.allowing(ADDRESS_KEYS))));
        List<Stretch> stretches =
                roads.items("stretches").stream().map(JsonRoads::stretch).toList();
        RoadPaths paths = checked(roads, () -> new RoadPaths(stretches, turns(roads), kerbs));
        RoadSetup setup = checked(roads, () -> setup(roads));
        List<RoadKind> kinds = roads.has("kinds")
                ? roads.items("kinds").stream().map(JsonRoads::kind).toList()
                : List.of(setup.usualKind());
        List<TravelTable> others =
                roads.items("others").stream().map(JsonTravel::ofAnotherKind).toList();
        return checked(roads, () -> new Roads(setup, measuredAt, stranded, paths, addresses, kinds, others));
    }

    private static RoadKind kind(JsonValue kind) {
        return new RoadKind(
                kind.allowing(KIND_KEYS).get("vehicle").keyword(RoadVehicle.class),
                kind.get("height").amount(),
                kind.get("weight").amount());
    }

    private static Map<Turn, Double> turns(JsonValue roads) {
        Map<Turn, Double> turns = new LinkedHashMap<>();
        for (JsonValue turn : roads.items("turns")) {
            turn.allowing(TURN_KEYS);
            turns.put(
                    new Turn(
                            turn.get("from").count(),
                            turn.get("junction").count(),
                            turn.get("to").count()),
                    turn.amount("cost", Double.POSITIVE_INFINITY));
        }
        return turns;
    }

    private static RoadSetup setup(JsonValue roads) {
        return new RoadSetup(
                roads.get("map").text(),
                roads.get("fingerprint").text(),
                roads.get("vehicle").keyword(RoadVehicle.class),
                roads.amount("slowdown", 1));
    }

    private static AddressMatch address(JsonValue match) {
        Certainty certainty = match.get("certainty").keyword(Certainty.class);
        return new AddressMatch(
                match.get("asked").text(),
                match.text("found"),
                certainty == Certainty.NOT_FOUND
                        ? Optional.empty()
                        : Optional.of(JsonPlaces.onGlobe(match, match.text("id"))),
                certainty,
                match.text("doubt"));
    }

    private static Stretch stretch(JsonValue stretch) {
        stretch.allowing(STRETCH_KEYS);
        return checked(
                stretch,
                () -> new Stretch(
                        stretch.find("road").map(JsonValue::count).orElse(Stretch.UNNUMBERED),
                        stretch.get("from").count(),
                        stretch.get("to").count(),
                        stretch.amount("forward", Double.POSITIVE_INFINITY),
                        stretch.amount("backward", Double.POSITIVE_INFINITY),
                        new Polyline(stretch.get("shape").text())));
    }

    /** Puts the line on whatever the model refuses. */
    static <T> T checked(JsonValue where, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException broken) {
            throw where.error(
                    broken.getMessage() + " Open an earlier copy, or remove \"travel\" and choose the roads again.");
        }
    }

    static JsonObject write(Roads roads, List<String> ids) {
        RoadSetup setup = roads.setup();
        return new JsonObject()
                .put("map", setup.map())
                .put("fingerprint", setup.fingerprint())
                .put("credit", RoadSetup.CREDIT)
                .put("vehicle", Keywords.of(setup.profile()))
                .put("slowdown", setup.slowdown())
                .putIf(
                        !roads.kinds().equals(List.of(setup.usualKind())),
                        "kinds",
                        roads.kinds().stream().map(JsonRoads::kind).toList())
                .put("places", ids.stream().map(id -> place(id, roads)).toList())
                .putUnless(
                        List.of(),
                        "addresses",
                        roads.addresses().entrySet().stream()
                                .map(match -> address(match.getKey(), match.getValue()))
                                .toList())
                .put(
                        "stretches",
                        roads.paths().stretches().stream()
                                .map(JsonRoads::stretch)
                                .toList())
                .putUnless(
                        List.of(),
                        "turns",
                        roads.paths().turns().entrySet().stream()
                                .map(turn -> turn(turn.getKey(), turn.getValue()))
                                .toList())
                .putUnless(
                        List.of(),
                        "others",
                        roads.others().stream().map(JsonTravel::write).toList());
    }

    private static JsonObject kind(RoadKind kind) {
        return new JsonObject()
                .put("vehicle", Keywords.of(kind.type()))
                .put("height", kind.height())
                .put("weight", kind.weight());
    }

    private static JsonObject turn(Turn turn, double cost) {
        return new JsonObject()
                .put("from", turn.from())
                .put("junction", turn.junction())
                .put("to", turn.to())
                .put("cost", cost);
    }

    private static JsonObject place(String id, Roads roads) {
        Position position = Objects.requireNonNull(roads.measuredAt().get(id));
        JsonObject json =
                new JsonObject().put("id", id).put("lat", position.y()).put("lon", position.x());
        Kerb kerb = roads.paths().kerbs().get(id);
        return kerb == null
                ? json.put("stranded", roads.stranded().getOrDefault(id, ""))
                : json.put("stretch", kerb.stretch()).put("along", kerb.along());
    }

    private static JsonObject address(String id, AddressMatch match) {
        JsonObject json = new JsonObject().put("id", id).put("asked", match.asked());
        return match.position()
                .map(at -> json.put("found", match.found()).put("lat", at.y()).put("lon", at.x()))
                .orElse(json)
                .put("certainty", Keywords.of(match.certainty()))
                .putUnless("", "doubt", match.doubt());
    }

    private static JsonObject stretch(Stretch stretch) {
        return new JsonObject()
                .putUnless(Stretch.UNNUMBERED, "road", stretch.road())
                .put("from", stretch.from())
                .put("to", stretch.to())
                .put("forward", stretch.forward())
                .put("backward", stretch.backward())
                .put("shape", stretch.shape().encoded());
    }
}
