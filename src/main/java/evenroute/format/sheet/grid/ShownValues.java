package evenroute.format.sheet.grid;

import evenroute.format.sheet.grid.NumberFormat.Look;
import evenroute.format.sheet.grid.NumberFormat.Section;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a workbook's stored numbers as text that keeps both what the user saw and every digit. */
final class ShownValues {
    /** A spreadsheet shows 15 digits; what lies beyond is the noise of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int SECONDS_A_DAY = 24 * 60 * 60;
    private static final int LAST_SERIAL = 2_958_465;

    /** Smaller serial numbers are times and durations, not days in 1900. */
    private static final int FIRST_DATE_SERIAL = 367;

    /** The days on which programs put a time that has none. */
    private static final Set<LocalDate> NO_DAY = Set.of(LocalDate.EPOCH, LocalDate.of(2000, 1, 1));

    private static final Pattern ISO = Pattern.compile(
            "(?<day>\\d{4}-\\d\\d-\\d\\d)?T?(?<time>\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)?\\d*(?:Z|[+-]\\d\\d:?\\d\\d)?");
    private static final int LONGEST_NUMBER = 400;

    private final Predicate<String> isUnit;
    private final Map<String, String> unitsBySuffix = new HashMap<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    /** The predicate knows the words, in lower case, that say what a number measures. */
    ShownValues(Predicate<String> isUnit) {
        this.isUnit = isUnit;
    }

    void countFrom1904() {
        dayZero = LocalDate.of(1904, 1, 1);
    }

    Cell number(double stored, NumberFormat format) {
        return Double.isFinite(stored) ? number(BigDecimal.valueOf(stored), format) : Cell.of("#NUM!");
    }

    /** What is no number stays text. */
    Cell number(String stored, NumberFormat format) {
        try {
            return stored.isBlank() || stored.length() > LONGEST_NUMBER
                    ? Cell.of(stored)
                    : number(new BigDecimal(stored.strip()), format);
        } catch (NumberFormatException text) {
            return Cell.of(stored);
        }
    }

    private Cell number(BigDecimal number, NumberFormat format) {
        if (Math.abs((long) number.scale()) > Double.MAX_EXPONENT) {
            return new Cell(number.toString(), true);
        }
        Section section = format.sectionFor(number);
        if (section.look() != Look.NUMBER) {
            double serial = number.doubleValue();
            if (serial <= LAST_SERIAL && (serial >= 0 || (section.look() == Look.TIME && serial > -1))) {
                return moment(Math.round(serial * SECONDS_A_DAY), section.look());
            }
        }
        return new Cell(digits(number, section), true);
    }

    /** A date, a time, both or a duration, stored as ISO 8601 writes it. Any zone is passed over, as spreadsheets do. */
    Cell isoMoment(String stored, NumberFormat format) {
        Matcher iso = ISO.matcher(stored.strip());
        try {
            if (stored.isBlank() || !iso.matches()) {
                return moment(Duration.parse(stored.strip()).toSeconds(), Look.TIME);
            }
            long seconds = iso.group("time") == null
                    ? 0
                    : Math.round(LocalTime.parse(iso.group("time")).toNanoOfDay() / 1e9);
            long days = iso.group("day") == null ? 0 : serialOf(LocalDate.parse(iso.group("day")));
            Look look = format.sectionFor(BigDecimal.valueOf(days)).look();
            return moment(days * SECONDS_A_DAY + seconds, look == Look.NUMBER ? Look.DATE : look);
        } catch (DateTimeException text) {
            return Cell.of(stored);
        }
    }

    /** A time alone is put on 30 or 31 December 1899, and a longer duration in the days after. */
    private long serialOf(LocalDate day) {
        LocalDate zero = day.getYear() <= 1900 ? LocalDate.of(1899, 12, 31) : dayZero;
        return Math.max(0, ChronoUnit.DAYS.between(zero, day));
    }

    private Cell moment(long seconds, Look look) {
        long days = Math.abs(seconds / SECONDS_A_DAY);
        long ofDay = Math.abs(seconds % SECONDS_A_DAY);
        String clock = LocalTime.ofSecondOfDay(ofDay).toString();
        if (days < FIRST_DATE_SERIAL) {
            return new Cell((seconds < 0 ? "-" : "") + (days == 0 ? clock : days + "d " + clock), true);
        }
        LocalDate day = dayZero.plusDays(days);
        if (look == Look.TIME && NO_DAY.contains(day)) {
            return new Cell(clock, true);
        }
        return new Cell(look == Look.DATE && ofDay == 0 ? day.toString() : day + " " + clock, true);
    }

    private String digits(BigDecimal number, Section section) {
        BigDecimal plain = (number.scale() > 0 ? number.round(SHOWN_DIGITS) : number).stripTrailingZeros();
        String unit = section.suffix().isEmpty() ? "" : unitsBySuffix.computeIfAbsent(section.suffix(), this::unitIn);
        if (!unit.isEmpty()) {
            return plain.movePointLeft(3 * section.thousands())
                            .stripTrailingZeros()
                            .toPlainString() + " " + unit;
        }
        if (plain.scale() <= 0 && plain.signum() >= 0 && !section.mask().isEmpty()) {
            return masked(plain.toPlainString(), section.mask());
        }
        return (section.decimals() > 0 && section.decimals() > plain.scale()
                        ? plain.setScale(section.decimals())
                        : plain)
                .toPlainString();
    }

    /** The S of 33.9 S is no second. */
    private String unitIn(String suffix) {
        String word = Cell.of(suffix).folded().replaceAll("^[(\\[]|[.)\\]]$", "");
        return !suffix.equals("S") && isUnit.test(word) ? word : "";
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
        return shown.insert(mask.indexOf('0'), digits.substring(0, left))
                .toString()
                .strip();
    }
}
