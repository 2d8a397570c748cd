package evenroute.format.json;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Units;
import java.util.List;

/** A demand, a pickup or a capacity: a number, or a list with one for each kind of load. */
final class JsonLoads {
    private JsonLoads() {}

    /** Null stands for {@code unset}. */
    static double[] read(JsonValue owner, String key, Units units, double unset) {
        List<JsonValue> amounts = owner.find(key).map(JsonValue::oneOrMany).orElse(List.of());
        int kinds = units.loads().size();
        if (amounts.size() > kinds) {
            throw owner.get(key)
                    .error("\"" + key + "\" has " + amounts.size() + " amounts, but the file has "
                            + Figures.count(kinds, "kind")
                            + " of load. Name each at the top, as \"loads\": [\"kg\", \"pallets\"].");
        }
        return amounts.stream()
                .mapToDouble(amount -> amount.isNull() ? unset : amount.amount())
                .toArray();
    }

    static void write(List<Double> amounts, String key, Units units, JsonObject owner) {
        List<Double> used = amounts.stream().limit(units.loads().size()).toList();
        if (!used.isEmpty()) {
            owner.put(key, units.loads().size() == 1 && Double.isFinite(used.get(0)) ? used.get(0) : used);
        }
    }
}
