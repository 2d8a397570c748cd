package evenroute.roads.address;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the names in a feature's tags. */
final class TaggedNames {
    private static final Pattern OTHER_NAME =
            Pattern.compile("name:([a-z]{2,3}|left|right)|(alt|official|short|loc|int)_name");

    /** OpenStreetMap's own limit, which a home-made extract need not keep. */
    private static final int LONGEST = 255;

    private TaggedNames() {}

    /** The usual name first. */
    static List<String> current(Map<String, String> tags) {
        Stream<String> others = tags.keySet().stream()
                .filter(key -> OTHER_NAME.matcher(key).matches())
                .sorted();
        return under(tags, Stream.concat(Stream.of("name"), others));
    }

    static List<String> loose(Map<String, String> tags) {
        return under(tags, Stream.of("ref", "old_name"));
    }

    static String tidy(String value) {
        return value.substring(0, Math.min(value.length(), LONGEST)).strip();
    }

    private static List<String> under(Map<String, String> tags, Stream<String> keys) {
        return keys.flatMap(key -> Stream.of(tags.getOrDefault(key, "").split(";", -1)))
                .map(TaggedNames::tidy)
                .filter(name -> name.codePoints().anyMatch(Character::isLetterOrDigit))
                .distinct()
                .toList();
    }
}
