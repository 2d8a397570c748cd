package evenroute.format.json;

import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.remembered.ImportSettings;
import evenroute.format.sheet.remembered.KeptList;
import evenroute.model.internal.Keywords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The "depots", "fleet" and "import" of the firm's file. */
final class JsonImportSettings {
    private JsonImportSettings() {}

    static ImportSettings read(JsonValue root) {
        KeptList depots = list(root.items("depots"), ListKind.DEPOTS);
        KeptList fleet = list(root.items("fleet"), ListKind.VEHICLES);
        return root.find("import")
                .map(json -> json.allowing(
                        List.of("answers", "capacities", "fleet_listed", "distances", "times", "layouts")))
                .map(json -> settings(
                        json, json.find("fleet_listed").map(JsonValue::flag).orElse(true), depots, fleet))
                .orElse(new ImportSettings(
                        Map.of(), Map.of(), !fleet.rows().isEmpty(), depots, fleet, "", "", List.of()));
    }

    static ImportSettings readFirstVersion(JsonValue json) {
        return settings(
                json,
                json.get("vehiclesListed").flag(),
                table(json.get("depots"), ListKind.DEPOTS),
                table(json.get("vehicles"), ListKind.VEHICLES));
    }

    private static ImportSettings settings(JsonValue json, boolean listed, KeptList depots, KeptList fleet) {
        Map<Option, String> answers = new HashMap<>();
        json.find("answers")
                .ifPresent(all -> all.members()
                        .forEach((key, text) -> answers.put(
                                Keywords.parse(Option.class, key.replace('_', '-'))
                                        .orElseThrow(() -> text.error(Text.quote(key) + " is not a key of \"answers\". "
                                                + Spelling.advice(key, Keywords.all(Option.class)))),
                                text.text())));
        return new ImportSettings(
                answers,
                json.find("capacities").map(JsonImportSettings::texts).orElse(Map.of()),
                listed,
                depots,
                fleet,
                json.text("distances"),
                json.text("times"),
                json.items("layouts").stream().map(JsonLayouts::read).toList());
    }

    private static KeptList list(List<JsonValue> rows, ListKind kind) {
        rows.forEach(row -> row.members().forEach((title, cell) -> checkTitle(title, cell, kind)));
        return new KeptList(rows.stream().map(JsonImportSettings::texts).toList());
    }

    /** The first version gave the titles once, and each row as a list. */
    private static KeptList table(JsonValue json, ListKind kind) {
        List<String> titles = json.get("titles").texts();
        titles.forEach(title -> checkTitle(title, json, kind));
        List<Map<String, String>> rows = new ArrayList<>();
        for (JsonValue row : json.items("rows")) {
            List<String> cells = row.texts();
            if (cells.size() != titles.size()) {
                throw row.mustBe("a list with a cell for each title");
            }
            Map<String, String> byTitle = new LinkedHashMap<>();
            IntStream.range(0, cells.size()).forEach(i -> byTitle.put(titles.get(i), cells.get(i)));
            rows.add(byTitle);
        }
        return new KeptList(rows);
    }

    private static void checkTitle(String title, JsonValue where, ListKind kind) {
        if (KeptList.meaningOf(title, kind).isEmpty()) {
            List<String> known = kind.fields().stream()
                    .filter(field -> field.helpIn(kind).isPresent())
                    .map(Field::heading)
                    .toList();
            throw where.error(Text.quote(title) + " is not a column of " + Keywords.of(kind) + ". "
                    + Spelling.advice(title, known));
        }
    }

    private static Map<String, String> texts(JsonValue object) {
        Map<String, String> texts = new LinkedHashMap<>();
        object.members().forEach((key, value) -> texts.put(key, value.isNull() ? "" : value.text()));
        return texts;
    }

    static void write(ImportSettings settings, JsonObject root) {
        JsonObject answers = new JsonObject();
        new TreeMap<>(settings.answers()).forEach((option, text) -> answers.put(Keywords.of(option), text));
        root.put(
                        "depots",
                        settings.depots().rows().stream()
                                .map(JsonImportSettings::objectOf)
                                .toList())
                .put(
                        "fleet",
                        settings.vehicles().rows().stream()
                                .map(JsonImportSettings::objectOf)
                                .toList())
                .put(
                        "import",
                        new JsonObject()
                                .put("fleet_listed", settings.vehiclesListed())
                                .put("answers", answers)
                                .putIf(
                                        !settings.capacities().isEmpty(),
                                        "capacities",
                                        objectOf(new TreeMap<>(settings.capacities())))
                                .putUnless("", "distances", settings.distances())
                                .putUnless("", "times", settings.times())
                                .put(
                                        "layouts",
                                        settings.layouts().stream()
                                                .map(JsonLayouts::write)
                                                .toList()));
    }

    private static JsonObject objectOf(Map<String, String> texts) {
        JsonObject json = new JsonObject();
        texts.forEach(json::put);
        return json;
    }
}
