package evenroute.format.sheet.value;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.grid.Cell;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the day being planned, and whether a list writes 1 February as 01/02 or as 02/01. */
public final class Dates {
    public static final Pattern DATE = Pattern.compile(
            "(?<![\\d.:])(?:\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2\\d{4}|\\d\\d?/\\d\\d?/\\d\\d)(?!\\d)");

    /** A list is for a day near today, so a reading this close settles a doubt. */
    private static final int NEAR_DAYS = 7;

    private final boolean dayFirst;
    private final LocalDate day;
    private final boolean settled;
    private boolean warned;

    private Dates(boolean dayFirst, LocalDate day, boolean settled) {
        this.dayFirst = dayFirst;
        this.day = day;
        this.settled = settled;
    }

    /**
     * The day is the one given; or else the first that the cells name; or else today.
     *
     * @param decimalCommas whether the lists have them, which no country that puts the month first does
     */
    public static Dates of(
            Stream<CellRef> cells, BooleanSupplier decimalCommas, Optional<LocalDate> given, LocalDate today) {
        Map<String, CellRef> written = new LinkedHashMap<>();
        cells.forEach(ref -> datesIn(ref.cell()).forEach(date -> written.putIfAbsent(date, ref)));
        List<LocalDate> dayFirst = all(written.keySet(), true);
        List<LocalDate> monthFirst = all(written.keySet(), false);
        if (dayFirst.equals(monthFirst) || dayFirst.size() != monthFirst.size()) {
            boolean order = dayFirst.size() >= monthFirst.size();
            return new Dates(
                    order,
                    given.or(() -> (order ? dayFirst : monthFirst).stream().findFirst())
                            .orElse(today),
                    true);
        }
        var doubtful = written.entrySet().stream()
                .filter(date -> !parse(date.getKey(), true).equals(parse(date.getKey(), false)))
                .findFirst()
                .orElseThrow();
        LocalDate near = given.orElse(today);
        boolean order = daysBetween(near, dayFirst) <= daysBetween(near, monthFirst);
        List<LocalDate> dates = order ? dayFirst : monthFirst;
        boolean settled = given.isPresent() || daysBetween(near, dates) <= NEAR_DAYS;
        String doubt = "\"" + doubtful.getKey() + "\" could be "
                + parse(doubtful.getKey(), true).map(String::valueOf).orElse("") + " or "
                + parse(doubtful.getKey(), false).map(String::valueOf).orElse("") + ". ";
        if (!settled && decimalCommas.getAsBoolean()) {
            doubtful.getValue()
                    .warn(
                            doubt
                                    + "The day is taken to come first, as it does where numbers have decimal commas. If that is wrong, give the date.",
                            Option.DATE);
            return new Dates(true, dayFirst.get(0), true);
        }
        if (!settled) {
            doubtful.getValue().error(doubt + "Give the date of the day to plan.", Option.DATE);
        } else if (given.isEmpty()) {
            doubtful.getValue()
                    .warn(doubt + "The one nearer today is taken. If that is wrong, give the date.", Option.DATE);
        }
        return new Dates(order, given.orElse(dates.get(0)), settled);
    }

    /** A date as a setting, where nothing can settle a doubt. */
    public static LocalDate given(Cell cell) {
        List<LocalDate> readings = DATE.matcher(cell.folded()).matches()
                ? Stream.of(true, false)
                        .flatMap(order -> parse(cell.folded(), order).stream())
                        .distinct()
                        .toList()
                : List.of();
        if (readings.size() != 1) {
            throw new BadValue(
                    cell,
                    (readings.isEmpty()
                                    ? "is not a date."
                                    : "could be " + readings.get(0) + " or " + readings.get(1) + ".")
                            + " Write it as year-month-day, such as 2027-03-01.");
        }
        return readings.get(0);
    }

    public LocalDate day() {
        return day;
    }

    /** How many days after the day being planned a window's date is. */
    long daysAhead(String text, CellRef ref) {
        LocalDate date = parse(text, dayFirst)
                .orElseThrow(() -> new BadValue(ref.cell(), "has no valid date. Write it as 2027-03-01 09:30."));
        long days = ChronoUnit.DAYS.between(day, date);
        if (days < 0 && settled) {
            throw new BadValue(
                    ref.cell(),
                    "is before " + day + ", the day being planned. Change the one or the other.",
                    Option.DATE);
        }
        if (days > 1 && settled && !warned) {
            warned = true;
            ref.warn(
                    BadValue.quoted(ref.cell()) + " is " + days + " days after " + day
                            + ", the day being planned. Check the dates of this row and of others like it.",
                    Option.DATE);
        }
        return days;
    }

    /** A column of dates names the day and no more: a row of another day is pointed out, and planned all the same. */
    public void checkColumn(List<CellRef> column) {
        List<CellRef> others = column.stream()
                .filter(ref ->
                        !ref.isEmpty() && !all(datesIn(ref.cell()), dayFirst).equals(List.of(day)))
                .toList();
        if (settled && !others.isEmpty()) {
            others.get(0)
                    .warn(
                            "The day being planned is " + day + ", and " + Figures.count(others.size(), "row")
                                    + " with another date, such as "
                                    + BadValue.quoted(others.get(0).cell())
                                    + ", will be planned for it too. Remove what is not for that day, or give the date.",
                            Option.DATE);
        }
    }

    private static List<String> datesIn(Cell cell) {
        return cell.text().length() < "1/2/27".length()
                ? List.of()
                : DATE.matcher(cell.folded()).results().map(MatchResult::group).toList();
    }

    private static long daysBetween(LocalDate date, List<LocalDate> sorted) {
        return Math.abs(ChronoUnit.DAYS.between(date, sorted.get(0)));
    }

    private static List<LocalDate> all(Collection<String> texts, boolean dayFirst) {
        return texts.stream()
                .flatMap(text -> parse(text, dayFirst).stream())
                .sorted()
                .toList();
    }

    /** A date with points has its day first everywhere. */
    private static Optional<LocalDate> parse(String text, boolean dayFirst) {
        int[] parts =
                Stream.of(text.split("[-/.]", -1)).mapToInt(Integer::parseInt).toArray();
        int year = parts[2] < 100 ? 2000 + parts[2] : parts[2];
        try {
            if (parts[0] > 999) {
                return Optional.of(LocalDate.of(parts[0], parts[1], parts[2]));
            }
            return Optional.of(
                    dayFirst || text.contains(".")
                            ? LocalDate.of(year, parts[1], parts[0])
                            : LocalDate.of(year, parts[0], parts[1]));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
