package evenroute.format.json;

import evenroute.model.Position;
import evenroute.model.Units;
import evenroute.model.Window;
import evenroute.workspace.firm.Customer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The "customers" of the firm's file. */
final class JsonCustomers {
    private static final List<String> FACTS = List.of("lat", "lon", "x", "y", "windows");
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("number", "name", "address", "service", "corrected", "notes", "planar"), FACTS.stream())
            .toList();
    private static final JsonTimes CLOCK = new JsonTimes(Units.clockTimesOn(LocalDate.EPOCH));

    private JsonCustomers() {}

    static Customer read(JsonValue json) {
        json.allowing(KEYS);
        Optional<JsonValue> corrected = json.find("corrected").map(value -> value.allowing(FACTS));
        boolean geographic = !json.find("planar").map(JsonValue::flag).orElse(false)
                && Stream.concat(Stream.of(json), corrected.stream())
                        .noneMatch(facts -> facts.has("x") || facts.has("y"));
        Customer customer = new Customer(
                json.text("number"),
                json.text("name"),
                json.text("address"),
                geographic,
                json.amount("service", 0),
                facts(json, geographic),
                corrected.map(value -> facts(value, geographic)).orElse(Customer.Facts.NONE),
                json.text("notes"));
        if (customer.label().isEmpty()) {
            throw json.error("this customer has no \"name\", \"number\", \"address\" or position. Give it one.");
        }
        return customer;
    }

    private static Customer.Facts facts(JsonValue json, boolean geographic) {
        Optional<Position> position = Optional.empty();
        if (JsonPlaces.isGeographic(json)) {
            if (!geographic) {
                throw json.error("this customer has both x and y, and a latitude and longitude. Use one kind.");
            }
            position = Optional.of(JsonPlaces.onGlobe(json, "this customer"));
        } else if (json.has("x") || json.has("y")) {
            position = Optional.of(
                    new Position(json.get("x").number(), json.get("y").number()));
        }
        List<Window> hours = json.items("windows").stream()
                .map(window -> CLOCK.read(window.allowing(List.of("from", "to"))))
                .toList();
        return new Customer.Facts(position, hours);
    }

    static JsonObject write(Customer customer) {
        JsonObject json = new JsonObject()
                .putUnless("", "number", customer.number())
                .putUnless("", "name", customer.name())
                .putUnless("", "address", customer.address())
                .putIf(!customer.geographic() && customer.position().isEmpty(), "planar", true);
        return write(customer.listed(), customer.geographic(), json)
                .putUnless(0.0, "service", customer.service())
                .putIf(
                        !customer.corrected().equals(Customer.Facts.NONE),
                        "corrected",
                        write(customer.corrected(), customer.geographic(), new JsonObject()))
                .putUnless("", "notes", customer.notes());
    }

    private static JsonObject write(Customer.Facts facts, boolean geographic, JsonObject json) {
        facts.position()
                .ifPresent(at -> json.put(geographic ? "lat" : "x", geographic ? at.y() : at.x())
                        .put(geographic ? "lon" : "y", geographic ? at.x() : at.y()));
        List<JsonObject> windows = new ArrayList<>();
        for (Window window : facts.hours()) {
            JsonObject span = new JsonObject();
            CLOCK.write(window, false, span);
            windows.add(span);
        }
        return json.putUnless(List.of(), "windows", windows);
    }
}
