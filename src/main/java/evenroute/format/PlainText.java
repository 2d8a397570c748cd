package evenroute.format;

import java.util.regex.Pattern;

/** Makes users' text fit for any file. */
public final class PlainText {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");

    /** Half of a surrogate pair, and the two codes that XML forbids. */
    private static final Pattern NO_CHARACTER = Pattern.compile("[\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private PlainText() {}

    /** Control codes other than tabs and line ends become spaces. */
    public static String of(String text) {
        return NO_CHARACTER.matcher(CONTROL.matcher(text).replaceAll(" ")).replaceAll("\uFFFD");
    }
}
