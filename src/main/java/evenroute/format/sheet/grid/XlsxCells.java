package evenroute.format.sheet.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's stored values as text that keeps both what the user saw and every digit. */
final class XlsxCells {
    /** A spreadsheet shows 15 digits; what lies beyond is the noise of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int SECONDS_A_DAY = 24 * 60 * 60;
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_958_465);

    /** Smaller serial numbers are times and durations, not days in 1900. */
    private static final int FIRST_DATE_SERIAL = 367;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern DIGIT_MASK = Pattern.compile("(?:0|-|\\\\[^0]|\"[^\"0]*\")+");
    private static final Pattern FIXED_DECIMALS = Pattern.compile("0\\.0+");

    private enum Look {
        NUMBER,
        DATE,
        TIME
    }

    private final LocalDate dayZero;
    private final Map<String, Look> looks = new HashMap<>();

    private final Map<String, Cell> moments = new HashMap<>();

    XlsxCells(boolean countsFrom1904) {
        dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    Cell shown(org.dhatim.fastexcel.reader.@Nullable Cell stored) {
        if (stored == null) {
            return Cell.EMPTY;
        }
        Object value = stored.getValue();
        if (value instanceof BigDecimal number) {
            String format = Objects.requireNonNullElse(stored.getDataFormatString(), "");
            int formatId = Objects.requireNonNullElse(stored.getDataFormatId(), 0);
            return lookOf(formatId, format) == Look.NUMBER || number.signum() < 0 || number.compareTo(LAST_SERIAL) > 0
                    ? new Cell(shown(number, format), true)
                    : moments.computeIfAbsent(
                            formatId + " " + stored.getRawValue(),
                            unused -> new Cell(moment(number.doubleValue(), lookOf(formatId, format)), true));
        }
        if (value == null && stored.getFormula() != null && stored.getRawValue() == null) {
            return Cell.of("=" + stored.getFormula());
        }
        return Cell.of(value != null ? value.toString() : Objects.requireNonNullElse(stored.getRawValue(), ""));
    }

    private static String shown(BigDecimal number, String format) {
        if (Math.abs(number.scale()) > Double.MAX_EXPONENT) {
            return number.toString();
        }
        BigDecimal plain = (number.scale() > 0 ? number.round(SHOWN_DIGITS) : number).stripTrailingZeros();
        if (plain.scale() <= 0
                && plain.signum() >= 0
                && format.contains("00")
                && DIGIT_MASK.matcher(format).matches()) {
            return masked(plain.toPlainString(), format.replaceAll("[\\\\\"]", ""));
        }
        boolean padded =
                format.startsWith("0.") && FIXED_DECIMALS.matcher(format).matches();
        return (padded ? plain.setScale(Math.max(plain.scale(), format.length() - 2)) : plain).toPlainString();
    }

    /** The ids are those that the XLSX standard reserves for dates and times, East Asian ones included. */
    private Look lookOf(int formatId, String format) {
        if ((formatId >= 18 && formatId <= 22)
                || (formatId >= 45 && formatId <= 47)
                || formatId == 32
                || formatId == 33) {
            return Look.TIME;
        }
        if ((formatId >= 14 && formatId <= 17) || (formatId >= 27 && formatId <= 36)) {
            return Look.DATE;
        }
        return looks.computeIfAbsent(format, unused -> {
            String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
            if (codes.contains("h") || codes.contains("s")) {
                return Look.TIME;
            }
            return codes.contains("d") || codes.contains("y") ? Look.DATE : Look.NUMBER;
        });
    }

    private String moment(double serial, Look look) {
        long seconds = Math.round(serial * SECONDS_A_DAY);
        long days = seconds / SECONDS_A_DAY;
        long ofDay = seconds % SECONDS_A_DAY;
        String clock = LocalTime.ofSecondOfDay(ofDay).toString();
        if (days < FIRST_DATE_SERIAL) {
            return days == 0 ? clock : days + "d " + clock;
        }
        return dayZero.plusDays(days) + (look == Look.DATE && ofDay == 0 ? "" : " " + clock);
    }

    /** Fills a mask such as {@code A-000} from the right, as a spreadsheet does: 7 shows as {@code A-007}. */
    private static String masked(String digits, String mask) {
        StringBuilder shown = new StringBuilder(mask);
        int left = digits.length();
        for (int i = mask.length() - 1; i >= 0 && left > 0; i--) {
            if (mask.charAt(i) == '0') {
                shown.setCharAt(i, digits.charAt(--left));
            }
        }
        return shown.insert(mask.indexOf('0'), digits.substring(0, left)).toString();
    }
}
