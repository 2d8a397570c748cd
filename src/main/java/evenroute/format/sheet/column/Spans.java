package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.ClockTimes;
import evenroute.format.sheet.value.Dates;
import evenroute.format.sheet.value.TimeText;
import evenroute.format.sheet.value.Vocabulary;
import evenroute.format.sheet.value.WrittenSpan;
import evenroute.format.sheet.value.WrittenSpan.Moment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a window or shift, from two cells or from one such as {@code 1pm-3pm}. */
public final class Spans {
    private static final int LONGEST_TEXT = 80;
    private static final Pattern BETWEEN = Pattern.compile(" *(?:-|~|\\.\\.|\\b(?:to|until|till|and)\\b) *");
    private static final Pattern UNTIL = Pattern.compile("(?:before|by|<) *(.+)");
    private static final Pattern FROM = Pattern.compile("(?:after|from|between|>) *(.+)");
    private static final Pattern SEVERAL = Pattern.compile(".+-.+(?:[,;&/|]| and | or ).+-.+");
    private static final Pattern NO_HALF = Pattern.compile("(\\d{1,2})(?:[:.]\\d\\d)?");

    /** What may stand between two windows. A comma with no space may also be a decimal mark, so it is tried alone. */
    private static final List<Pattern> PARTINGS = Stream.of(",", ", ")
            .map(comma -> Pattern.compile(" *(?:" + comma + "|[;&/|]| \\+ | (?:and|or) "
                    + "|(?<=- ?\\d{1,2}[:.]\\d\\d) (?=\\d{1,2}[:.]\\d\\d ?-)) *"))
            .toList();

    private final ClockTimes times;

    // A list repeats a few times very often, so each good text is read once.
    private final Map<String, Moment> starts = new HashMap<>();
    private final Map<String, Moment> ends = new HashMap<>();
    private final Map<String, WrittenSpan> spans = new HashMap<>();
    private final Map<String, List<String>> pieces = new HashMap<>();

    /** One of a row's windows, with the cell to point at. */
    public record Found(WrittenSpan span, CellRef ref) {}

    public Spans(ClockTimes times) {
        this.times = times;
    }

    /** The columns "from" and "to" come before a column with both. A bad end is reported, and taken as open. */
    public WrittenSpan read(ListCells list, Row row) {
        CellRef from = list.at(row, Field.FROM);
        CellRef to = list.at(row, Field.TO);
        CellRef both = list.at(row, Field.HOURS);
        if (from.isEmpty() && to.isEmpty()) {
            return read(both);
        }
        WrittenSpan span = pair(from, to);
        WrittenSpan other = read(both);
        if (!other.isOpen() && !other.equals(span)) {
            both.error(BadValue.quoted(both.cell()) + " differs from this row's other times. Keep one of the two.");
        }
        return span;
    }

    /** All of a stop's windows: several in one cell, a second pair of columns, or both. None if it is always open. */
    public List<Found> readAll(ListRow row) {
        List<Found> found = new ArrayList<>(several(row.at(Field.HOURS)));
        if (found.size() < 2) {
            found.clear();
            found.add(new Found(read(row.list(), row.row()), spotOf(row.list(), row.row())));
        } else if (!pair(row.at(Field.FROM), row.at(Field.TO)).isOpen()) {
            CellRef all = row.at(Field.HOURS);
            all.error(BadValue.quoted(all.cell()) + " differs from this row's other times. Keep one of the two.");
        }
        found.add(new Found(pair(row.at(Field.FROM_2), row.at(Field.TO_2)), row.at(Field.TO_2)));
        found.addAll(several(row.at(Field.MORE_HOURS)));
        found.removeIf(window -> window.span().isOpen());
        return found;
    }

    /** All the windows that one cell holds. */
    public List<Found> several(CellRef ref) {
        if (ref.isEmpty()) {
            return List.of();
        }
        List<String> texts = pieces.computeIfAbsent(ref.text(), text -> split(TimeText.of(ref.cell())));
        return texts.size() < 2
                ? List.of(new Found(read(ref), ref))
                : texts.stream()
                        .map(text -> new Found(read(ref.part(text)), ref))
                        .toList();
    }

