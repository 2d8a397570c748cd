package evenroute.format.json;

import evenroute.format.Text;
import evenroute.model.BadInputException;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that version 1 of the problem file and of saved work can say. It never changes, so whatever is added to a writer
 * makes its files version 2, and a day that needs nothing new still opens in an Evenroute that knows only version 1.
 */
final class FirstVersion {
    static final String PROBLEM = "problem";
    static final String WORK = "work";

    /** The keys of each object, by the key that holds it. */
    private static final Map<String, Set<String>> KEYS = table("""
            work: format version problem warnings settings runs shortlist edited shown
            problem: version name note metric date loads tolerances depots fleet stops travel pins locks baselines
            tolerances: duration distance load stops load-share shift-share
            depots: id name address x y lat lon from to
            stops: id name address x y lat lon from to demand service skills priority details
            fleet: id count capacity depot end returns from to max_duration max_distance skills \
            cost_per_distance cost_per_hour cost_per_vehicle
            travel: speed pace rounding ids distances times roads
            roads: map fingerprint credit vehicle slowdown places addresses stretches
            places: id lat lon stretch along stranded
            addresses: id asked found lat lon certainty doubt
            stretches: from to forward backward shape
            pins: stop vehicle
            locks: vehicle stops whole
            baselines: name routes
            routes: vehicle stops stated_duration
            settings: method parameters objectives balance balance_measure tolerances use_all extra_vehicles \
            allow_detours anchor time_limit seed
            anchor: routes
            runs: number finished seconds iterations settings plans convergence phases
            plans: routes
            phases: name routes
            shortlist: name routes
            edited: name routes
            shown: run plan
            plan: from name routes
            """);

    /** The words that a key may have as its value. */
    private static final Map<String, Set<String>> WORDS = table("""
            objectives: distance vehicles balance
            balance: duration distance load stops load-share shift-share
            balance_measure: gap relative-gap largest
            """);

    /** Their keys are the user's, or a method's. */
    private static final Set<String> FREE = Set.of("details", "parameters");

    private FirstVersion() {}

    private static Map<String, Set<String>> table(String lines) {
        return lines.lines()
                .map(line -> line.split(": ", -1))
                .collect(Collectors.toMap(parts -> parts[0], parts -> Set.of(parts[1].split(" ", -1))));
    }

    /** Sets the file's "version" to the lowest that can say what it holds. */
    static JsonObject stamp(JsonObject file, String kind, int newest) {
        return file.put("version", canSay(kind, file) ? 1 : newest);
    }

    private static boolean canSay(String key, Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().allMatch(item -> canSay(key, item));
        }
        if (value instanceof JsonObject object && !FREE.contains(key)) {
            return object.members().entrySet().stream()
                    .allMatch(member -> hasKey(key, member.getKey())
                            && member.getValue().stream().allMatch(inner -> canSay(member.getKey(), inner)));
        }
        return !WORDS.containsKey(key) || WORDS.get(key).contains(value.toString());
    }

    /** Refuses a file that says it is version 1 and is not. It has been read already, so its keys are known ones. */
    static void check(JsonValue file, String kind) {
        if (file.get("version").whole() == 1) {
            checkAllOf(kind, file);
        }
    }

    private static void checkAllOf(String key, JsonValue value) {
        for (JsonValue item : value.oneOrMany()) {
            if (item.isObject() && !FREE.contains(key)) {
                item.members().forEach((inner, member) -> {
                    if (!hasKey(key, inner)) {
                        throw tooNew(member, inner);
                    }
                    checkAllOf(inner, member);
                });
            } else if (WORDS.containsKey(key)
                    && !WORDS.get(key).contains(item.text().strip().toLowerCase(Locale.ROOT))) {
                throw tooNew(item, item.text());
            }
        }
    }

    private static boolean hasKey(String holder, String key) {
        return KEYS.getOrDefault(holder, Set.of()).contains(key);
    }

    private static BadInputException tooNew(JsonValue place, String word) {
        return place.error(Text.quote(word) + " needs version 2 of the format, and the file says that it is version 1."
                + " Write \"version\": 2 at its top.");
    }
}
