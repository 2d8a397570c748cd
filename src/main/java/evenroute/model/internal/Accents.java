package evenroute.model.internal;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Takes the accents off letters, so that text can be compared however it was typed. */
public final class Accents {
    private static final Pattern ACCENT = Pattern.compile("\\p{Mn}");
    private static final Pattern ANY_MARK = Pattern.compile("\\p{M}");

    private Accents() {}

    /** "Lòria" gives "Loria". Marks that take room of their own, such as most vowels of Indian scripts, stay. */
    public static String strip(String text) {
        return without(ACCENT, Normalizer.Form.NFD, text);
    }

    /** Leaves no mark of any kind. */
    public static String stripAllMarks(String text) {
        return without(ANY_MARK, Normalizer.Form.NFD, text);
    }

    /** Leaves no mark, and writes ligatures and raised or wide characters plainly: "m³" gives "m3". */
    public static String stripMarksAndStyles(String text) {
        return without(ANY_MARK, Normalizer.Form.NFKD, text);
    }

    private static String without(Pattern marks, Normalizer.Form form, String text) {
        return marks.matcher(Normalizer.normalize(text, form)).replaceAll("");
    }
}
