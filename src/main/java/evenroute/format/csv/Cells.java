package evenroute.format.csv;

import evenroute.evaluation.Figures;
import java.util.regex.Pattern;

/** Keeps users' text from being run as a formula by a spreadsheet, in a way that can be undone. */
final class Cells {
    /** Text that already starts with apostrophes before such a sign gets one more, so that reading is exact. */
    private static final Pattern FORMULA = Pattern.compile("'*(\\h*[=+\\-@]|[\\t\\r\\n])");

    private Cells() {}

    static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    static String number(double value) {
        return Figures.number(value, 3);
    }

    /** A column's name with its unit, if it has one: {@code leg_km}. */
    static String heading(String name, String unit) {
        return unit.isEmpty() ? name : name + "_" + unit;
    }
}
