package evenroute.format.json;

import evenroute.format.Text;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the places of one problem file, which must have ids of their own and one kind of position. */
final class JsonPlaces {
    /** On a stop, says that its position is known to be missing. */
    static final String NO_POSITION = "no_position";

    private static final List<String> KEYS = List.of("id", "name", "address", "x", "y", "lat", "lon", "from", "to");

    private final Map<String, JsonValue> seen = new HashMap<>();
    private final boolean geographic;
    private final Travel travel;

    JsonPlaces(boolean geographic, Travel travel) {
        this.geographic = geographic || (travel instanceof TravelTable table && table.isGeographic());
        this.travel = travel;
    }

    /** The keys of any place, and these. */
    static List<String> keysWith(String... more) {
        return Stream.concat(KEYS.stream(), Stream.of(more)).toList();
    }

    static boolean isGeographic(JsonValue place) {
        return place.has("lat") || place.has("lon");
    }

    Place read(JsonValue value) {
        String id = value.get("id").text();
        if (id.isBlank()) {
            throw value.get("id").mustBe("some letters or digits");
        }
        JsonValue earlier = seen.put(id, value);
        if (earlier != null) {
            throw value.error("the id " + Text.quote(id) + " is already used on line " + earlier.line()
                    + ". Give each stop and depot its own.");
        }
        Place place = new Place(id, value.text("name"), value.text("address"), position(value, id));
        if (!travel.knows(place) && (travel instanceof TravelTable || !value.has(NO_POSITION))) {
            throw value.error(Text.quote(id)
                    + (travel instanceof TravelTable
                            ? " is not among the \"ids\" of the travel tables. Add its row and column."
                            : " has no position. Give it \"lat\" and \"lon\", or \"x\" and \"y\", or give tables"
                                    + " under \"travel\". An address is not enough."));
        }
        return place;
    }

    private @Nullable Position position(JsonValue value, String id) {
        boolean planar = value.has("x") || value.has("y");
        if (planar && geographic) {
            throw value.error(Text.quote(id) + " has x and y, in a file with latitudes and longitudes. Use one kind.");
        }
        if (planar) {
            return new Position(value.get("x").number(), value.get("y").number());
        }
        return isGeographic(value) ? onGlobe(value, id) : null;
    }

    static Position onGlobe(JsonValue value, String id) {
        Position position =
                new Position(value.get("lon").number(), value.get("lat").number());
        if (Math.abs(position.y()) > 90) {
            throw value.get("lat")
                    .mustBe("from -90 to 90. Perhaps \"lat\" and \"lon\" of " + Text.quote(id) + " are swapped");
        }
        if (Math.abs(position.x()) > 180) {
            throw value.get("lon").mustBe("from -180 to 180");
        }
        return position;
    }

    static JsonObject write(Place place, boolean geographic) {
        JsonObject json = new JsonObject()
                .put("id", place.id())
                .putUnless("", "name", place.name())
                .putUnless("", "address", place.address());
        Position position = place.position();
        if (position == null) {
            return json;
        }
        return geographic
                ? json.put("lat", position.y()).put("lon", position.x())
                : json.put("x", position.x()).put("y", position.y());
    }
}
