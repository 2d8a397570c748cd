package evenroute.format.sheet.value;

import evenroute.format.sheet.Option;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.Conventions.TimeNumbers;
import evenroute.format.sheet.value.WrittenSpan.Moment;
import evenroute.model.internal.Keywords;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times of day, with or without a day, as minutes from the midnight that starts the day being planned. */
public final class ClockTimes {
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2})(?:[:.h]([0-5]\\d)(?:[:.]([0-5]\\d)(?:\\.0+)?)?)? ?(?:([ap])\\.?(?: ?m\\.?)?|h|hrs)?");
    private static final Pattern DAY_MARK =
            Pattern.compile("^(\\d{1,3})d +| *\\(?(\\+\\d{1,3}(?= ?d|\\)|$)|(?<= )-\\d{1,3}(?=d)) ?(?:d|days?)?\\)?$");
    private static final Pattern BARE_NUMBER = Pattern.compile("\\d+([.,]\\d+)?");

    /** Some systems write 31.12.9999 for no end. */
    private static final int MOST_DAYS_AWAY = 731;

    private final TimeNumbers numbers;
    private final Dates dates;
    private boolean warnedOfPoints;
    private boolean warnedOfUnit;
    private boolean notedZone;

    public ClockTimes(TimeNumbers numbers, Dates dates) {
        this.numbers = numbers;
        this.dates = dates;
    }

    /** "09:30", "09:30:15" or "01:00 +1d", which reads back as the same time. */
    public static String written(double minutes) {
        long seconds = Math.round(minutes * 60);
        long day = Math.floorDiv(seconds, WrittenSpan.DAY * 60L);
        long ofDay = Math.floorMod(seconds, WrittenSpan.DAY * 60L);
        return twoDigits(ofDay / 3600) + ":" + twoDigits(ofDay / 60 % 60)
                + (ofDay % 60 == 0 ? "" : ":" + twoDigits(ofDay % 60))
                + (day == 0 ? "" : (day > 0 ? " +" : " ") + day + "d");
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }

    /**
     * Reads the whole or a part of a spot's text.
     *
     * @param closing whether it ends something, so that a date alone means the end of that day
     */
    public Moment read(CellRef ref, String part, boolean closing) {
        if (numbers == TimeNumbers.PLAIN) {
            return plain(ref, Cell.of(part));
        }
        Moment moment = onTheClock(ref, part, closing);
        if (!notedZone && TimeText.hasZone(ref.cell())) {
            notedZone = true;
            ref.note(BadValue.quoted(ref.cell())
                    + " names a time zone. It is taken as written, in local time, and so are others like it.");
        }
        if (Math.abs(moment.minutes()) > MOST_DAYS_AWAY * WrittenSpan.DAY) {
            throw new BadValue(
                    ref.cell(), "is over two years from the day to plan. Mend it, or leave it empty for no limit.");
        }
        return moment;
    }

    private Moment onTheClock(CellRef ref, String part, boolean closing) {
        Matcher date = Dates.DATE.matcher(part);
        if (date.lookingAt()) {
            double midnight = (double) WrittenSpan.DAY * dates.daysAhead(date.group(), ref);
            String rest = part.substring(date.end()).replaceFirst("^[t, ]+", "");
            return new Moment(midnight + (rest.isEmpty() ? (closing ? WrittenSpan.DAY : 0) : ofDay(ref, rest)), true);
        }
        Matcher day = DAY_MARK.matcher(part);
        if (day.find()) {
            double days = Amounts.part(day, 1) + Amounts.part(day, 2);
            return new Moment(WrittenSpan.DAY * days + ofDay(ref, day.replaceFirst("")), true);
        }
        double minutes = ofDay(ref, part);
        return new Moment(minutes, minutes > WrittenSpan.DAY);
    }

    private static Moment plain(CellRef ref, Cell part) {
        if (!Numbers.isNumber(part)) {
            throw new BadValue(
                    ref.cell(), "is not a plain number, as this problem's times are. Write it as one, such as 90.");
        }
        return new Moment(Numbers.withoutUnit(part, Numbers.decimal(part)), true);
    }

    private double ofDay(CellRef ref, String text) {
        if (BARE_NUMBER.matcher(text).matches()) {
            return ofNumber(ref, text.replace(',', '.'));
        }
        return switch (text) {
            case "noon", "midday", "12 noon" -> 12 * 60;
            case "midnight" -> 0;
            default -> ofClock(ref, text);
        };
    }

    private static double ofClock(CellRef ref, String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            throw notATime(ref);
        }
        double hour = Amounts.part(clock, 1);
        String half = clock.group(4);
        if (half != null && hour > 12 && (half.equals("a") || hour > 23)) {
            throw notATime(ref);
        }
        double hours = half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
        double minutes = 60 * hours + Amounts.part(clock, 2) + Amounts.part(clock, 3) / 60;
        if (minutes > WrittenSpan.DAY) {
            throw new BadValue(ref.cell(), "is past 24:00. Write it as 17:30, or as 01:30 +1d for the next day.");
        }
        return minutes;
    }

    private double ofNumber(CellRef ref, String text) {
        double number = Double.parseDouble(text);
        if (number > 1e7) {
            throw notATime(ref);
        }
        return switch (numbers) {
            case HOURS -> 60 * number;
            case MINUTES, PLAIN -> number;
            case SECONDS -> number / 60;
            case HHMM -> ofClock(ref, text.matches("\\d{3,4}") ? text.replaceFirst("(\\d\\d)$", ":$1") : text);
            case AUTO -> inTitledUnit(ref, number).orElseGet(() -> ofUnexplainedNumber(ref, text, number));
        };
    }

    /** Under "window_start_min" or "Deadline (s)". */
    private Optional<Double> inTitledUnit(CellRef ref, double number) {
        Translation title = Translation.of(ref.heading());
        if (!title.hasAny("minutes", "seconds") || title.hasAny("hours", "break")) {
            return Optional.empty();
        }
        DurationUnit unit = DurationUnit.in(ref.heading()).orElseThrow();
        if (!warnedOfUnit) {
            warnedOfUnit = true;
            ref.warn(
                    BadValue.quoted(ref.cell()) + " is read as " + written(unit.toMinutes(number)) + ", in "
                            + Keywords.of(unit)
                            + " since midnight, and others like it too. If that is wrong, say what numbers mean as times.",
                    Option.TIME_NUMBERS);
        }
        return Optional.of(unit.toMinutes(number));
    }

    private double ofUnexplainedNumber(CellRef ref, String text, double number) {
        if (number == Math.rint(number) && number <= 24 && !text.matches("00\\d\\d")) {
            return 60 * number;
        }
        if (text.matches("0\\d{3}")) {
            return ofClock(ref, text.substring(0, 2) + ":" + text.substring(2));
        }
        if (number < 24 && text.matches("\\d{1,2}\\.[0-5]\\d")) {
            double minutes = ofClock(ref, text);
            if (!warnedOfPoints) {
                warnedOfPoints = true;
                ref.warn(
                        "\"" + text + "\" is read as " + written(minutes) + ", and others like it too. If they are"
                                + " decimal hours, say what numbers mean as times.",
                        Option.TIME_NUMBERS);
            }
            return minutes;
        }
        throw new BadValue(
                ref.cell(),
                "is a number, not a time. Write it as 17:30, or say what numbers mean as times: hhmm, or hours, minutes"
                        + " or seconds since midnight.",
                Option.TIME_NUMBERS);
    }

    private static BadValue notATime(CellRef ref) {
        return new BadValue(ref.cell(), "is not a time. Write it as 17:30 or 5:30 pm.");
    }
}
