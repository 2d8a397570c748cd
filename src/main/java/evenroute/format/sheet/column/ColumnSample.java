package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.Dates;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.Priorities;
import evenroute.format.sheet.value.TimeText;
import evenroute.format.sheet.value.Translation;
import evenroute.format.sheet.value.Vocabulary;
import evenroute.format.sheet.value.YesOrNo;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Some of a column's cells that are not empty, from all over the list, and what they look like. */
record ColumnSample(String title, List<Cell> cells) {
    private static final int MOST_CELLS = 60;
    private static final int LONGEST_TIMES = 200;
    private static final Pattern TIMES = Pattern.compile(
            "(?:[\\d :.,;&/|~+<>()-]|from|to|until|till|before|after|by|between|and|or|noon|midnight|[ap]\\.?m?|h(?:rs)?|[dt])*+");
    private static final Pattern CLOCK =
            Pattern.compile("\\d:[0-5]\\d|\\d ?(?:h|[ap]\\.?m)|(?<![\\d.])\\d\\d?\\.[03]0 ?-");
    private static final Pattern SHORT_STOPWATCH = Pattern.compile("0?[0-3]:[0-5]\\d(?::[0-5]\\d)?");
    private static final Pattern FINE_DEGREES = Pattern.compile("-?\\d{1,3}[.,]\\d{4,}");
    private static final Pattern FINE_PAIR = Pattern.compile(".*\\d[.,]\\d{3,}.*[^\\d.]\\d{1,3}[.,]\\d{3,}.*|.*°.*°.*");
    private static final Set<String> NOTHING = Set.of("-", "n/a", "na", "null", "nan");

    static ColumnSample of(String title, int column, List<Row> rows) {
        List<Cell> filled = new ArrayList<>();
        for (Row row : rows) {
            if (!row.cell(column).isEmpty()) {
                filled.add(row.cell(column));
            }
        }
        int size = Math.min(filled.size(), MOST_CELLS);
        return new ColumnSample(
                title,
                IntStream.range(0, size)
                        .mapToObj(i -> filled.get((int) ((long) i * filled.size() / size)))
                        .filter(cell -> !NOTHING.contains(cell.folded()))
                        .toList());
    }

    /** Whether at least half of the cells are what such a column holds. An empty column suits anything. */
    boolean suits(Field field) {
        return most(
                switch (field) {
                    case LAT, LON, START_LAT, START_LON, END_LAT, END_LON -> ColumnSample::isDegrees;
                    case POSITION -> Coordinates::isPair;
                    case FROM, TO, FROM_2, TO_2, READY, BREAK_FROM, BREAK_TO ->
                        cell -> isMoment(cell) || Spans.isAnyTime(cell) || (Numbers.isBare(cell) && speaksOfTime());
                    case HOURS, MORE_HOURS, BREAK_HOURS -> cell -> isSpan(cell) || Spans.isAnyTime(cell);
                    case DATE -> cell -> !Dates.in(cell, true).isEmpty();
                    case SERVICE, SETUP, MARGIN -> ColumnSample::isShortDuration;
                    case PRIORITY ->
                        cell -> Numbers.isBare(cell) || Priorities.inWords(cell).isPresent();
                    case IS_DEPOT -> cell -> RowType.isDepot(cell).isPresent();
                    case OWN, HIRED ->
                        cell -> YesOrNo.in(cell).isPresent()
                                || Vocabulary.says(cell, "own")
                                || Vocabulary.says(cell, "hired");
                    case NAME, DRIVER, SKILLS -> cell -> !Numbers.isBare(cell) && !Coordinates.isPair(cell);
                    case ID, DEPOT, END -> cell -> !isMoment(cell);
                    case ADDRESS -> cell -> !isFinePair(cell);
                    case HOUSE_NUMBER -> cell -> cell.folded().matches("\\d{1,5}(?:[-/., ]?[\\p{L}\\d]{1,3})?|s/n");
                    case COUNT, MAX_STOPS, MAX_TRIPS, MAX_RELOADS ->
                        cell -> Numbers.isBare(cell)
                                || Amounts.isNoLimit(cell)
                                || YesOrNo.in(cell).isPresent();
                    case BREAKS, RELOAD, SECOND_TRIPS ->
                        cell -> hasDigit(cell) || YesOrNo.in(cell).isPresent();
                    case DEMAND, PICKUP, SHIPMENT_LOAD, CAPACITY, FEE, X, Y ->
                        cell -> Numbers.isNumber(cell) || Amounts.isNoLimit(cell);
                    default -> cell -> !field.holdsNumbers() || hasDigit(cell) || Amounts.isNoLimit(cell);
                });
    }

    /** False for an empty column. */
    boolean holds(Predicate<Cell> kind) {
        return !cells.isEmpty() && most(kind);
    }

    private boolean most(Predicate<Cell> kind) {
        return 2 * cells.stream().filter(kind).count() >= cells.size();
    }

    private boolean speaksOfTime() {
        return Translation.of(title)
                .hasAny("window", "time", "hours", "open", "close", "earliest", "latest", "shift", "ready");
    }

    static boolean hasDigit(Cell cell) {
        return cell.text().chars().anyMatch(Character::isDigit);
    }

    private static boolean isDegrees(Cell cell) {
        return cell.folded().matches("[nsew+-]? ?\\d{1,3}(?:[.,]\\d+|°.*|) ?[°nsew]?");
    }

    /** So exact that they can hardly be anything else. */
    static boolean isFineDegrees(Cell cell) {
        return FINE_DEGREES.matcher(cell.folded()).matches() && Math.abs(Numbers.decimal(cell)) <= 180;
    }

    static boolean isFinePair(Cell cell) {
        return cell.text().length() < LONGEST_TIMES
                && FINE_PAIR.matcher(cell.text()).matches()
                && Coordinates.isPair(cell);
    }

    private static boolean isShortDuration(Cell cell) {
        String unit = Numbers.unitOf(cell);
        return (Numbers.isNumber(cell)
                        && (unit.isEmpty() || DurationUnit.named(unit).isPresent()))
                || SHORT_STOPWATCH.matcher(cell.folded()).matches()
                || cell.folded().matches("[0-3] ?\\p{L}+ ?\\d\\d? ?\\p{L}*");
    }

    /** A time of day, perhaps with its date. */
    static boolean isMoment(Cell cell) {
        return hasClock(cell) && isTimes(TimeText.of(cell)) && !Spans.isSpan(TimeText.of(cell));
    }

    /** Whether a time of day is anywhere in it. */
    static boolean hasClock(Cell cell) {
        return cell.text().length() < LONGEST_TIMES
                && CLOCK.matcher(TimeText.of(cell)).find();
    }

    /** One stretch of time or several, perhaps in bare hours. */
    static boolean isSpan(Cell cell) {
        String text = cell.text().length() < LONGEST_TIMES ? TimeText.of(cell) : "";
        return hasDigit(cell) && !Numbers.isBare(cell) && isTimes(text) && Spans.isSpan(text);
    }

    private static boolean isTimes(String text) {
        return TIMES.matcher(text).matches();
    }
}
