package evenroute.format.sheet.remembered;

import evenroute.format.field.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Three-way merges: what changed from the base to mine is done to theirs. Where both changed one thing, mine wins. */
final class Merge {
    private Merge() {}

    static <T> T value(T base, T mine, T theirs) {
        return mine.equals(base) ? theirs : mine;
    }

    static <K, V> Map<K, V> entries(Map<K, V> base, Map<K, V> mine, Map<K, V> theirs) {
        Map<K, V> merged = new LinkedHashMap<>(theirs);
        base.keySet().stream().filter(key -> !mine.containsKey(key)).forEach(merged::remove);
        mine.forEach((key, value) -> {
            if (!value.equals(base.get(key))) {
                merged.put(key, value);
            }
        });
        return merged;
    }

    /** Cell by cell, in the rows that their ids pair. */
    static KeptList rows(KeptList base, KeptList mine, KeptList theirs) {
        if (theirs.equals(base)) {
            return mine;
        }
        Map<String, Map<String, String>> before = byId(base);
        Map<String, Map<String, String>> others = byId(theirs);
        Map<String, Map<String, String>> merged = entries(before, byId(mine), others);
        merged.replaceAll((id, row) -> before.containsKey(id) && others.containsKey(id)
                ? entries(before.getOrDefault(id, row), row, others.getOrDefault(id, row))
                : row);
        return new KeptList(List.copyOf(merged.values()));
    }

    /** A row with no id is known by its place. */
    private static Map<String, Map<String, String>> byId(KeptList list) {
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        list.rows().forEach(row -> rows.put(row.getOrDefault(Field.ID.heading(), "\n" + rows.size()), row));
        return rows;
    }
}
