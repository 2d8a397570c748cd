package evenroute.format.csv;

import evenroute.format.PlainText;
import java.util.regex.Pattern;

/** Keeps users' text from being run as a formula by a spreadsheet, in a way that can be undone. */
final class FormulaGuard {
    /** Text that already starts with apostrophes before such a sign gets one more, so that reading is exact. */
    private static final Pattern FORMULA = Pattern.compile("'*(\\h*[=+\\-@]|[\\t\\r\\n])");

    private FormulaGuard() {}

    static String guarded(String text) {
        String plain = PlainText.of(text);
        return FORMULA.matcher(plain).lookingAt() ? "'" + plain : plain;
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
