package evenroute.format.sheet.value;

import evenroute.model.internal.Accents;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Compares headings and keywords whatever their letter case, accents, spaces and punctuation. */
public final class LooseText {
    private enum Sign {
        GAP,
        LETTER,
        DIGIT,
        IDEOGRAPH
    }

    private LooseText() {}

    /** The words, in lower case. A number, a hump of camel case and each Chinese character are words of their own. */
    public static List<String> of(String text) {
        String bare = isAscii(text) ? text : Accents.stripMarksAndStyles(text);
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= bare.length(); end++) {
            if (end == bare.length() || parts(bare.charAt(end - 1), bare.charAt(end))) {
                if (signOf(bare.charAt(start)) != Sign.GAP) {
                    add(
                            words,
                            plain(bare.substring(start, end)),
                            start > 0 && Character.isLetter(bare.charAt(start - 1)));
                }
                start = end;
            }
        }
        return words;
    }

    /** Cubic units keep their 3. */
    private static void add(List<String> words, String word, boolean afterLetter) {
        int last = words.size() - 1;
        if (afterLetter
                && word.equals("3")
                && (words.get(last).equals("m") || words.get(last).equals("ft"))) {
            words.set(last, words.get(last) + word);
        } else {
            words.add(word);
        }
    }

    private static boolean parts(char before, char after) {
        return signOf(before) != signOf(after)
                || signOf(before) == Sign.IDEOGRAPH
                || (Character.isLowerCase(before) && Character.isUpperCase(after));
    }

    private static Sign signOf(char sign) {
        if (Character.isLetter(sign)) {
            return Character.isIdeographic(sign) ? Sign.IDEOGRAPH : Sign.LETTER;
        }
        return sign >= '0' && sign <= '9' ? Sign.DIGIT : Sign.GAP;
    }

    /** These letters have no accent to take off, yet are written so in capitals or on another keyboard. */
    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace('ı', 'i')
                .replace('ł', 'l');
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

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    public static Set<String> setOf(String betweenSpaces) {
        return Set.of(betweenSpaces.split(" ", -1));
    }
}
