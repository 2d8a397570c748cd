package evenroute.format.sheet.value;

import evenroute.model.internal.Accents;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Compares headings and keywords whatever their letter case, accents, spaces and punctuation. */
public final class LooseText {
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    /** Cubic units keep their 3; any other digit is a word of its own. */
    private static final Pattern WORD = Pattern.compile("(?:m|ft)3|\\p{L}+|\\d+");

    private LooseText() {}

    public static List<String> of(String text) {
        String bare = Accents.stripMarksAndStyles(text);
        return WORD.matcher(CAMEL_HUMP.matcher(bare).replaceAll(" ").toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** "Time window_From" gives {@code timewindowfrom}. */
    public static String key(String text) {
        return isKey(text) ? text : String.join("", of(text));
    }

    private static boolean isKey(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < 'a' || text.charAt(i) > 'z') {
                return false;
            }
        }
        return true;
    }

    public static Set<String> setOf(String betweenSpaces) {
        return Set.of(betweenSpaces.split(" ", -1));
    }
}
