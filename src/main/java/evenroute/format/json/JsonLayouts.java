package evenroute.format.json;

import evenroute.format.field.Field;
import evenroute.format.sheet.remembered.RememberedColumns;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.internal.Keywords;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How each kind of list is read, in the firm's file. The first version spelled the keywords in capitals. */
final class JsonLayouts {
    private JsonLayouts() {}

    static RememberedColumns read(JsonValue json) {
        json.allowing(List.of("titles", "sheet", "encoding", "conventions", "fields"));
        Map<String, Field> fields = new HashMap<>();
        json.find("fields")
                .ifPresent(all ->
                        all.members().forEach((title, field) -> fields.put(title, keyword(field, Field.class))));
        return new RememberedColumns(
                json.get("titles").texts(),
                json.text("sheet"),
                json.text("encoding"),
                json.find("conventions").map(JsonLayouts::conventions).orElse(Conventions.USUAL),
                fields);
    }

    private static Conventions conventions(JsonValue json) {
        json.allowing(List.of(
                "decimal", "distance", "service", "travelTime", "timeNumbers", "windowEnd", "unloading", "dateOrder"));
        Conventions usual = Conventions.USUAL;
        return new Conventions(
                choice(json, "decimal", usual.decimal()),
                choice(json, "distance", usual.distance()),
                choice(json, "service", usual.service()),
                choice(json, "travelTime", usual.travelTime()),
                choice(json, "timeNumbers", usual.timeNumbers()),
                choice(json, "windowEnd", usual.windowEnd()),
                choice(json, "unloading", usual.unloading()),
                choice(json, "dateOrder", usual.dateOrder()));
    }

    private static <E extends Enum<E>> E choice(JsonValue json, String key, E usual) {
        return json.find(key)
                .map(value -> keyword(value, usual.getDeclaringClass()))
                .orElse(usual);
    }

    private static <E extends Enum<E>> E keyword(JsonValue value, Class<E> type) {
        return Keywords.parse(type, value.text().replace('_', '-')).orElseGet(() -> value.keyword(type));
    }

    static JsonObject write(RememberedColumns layout) {
        JsonObject fields = new JsonObject();
        new TreeMap<>(layout.fields()).forEach((title, field) -> fields.put(title, field.heading()));
        Conventions chosen = layout.conventions();
        JsonObject conventions = new JsonObject()
                .put("decimal", Keywords.of(chosen.decimal()))
                .put("distance", Keywords.of(chosen.distance()))
                .put("service", Keywords.of(chosen.service()))
                .put("travelTime", Keywords.of(chosen.travelTime()))
                .put("timeNumbers", Keywords.of(chosen.timeNumbers()))
                .put("windowEnd", Keywords.of(chosen.windowEnd()))
                .put("unloading", Keywords.of(chosen.unloading()))
                .put("dateOrder", Keywords.of(chosen.dateOrder()));
        return new JsonObject()
                .put("titles", layout.titles())
                .putUnless("", "sheet", layout.sheet())
                .putUnless("", "encoding", layout.encoding())
                .putIf(!chosen.equals(Conventions.USUAL), "conventions", conventions)
                .put("fields", fields);
    }
}
