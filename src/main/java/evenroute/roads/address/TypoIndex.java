package evenroute.roads.address;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the known words that are one slip from a word: a letter added, dropped, changed, or swapped with the next. */
final class TypoIndex {
    private static final int SHORTEST = 4;

    /** Two words that are one slip apart are the same once at most one letter is dropped from each. */
    private final Map<String, List<String>> byRemnant = new HashMap<>();

    TypoIndex(Set<String> known) {
        for (String word : known) {
            remnantsOf(word)
                    .forEach(remnant -> byRemnant.merge(
                            remnant,
                            List.of(word),
                            (some, more) ->
                                    Stream.concat(some.stream(), more.stream()).toList()));
        }
    }

    Stream<String> near(String word) {
        return remnantsOf(word)
                .flatMap(remnant -> byRemnant.getOrDefault(remnant, List.of()).stream())
                .filter(known -> areNear(known, word));
    }

    private static Stream<String> remnantsOf(String word) {
        return Stream.concat(
                Stream.of(word),
                IntStream.range(0, word.length() < SHORTEST ? 0 : word.length())
                        .mapToObj(at -> word.substring(0, at) + word.substring(at + 1)));
    }

    /** Short words and numbers are never near: one slip makes another of them. */
    static boolean areNear(String one, String other) {
        if (one.length() < other.length()) {
            return areNear(other, one);
        }
        if (one.length() < SHORTEST || one.length() > other.length() + 1 || !Character.isLetter(one.charAt(0))) {
            return false;
        }
        int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        if (at < 0) {
            return false;
        }
        if (one.length() > other.length()) {
            return one.endsWith(other.substring(at));
        }
        return one.endsWith(other.substring(at + 1))
                || (one.charAt(at) == other.charAt(at + 1)
                        && one.charAt(at + 1) == other.charAt(at)
                        && one.endsWith(other.substring(at + 2)));
    }
}
