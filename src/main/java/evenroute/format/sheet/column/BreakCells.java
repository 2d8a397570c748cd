package evenroute.format.sheet.column;

import evenroute.evaluation.internal.Figures;
import evenroute.format.field.Field;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.TimeText;
import evenroute.format.sheet.value.Translation;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.format.sheet.value.WrittenSpan;
import evenroute.format.sheet.value.YesOrNo;
import evenroute.model.Break;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a vehicle's breaks: each in words, or as a length with further columns that say when it is due. */
final class BreakCells {
    /** A bare length is due after so many minutes of work. */
    private static final double USUAL_WORK = 6 * 60;

    private static final double LONGEST = 4 * 60;
    /** A bare number up to this is more likely hours, or a count of breaks. */
    private static final double TOO_SHORT = 3;
    /** A longer stretch of time, given with no length, may be meant as when to start. */
    private static final double LONGEST_LIKELY = 60;

    private static final int LONGEST_TEXT = 80;
    private static final String LENGTH = "(?<length>\\d[\\d.,:]*(?: ?(?:m|mins?|minutes?|h|hrs?|hours?))?)";
    private static final Pattern BETWEEN_BREAKS = Pattern.compile("[;|]| \\+ |, (?!\\d{1,2}:\\d\\d)");
    private static final Pattern AFTER = Pattern.compile(
            "(?<length>.+?) (?:after|every) (?<due>.+?)(?: (?:of )?(?:(?<driving>driving|drive)|work|working|duty))?");
    private static final List<Pattern> TIMED = List.of(
            Pattern.compile(LENGTH + "(?: (?:at|from|between|within) | ?@ ?|, | ?\\(| )(?<when>\\d[^()]*)\\)?"),
            Pattern.compile("(?<when>[^()]+?) ?\\(" + LENGTH + "\\)"));
    private static final List<Field> WHEN = List.of(
            Field.BREAK_FROM, Field.BREAK_TO, Field.BREAK_HOURS, Field.BREAK_AFTER_WORK, Field.BREAK_AFTER_DRIVING);

    private final ListRow row;
    private final Spans spans;
    private final WorkingDay day;
    private final List<CellRef> unusedWhen;

    BreakCells(ListRow row, Spans spans, WorkingDay day) {
        this.row = row;
        this.spans = spans;
        this.day = day;
        unusedWhen = new ArrayList<>(
                WHEN.stream().flatMap(field -> row.filled(field).stream()).toList());
    }

    /** Bad cells are reported. */
    List<Break> read() {
        List<Break> breaks = new ArrayList<>();
        for (CellRef cell : row.filled(Field.BREAKS)) {
            BETWEEN_BREAKS
                    .splitAsStream(cell.cell().folded())
                    .map(cell::part)
                    .forEach(part -> part.read(text -> parse(part)).ifPresent(found -> found.ifPresent(breaks::add)));
        }
        if (!unusedWhen.isEmpty()) {
            CellRef when = unusedWhen.get(0);
            if (row.filled(Field.BREAKS).isEmpty() && !startInColumns().isOpen()) {
                when.attempt(() -> lasting(startInColumns(), when)).ifPresent(breaks::add);
            } else {
                when.error(
                        "This says when a break is due, and no cell gives its length alone. Write it, such as 45, in a"
                                + " column \"break\", or empty this cell.");
            }
        }
        return breaks;
    }

    private Optional<Break> parse(CellRef ref) {
        String text = ref.text();
        Optional<Boolean> answer = YesOrNo.in(ref.cell());
        if (answer.equals(Optional.of(false)) || text.matches("0[0:.,]* ?[a-z]*")) {
            unusedWhen.clear();
            return Optional.empty();
        }
        if (text.length() > LONGEST_TEXT || !text.matches(".*\\d.*")) {
            throw notABreak(ref);
        }
        Matcher after = AFTER.matcher(text);
        if (after.matches()) {
            double minutes = length(ref.part(after.group("length")));
            double due = due(ref.part(after.group("due")), Optional.empty());
            return Optional.of(
                    after.group("driving") == null
                            ? new Break.AfterWork(minutes, due)
                            : new Break.AfterDriving(minutes, due));
        }
        for (Pattern form : TIMED) {
            Matcher timed = form.matcher(text);
            if (timed.matches()) {
                CellRef when = ref.part(timed.group("when"));
                WrittenSpan start = Spans.isSpan(TimeText.of(when.cell())) ? spans.read(when) : spans.pair(when, when);
                return Optional.of(new Break.Within(length(ref.part(timed.group("length"))), placed(start, ref)));
            }
        }
        return Optional.of(
                Spans.isSpan(TimeText.of(ref.cell())) ? lasting(spans.read(ref), ref) : dueAsColumnsSay(length(ref)));
    }

