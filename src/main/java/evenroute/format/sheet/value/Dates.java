package evenroute.format.sheet.value;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.Conventions.DateOrder;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    /** Spreadsheets count their days from here. */
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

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
     * @param continental whether the lists have decimal commas or titles not in English, as none that puts the month first does
     */
    public static Dates of(
            List<CellRef> days,
            List<CellRef> times,
            DateOrder chosen,
            BooleanSupplier continental,
            Optional<LocalDate> given,
            LocalDate today) {
        Map<String, CellRef> written = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (boolean amongDates : List.of(true, false)) {
            (amongDates ? days : times)
                    .stream()
                            .filter(ref -> seen.add(ref.text()))
                            .forEach(ref -> in(ref.cell(), amongDates).forEach(date -> written.putIfAbsent(date, ref)));
        }
        List<LocalDate> dayFirst = all(written.keySet(), true);
        List<LocalDate> monthFirst = all(written.keySet(), false);
        if (dayFirst.equals(monthFirst) || dayFirst.size() != monthFirst.size() || chosen != DateOrder.AUTO) {
            boolean order = dayFirst.size() == monthFirst.size()
                    ? chosen != DateOrder.MONTH_FIRST
                    : dayFirst.size() > monthFirst.size();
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
        if (!settled && continental.getAsBoolean()) {
            doubtful.getValue()
                    .warn(
                            doubt
                                    + "The day is taken to come first, as it does where numbers have decimal commas or titles are not in English. If that is wrong, give the date, or the order of dates.",
                            Option.DATE,
                            Option.DATE_ORDER);
            return new Dates(true, dayFirst.get(0), true);
        }
        if (!settled) {
            doubtful.getValue()
                    .error(
                            doubt + "Give the date of the day to plan, or the order of dates.",
                            Option.DATE,
                            Option.DATE_ORDER);
        } else if (given.isEmpty()) {
            doubtful.getValue()
                    .warn(
                            doubt
                                    + "The one nearer today is taken. If that is wrong, give the date, or the order of dates.",
                            Option.DATE,
                            Option.DATE_ORDER);
        }
        return new Dates(order, given.orElse(dates.get(0)), settled);
    }

    /** For times that belong to no list. */
    public static Dates none() {
        return new Dates(true, LocalDate.EPOCH, true);
    }

    /** A date as a setting, where nothing can settle a doubt. */
    public static LocalDate given(Cell cell) {
        List<LocalDate> readings = DATE.matcher(TimeText.of(cell)).matches()
                ? Stream.of(true, false)
                        .flatMap(order -> parse(TimeText.of(cell), order).stream())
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
        Map<Cell, Boolean> onTheDay = new HashMap<>();
        List<CellRef> others = column.stream()
                .filter(ref -> !ref.isEmpty()
                        && !onTheDay.computeIfAbsent(
                                ref.cell(),
                                cell -> all(in(cell, true), dayFirst).equals(List.of(day))))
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

    /** The dates in a cell, as {@link #DATE} matches them. A column of dates may have forms that elsewhere are numbers or times. */
    public static List<String> in(Cell cell, boolean amongDates) {
        String text = cell.folded();
        if (amongDates && text.matches("20\\d\\d[01]\\d[0-3]\\d")) {
            return List.of(text.substring(0, 4) + "-" + text.substring(4, 6) + "-" + text.substring(6));
        }
        if (amongDates && text.matches("[3-7]\\d{4}(?:[.,]\\d+)?")) {
            return List.of(
                    SERIAL_ZERO.plusDays(Integer.parseInt(text.substring(0, 5))).toString());
        }
        if (amongDates && text.matches("\\d\\d?([-.])\\d\\d?\\1\\d\\d")) {
            return List.of(text.substring(0, text.length() - 2) + "20" + text.substring(text.length() - 2));
        }
        return text.length() < "1/2/27".length()
                ? List.of()
                : DATE.matcher(TimeText.of(cell))
                        .results()
                        .map(MatchResult::group)
                        .toList();
    }

    /** The order that a day's date shows its list to have, if it shows one. */
    public static Optional<DateOrder> orderShownBy(Cell cell, LocalDate day) {
        List<String> dates =
                in(cell, true).stream().filter(text -> !text.contains(".")).toList();
        boolean dayFirst = all(dates, true).contains(day);
        return dayFirst == all(dates, false).contains(day)
                ? Optional.empty()
                : Optional.of(dayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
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
