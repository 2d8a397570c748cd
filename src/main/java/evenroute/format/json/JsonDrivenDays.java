package evenroute.format.json;

import evenroute.format.Text;
import evenroute.model.Vehicle;
import evenroute.model.internal.Keywords;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.DriverDay;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The "days" of the firm's file. */
final class JsonDrivenDays {
    private static final List<String> DRIVER_KEYS = Stream.concat(
                    Stream.of("driver", "vehicle", "available", "own"), Keywords.all(DayFigure.class).stream())
            .toList();

    private JsonDrivenDays() {}

    static List<DrivenDay> read(List<JsonValue> items) {
        Map<LocalDate, DrivenDay> days = new HashMap<>();
        for (JsonValue json : items) {
            json.allowing(List.of("date", "name", "currency", "drivers"));
            LocalDate date = date(json.get("date"));
            if (days.put(date, new DrivenDay(date, json.text("name"), json.text("currency"), drivers(json))) != null) {
                throw json.error(date + " is recorded twice. Remove one.");
            }
        }
        return List.copyOf(days.values());
    }

    private static LocalDate date(JsonValue json) {
        try {
            // A year of four digits leaves room to count days on either side.
            return LocalDate.parse(json.text().matches("\\d{4}-.*") ? json.text() : "");
        } catch (DateTimeParseException notADate) {
            throw json.mustBe("a date, such as \"2027-03-01\"");
        }
    }

    private static List<DriverDay> drivers(JsonValue day) {
        List<DriverDay> drivers = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (JsonValue json : day.get("drivers").items()) {
            String name = json.allowing(DRIVER_KEYS).get("driver").text();
            if (!names.add(name)) {
                throw json.error(Text.quote(name) + " is in this day twice. Remove one.");
            }
            drivers.add(new DriverDay(
                    name,
                    json.find("vehicle").map(JsonValue::text).orElse(name),
                    json.amount("available", Vehicle.NO_LIMIT),
                    json.find("own").map(JsonValue::flag).orElse(true),
                    Stream.of(DayFigure.values())
                            .collect(Collectors.toMap(
                                    figure -> figure, figure -> json.amount(Keywords.of(figure), 0)))));
        }
        return drivers;
    }

    static JsonObject write(DrivenDay day) {
        return new JsonObject()
                .put("date", day.date().toString())
                .putUnless("", "name", day.name())
                .putUnless("", "currency", day.currency())
                .put(
                        "drivers",
                        day.drivers().stream().map(JsonDrivenDays::write).toList());
    }

    private static JsonObject write(DriverDay driver) {
        JsonObject json = new JsonObject()
                .put("driver", driver.driver())
                .putUnless(driver.driver(), "vehicle", driver.vehicle())
                .putUnless(Vehicle.NO_LIMIT, "available", driver.available())
                .putUnless(true, "own", driver.own());
        driver.figures().forEach((figure, amount) -> json.put(Keywords.of(figure), amount));
        return json;
    }
}
