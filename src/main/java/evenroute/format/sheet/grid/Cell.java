package evenroute.format.sheet.grid;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one cell shows.
 *
 * @param exact whether we wrote the text from a stored value, so that a point in it is surely a decimal point
 */
public record Cell(String text, boolean exact) {
    public static final Cell EMPTY = new Cell("", false);

    /** Letters before Hebrew, which include Latin, Greek and Cyrillic, join only with accents, and those are no letters. */
    private static final char FIRST_COMBINING_SCRIPT = 0x0590;

    private static final Pattern INVISIBLE = Pattern.compile("\\e\\[[\\d;]*m|[\\u200B\\u200E\\u200F\\uFEFF\\u00AD]");
    private static final Pattern GAPS = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    /** The two ways in which a CSV file keeps a spreadsheet from taking text for a number or a formula. */
    private static final Pattern GUARDED = Pattern.compile("=\"([^\"]*)\"|'([=+\\-@].*)");

    /** Text from a file or the keyboard, without what cannot be seen: stray spaces, line breaks and control codes. */
    public static Cell of(String typed) {
        String text = isTidy(typed) ? typed.strip() : cleaned(typed);
        if (text.startsWith("=") || text.startsWith("'")) {
            Matcher guarded = GUARDED.matcher(text);
            if (guarded.matches()) {
                text = Objects.requireNonNullElse(guarded.group(1), guarded.group(2));
            }
        }
        return text.isEmpty() ? EMPTY : new Cell(text, false);
    }

    /** Empty for an infinite number. */
    public static Cell of(double number) {
        return Double.isFinite(number)
                ? new Cell(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString(), true)
                : EMPTY;
    }

    static Cell of(boolean truth) {
        return new Cell(truth ? "TRUE" : "FALSE", false);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** In lower case, with full-width signs and typographic dashes as their plain forms, for the parsers. */
    public String folded() {
        String plain = isPlain(text)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("[\\p{Pd}\\u2212]", "-");
        return plain.toLowerCase(Locale.ROOT);
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Only letters, visible ASCII and single spaces, as nearly every cell is. */
    private static boolean isTidy(String text) {
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            if (sign < ' ' || (sign > '~' && !(sign < FIRST_COMBINING_SCRIPT && Character.isLetter(sign)))) {
                return false;
            }
        }
        return !text.contains("  ");
    }

    private static String cleaned(String text) {
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return Normalizer.normalize(GAPS.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }
}