    /** Only if each piece is a stretch of time, so that "between 9 and 12" stays whole. */
    private static List<String> split(String text) {
        String masked = withoutDates(text);
        for (Pattern parting : text.length() > 10 * LONGEST_TEXT ? List.<Pattern>of() : PARTINGS) {
            List<String> texts = new ArrayList<>();
            int start = 0;
            for (MatchResult gap : parting.matcher(masked).results().toList()) {
                texts.add(text.substring(start, gap.start()));
                start = gap.end();
            }
            texts.add(text.substring(start));
            if (texts.stream().allMatch(Spans::isSpan)) {
                return texts;
            }
        }
        return List.of(text);
    }

    /** Whether the folded text is written as a stretch of time, and not as one moment. */
    static boolean isSpan(String text) {
        return BETWEEN.matcher(withoutDates(text)).find()
                || UNTIL.matcher(text).matches()
                || (FROM.matcher(text).matches() && !text.startsWith("between"));
    }

    /** A date's own dashes and slashes are hidden, so that those left stand between times. */
    private static String withoutDates(String text) {
        return Dates.DATE
                .matcher(text)
                .replaceAll(date -> "0".repeat(date.group().length()));
    }

    WrittenSpan pair(CellRef from, CellRef to) {
        return new WrittenSpan(
                end(from, false).orElse(Moment.NO_START), end(to, true).orElse(Moment.NO_END));
    }

    /** Where to point when the span as a whole is wrong. */
    public static CellRef spotOf(ListCells list, Row row) {
        CellRef to = list.at(row, Field.TO);
        CellRef both = list.at(row, Field.HOURS);
        return to.isEmpty() && !both.isEmpty() ? both : to;
    }

    private Optional<Moment> end(CellRef ref, boolean closing) {
        Map<String, Moment> known = closing ? ends : starts;
        return isAnyTime(ref.cell())
                ? Optional.empty()
                : ref.read(cell ->
                        known.computeIfAbsent(cell.text(), text -> times.read(ref, TimeText.of(cell), closing)));
    }

    public WrittenSpan read(CellRef ref) {
        return ref.read(cell -> spans.computeIfAbsent(cell.text(), text -> parse(ref, TimeText.of(cell))))
                .orElse(WrittenSpan.OPEN);
    }

    /** From this time on. A bad one is reported, and taken as open. */
    WrittenSpan from(CellRef ref) {
        return new WrittenSpan(end(ref, false).orElse(Moment.NO_START), Moment.NO_END);
    }

    private WrittenSpan parse(CellRef ref, String whole) {
        if (isAnyTime(ref.cell())) {
            return WrittenSpan.OPEN;
        }
        Matcher until = UNTIL.matcher(whole);
        if (until.matches()) {
            return between(ref, "", until.group(1));
        }
        Matcher from = FROM.matcher(whole);
        String text = from.matches() ? from.group(1) : whole;
        String masked = withoutDates(text);
        if (text.length() > LONGEST_TEXT || SEVERAL.matcher(masked).matches()) {
            throw new BadValue(ref.cell(), "holds more than one stretch of time. Keep one, such as 09:00-12:00.");
        }
        Matcher middle = BETWEEN.matcher(masked);
        if (middle.find()) {
            return between(ref, text.substring(0, middle.start()), text.substring(middle.end()));
        }
        if (from.matches()) {
            return between(ref, text, "");
        }
        throw new BadValue(
                ref.cell(), "is not a stretch of time. Write it as 09:00-12:00, 1pm-3pm, from 9:00 or until 12:00.");
    }

    private WrittenSpan between(CellRef ref, String first, String last) {
        Moment to = last.isEmpty() ? Moment.NO_END : times.read(ref, last, true);
        Matcher bare = NO_HALF.matcher(first);
        if (bare.matches()
                && Amounts.part(bare, 1) <= 12
                && last.matches(".*\\d ?p\\.?m?\\.?")
                && !first.startsWith("0")) {
            // "1-3pm" starts in the afternoon, and "11-1pm" does not.
            Moment afternoon = times.read(ref, first + "pm", false);
            return new WrittenSpan(
                    afternoon.minutes() <= to.minutes() ? afternoon : times.read(ref, first + "am", false), to);
        }
        return new WrittenSpan(first.isEmpty() ? Moment.NO_START : times.read(ref, first, false), to);
    }

    static boolean isAnyTime(Cell cell) {
        return cell.text().equals("-") || (cell.text().indexOf(':') < 0 && Vocabulary.says(cell, "any time"));
    }
}
