package evenroute.format.sheet.value;

import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.Conventions.DecimalMark;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers with either decimal mark, with thousands set apart, and with a unit or a currency sign. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile(
            "\\p{Sc}? ?(?<sign>[+-]?)(?<digits>[.,]?\\d(?:[\\d.,'’ ]{0,400}\\d)?)(?<power>e[+-]?\\d{1,3})? ?(?:\\p{Sc}|(?<unit>\\p{L}+3?)\\.?)?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,'’ ])\\d{3}(?:\\1\\d{3})*");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private static final int MOST_DIGITS = 15;

    private Numbers() {}

    /** Whether it is just digits, with a minus sign and one mark at most. Nearly all numbers are, and need no pattern. */
    public static boolean isBare(Cell cell) {
        String text = cell.text();
        int first = text.startsWith("-") ? 1 : 0;
        int marks = 0;
        for (int i = first; i < text.length(); i++) {
            char sign = text.charAt(i);
            boolean mark = (sign == '.' || sign == ',') && i > first && i < text.length() - 1;
            if (mark ? ++marks > 1 : (sign < '0' || sign > '9')) {
                return false;
            }
        }
        return text.length() > first && text.length() <= MOST_DIGITS;
    }

    public static boolean isNumber(Cell cell) {
        return isBare(cell) || NUMBER.matcher(cell.folded()).matches();
    }

    /** The "kg" of "12 kg"; empty if there is none. */
    public static String unitOf(Cell cell) {
        if (cell.isEmpty() || isBare(cell)) {
            return "";
        }
        Matcher number = NUMBER.matcher(cell.folded());
        return number.matches() ? Objects.requireNonNullElse(number.group("unit"), "") : "";
    }

    /** The decimal mark that a cell proves its writer to use, if it does. */
    static Optional<DecimalMark> markShownBy(Cell cell) {
        Matcher number = NUMBER.matcher(cell.folded());
        return cell.exact() || !number.matches() || isAmbiguous(number)
                ? Optional.empty()
                : markOf(number.group("digits"));
    }

    private static boolean isAmbiguous(Matcher number) {
        return number.group("power") == null
                && AMBIGUOUS.matcher(number.group("digits")).matches();
    }

    /** The last mark is the decimal one, unless it is repeated and so sets thousands apart. */
    private static Optional<DecimalMark> markOf(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return Optional.empty();
        }
        boolean repeated = digits.indexOf(digits.charAt(last)) < last;
        return Optional.of((digits.charAt(last) == '.') != repeated ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /**
     * The number, whatever unit follows it. Adding 0 turns -0 into 0.
     *
     * @param inDoubt asked for the decimal mark only of a number like 1.234 or 1,234
     */
    static double read(Cell cell, Supplier<DecimalMark> inDoubt) {
        String text = cell.text();
        boolean threeDecimals = text.length() > 4 && !Character.isDigit(text.charAt(text.length() - 4));
        if (isBare(cell) && (cell.exact() || !threeDecimals)) {
            return Double.parseDouble(text.replace(',', '.')) + 0.0;
        }
        Matcher number = NUMBER.matcher(cell.folded());
        if (!number.matches()) {
            throw notANumber(cell);
        }
        String digits = number.group("digits");
        DecimalMark mark = !cell.exact() && isAmbiguous(number)
                ? inDoubt.get()
                : markOf(digits).orElse(DecimalMark.POINT);
        int at = digits.lastIndexOf(mark == DecimalMark.COMMA ? ',' : '.');
        String whole = at < 0 ? digits : digits.substring(0, at);
        String fraction = at < 0 ? "" : digits.substring(at + 1);
        if (!isDigits(fraction) || !(isDigits(whole) || GROUPED.matcher(whole).matches())) {
            throw notANumber(cell);
        }
        double value =
                Double.parseDouble(number.group("sign") + "0" + (isDigits(whole) ? whole : whole.replaceAll("\\D", ""))
                        + "." + fraction + Objects.requireNonNullElse(number.group("power"), ""));
        if (Math.abs(value) > 1e15) {
            throw new BadValue(cell, "is too large. Write a number of at most 15 digits.");
        }
        return value + 0.0;
    }

    /** For a value that is never in the thousands, or that stands alone with a point as the usual mark. */
    public static double decimal(Cell cell) {
        return read(cell, () -> cell.text().contains(",") ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    public static double withoutUnit(Cell cell, double value) {
        if (!unitOf(cell).isEmpty()) {
            throw notANumber(cell);
        }
        return value;
    }

    public static double notNegative(Cell cell, double value) {
        if (value < 0) {
            throw new BadValue(cell, "is below 0. Write a number from 0 up.");
        }
        return value;
    }

    public static int whole(Cell cell, double value) {
        if (withoutUnit(cell, value) != Math.rint(value) || Math.abs(value) > 1_000_000) {
            throw new BadValue(cell, "is not a whole number up to a million. Write one such as 3.");
        }
        return (int) value;
    }

    private static boolean isDigits(String text) {
        return text.chars().allMatch(sign -> sign >= '0' && sign <= '9');
    }

    private static BadValue notANumber(Cell cell) {
        if (cell.text().startsWith("#") || cell.text().startsWith("=")) {
            return new BadValue(
                    cell, "is a formula that gave no number. Mend it in the spreadsheet, or write the number.");
        }
        return new BadValue(cell, "is not a number. Write one such as 12 or 2.5.");
    }
}
