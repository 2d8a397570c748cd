package evenroute.format.sheet.value;

import evenroute.format.sheet.grid.Cell;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads durations as minutes and distances as km, from cells that may name their own unit. */
public final class Amounts {
    private static final Pattern STOPWATCH = Pattern.compile("(?:(\\d{1,3})d )?(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(\\d{1,3}) ?(\\p{L}+)\\.? ?(\\d{1,2}) ?(\\p{L}*)\\.?");

    private static final int HOURS_A_DAY = 24;

    private Amounts() {}

    public static double minutes(CellRef ref, DurationUnit usual, DecimalMarks marks) {
        Cell cell = ref.cell();
        if (Numbers.isNumber(cell)) {
            String unit = Numbers.unitOf(cell);
            DurationUnit written =
                    unit.isEmpty() ? usual : DurationUnit.named(unit).orElseThrow(() -> notADuration(cell));
            return written.toMinutes(Numbers.notNegative(cell, marks.number(ref)));
        }
        Matcher watch = STOPWATCH.matcher(cell.folded());
        if (watch.matches()) {
            return 24 * 60 * part(watch, 1) + 60 * part(watch, 2) + part(watch, 3) + part(watch, 4) / 60;
        }
        Matcher words = HOURS_AND_MINUTES.matcher(cell.folded());
        if (words.matches()
                && DurationUnit.named(words.group(2)).equals(Optional.of(DurationUnit.HOURS))
                && (words.group(4).isEmpty()
                        || DurationUnit.named(words.group(4)).equals(Optional.of(DurationUnit.MINUTES)))) {
            return 60 * part(words, 1) + part(words, 3);
        }
        throw notADuration(cell);
    }

    /** As {@link #minutes}, for a good part of a day: where nothing names a unit, a bare 8 can only be hours. */
    public static double workingTime(CellRef ref, Optional<DurationUnit> titled, DecimalMarks marks) {
        double minutes = minutes(ref, titled.orElse(DurationUnit.MINUTES), marks);
        boolean bare = titled.isEmpty() && Numbers.isBare(ref.cell());
        if (bare && minutes > 0 && minutes <= HOURS_A_DAY) {
            ref.note(BadValue.quoted(ref.cell()) + " is read as hours. For minutes, write " + ref.text() + " min.");
            return DurationUnit.HOURS.toMinutes(minutes);
        }
        return minutes;
    }

    public static double km(CellRef ref, DistanceUnit usual, DecimalMarks marks) {
        double number = marks.number(ref);
        String unit = Numbers.unitOf(ref.cell());
        DistanceUnit written = unit.isEmpty()
                ? usual
                : DistanceUnit.named(unit)
                        .orElseThrow(() ->
                                new BadValue(ref.cell(), "is not a distance. Write it as 12.5, 12.5 km or 8 miles."));
        return written.toKm(number);
    }

    public static boolean isNoLimit(Cell cell) {
        return cell.text().equals("-") || cell.text().equals("∞") || Vocabulary.says(cell, "no limit");
    }

    /** 0 for a group that did not take part. */
    public static double part(Matcher matcher, int group) {
        String digits = matcher.group(group);
        return digits == null ? 0 : Double.parseDouble(digits);
    }

    private static BadValue notADuration(Cell cell) {
        return new BadValue(cell, "is not a duration. Write it as 10, 10 min, 1.5 h or 0:10.");
    }
}