    private Break dueAsColumnsSay(double minutes) {
        if (unusedWhen.isEmpty()) {
            return new Break.AfterWork(minutes, USUAL_WORK);
        }
        CellRef when = unusedWhen.get(0);
        WrittenSpan written = startInColumns();
        int ways = (written.isOpen() ? 0 : 1)
                + row.filled(Field.BREAK_AFTER_WORK).size()
                + row.filled(Field.BREAK_AFTER_DRIVING).size();
        unusedWhen.clear();
        if (ways > 1) {
            when.error("This row says in several ways when its break is due. Keep one of them.");
        }
        if (when.column() == row.at(Field.BREAK_AFTER_DRIVING).column()) {
            return new Break.AfterDriving(minutes, due(when, DurationUnit.in(when.heading())));
        }
        if (when.column() == row.at(Field.BREAK_AFTER_WORK).column()) {
            return new Break.AfterWork(minutes, due(when, DurationUnit.in(when.heading())));
        }
        Window start = placed(written, when);
        // 45 minutes from 12:00 to 12:45 is the break itself, and not the time in which it may start.
        boolean fixed = start.to() - start.from() == minutes
                && Translation.of(row.at(Field.BREAK_TO).heading()).hasAny("end");
        return new Break.Within(minutes, fixed ? new Window(start.from(), start.from()) : start);
    }

    private WrittenSpan startInColumns() {
        CellRef from = row.at(Field.BREAK_FROM);
        WrittenSpan pair = spans.pair(from, row.list().indexOf(Field.BREAK_TO) < 0 ? from : row.at(Field.BREAK_TO));
        return pair.isOpen() ? spans.read(row.at(Field.BREAK_HOURS)) : pair;
    }

    /** A stretch of time with no length is the break itself. */
    private Break lasting(WrittenSpan span, CellRef ref) {
        Window whole = placed(span, ref);
        double minutes = whole.to() - whole.from();
        if (minutes <= 0) {
            throw notABreak(ref);
        }
        if (minutes > LONGEST_LIKELY) {
            ref.warn("This is read as one break of " + Figures.number(minutes, 0)
                    + " min. For a shorter one that starts in"
                    + " that time, give its length, such as 45 at 11:30-13:30.");
        }
        return new Break.Within(minutes, new Window(whole.from(), whole.from()));
    }

    private Window placed(WrittenSpan span, CellRef ref) {
        Window start = day.window(span, ref);
        if (!start.hasStart() || !start.hasEnd()) {
            throw new BadValue("A break needs its earliest and its latest start, such as 45 at 11:30-13:30.");
        }
        return start;
    }

    private double length(CellRef ref) {
        Optional<DurationUnit> titled = DurationUnit.in(ref.heading());
        double minutes = Amounts.minutes(
                ref, titled.orElse(DurationUnit.MINUTES), row.list().marks());
        boolean unitInDoubt = titled.isEmpty() && Numbers.isBare(ref.cell()) && minutes <= TOO_SHORT;
        if (minutes <= 0 || minutes > LONGEST || unitInDoubt) {
            throw new BadValue(
                    ref.cell(),
                    "is not the length of a break. Write it as 45 min or 1 h, or with its time as 45 at 12:00.");
        }
        return minutes;
    }

    private double due(CellRef ref, Optional<DurationUnit> titled) {
        double minutes = Amounts.workingTime(ref, titled, row.list().marks());
        if (minutes <= 0) {
            throw notABreak(ref);
        }
        return minutes;
    }

    private static BadValue notABreak(CellRef ref) {
        return new BadValue(
                ref.cell(),
                "is not a break. Write it as 45, 45 at 11:30-13:30, 30 after 6 h or 45 after 4.5 h driving.");
    }
}
