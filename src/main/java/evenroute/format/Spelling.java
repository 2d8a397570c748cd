package evenroute.format;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The known name that takes the fewest edits to reach, whatever the letter case, if one is near at all. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(candidate -> edits(name, candidate)))
                .filter(best -> edits(name, best) <= Math.max(name.length(), best.length()) / 2);
    }

    /** A sentence that offers the nearest known name, or else lists them all. */
    public static String advice(String name, Collection<String> known) {
        return nearest(name, known)
                .map(best -> "Did you mean \"" + best + "\"?")
                .orElse("Choose from: " + String.join(", ", known) + ".");
    }

    /** Levenshtein's distance. */
    public static int edits(String one, String other) {
        String from = one.toLowerCase(Locale.ROOT);
        String to = other.toLowerCase(Locale.ROOT);
        int[] above = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int[] row = new int[above.length];
            row[0] = i + 1;
            for (int j = 0; j < to.length(); j++) {
                int replacing = above[j] + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                row[j + 1] = Math.min(replacing, 1 + Math.min(row[j], above[j + 1]));
            }
            above = row;
        }
        return above[to.length()];
    }
}
