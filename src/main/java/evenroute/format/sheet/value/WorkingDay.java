package evenroute.format.sheet.value;

import static evenroute.format.sheet.value.WrittenSpan.DAY;

import evenroute.model.Window;
import java.util.List;

/**
 * From the first start of a shift to the last end of one. It tells which day a window such as 01:00-02:00 is on.
 *
 * @param start infinite if some vehicle has no hours, as is the end
 */
public record WorkingDay(double start, double end) {
    private static final int NOON = DAY / 2;

    /** Longer ones that end before they start are more likely "9-5" or a slip than a night's work. */
    private static final int LONGEST_NIGHT_SHIFT = 16 * 60;

    private static final int LONGEST_NIGHT_WINDOW = 12 * 60;

    public static WorkingDay of(List<Window> shifts) {
        return new WorkingDay(
                shifts.stream().mapToDouble(Window::from).min().orElse(Double.NEGATIVE_INFINITY),
                shifts.stream().mapToDouble(Window::to).max().orElse(Double.POSITIVE_INFINITY));
    }

    /** A shift, or a depot's hours. One that ends before it starts ends on the next day. */
    public static Window shift(WrittenSpan span) {
        double from = span.from().minutes();
        if (span.end() >= from) {
            return new Window(from, span.end());
        }
        if (span.to().dayKnown() || span.end() + DAY - from > LONGEST_NIGHT_SHIFT) {
            throw backwards(span);
        }
        return new Window(from, span.end() + DAY);
    }

    /** 00:00-23:59 is how many sheets say "any time", which must not end a night's work at midnight. */
    public boolean isAnyTime(WrittenSpan span) {
        return passesMidnight() && !span.namesADay() && span.from().minutes() == 0 && span.end() >= DAY - 1;
    }

    public Window window(WrittenSpan span, CellRef ref) {
        double from = span.from().minutes();
        double to = span.end();
        if (isAnyTime(span)) {
            return Window.ALWAYS;
        }
        if (to < from) {
            return overnight(span, ref);
        }
        boolean overBeforeWork = Double.isFinite(to) ? to <= start : start >= NOON && from < NOON;
        boolean tomorrow = !span.namesADay() && passesMidnight() && overBeforeWork && from + DAY <= end;
        return tomorrow ? new Window(from + DAY, to + DAY) : new Window(from, to);
    }

    private Window overnight(WrittenSpan span, CellRef ref) {
        double from = span.from().minutes();
        double to = span.end();
        if (span.to().dayKnown() || (!passesMidnight() && to + DAY - from > LONGEST_NIGHT_WINDOW)) {
            throw backwards(span);
        }
        if (!span.namesADay() && from >= end && to > start) {
            // Open through the night, and only its morning falls within a shift.
            return new Window(0, to);
        }
        if (!passesMidnight()) {
            ref.warn(readAs(new Window(from, to + DAY))
                    + ", though no shift is set to run past midnight. Check its times.");
        }
        return new Window(from, to + DAY);
    }

    /** How a warning about a window through the night begins. */
    public static String readAs(Window window) {
        return "The window is read as " + ClockTimes.written(window.from()) + " to " + ClockTimes.written(window.to());
    }

    private boolean passesMidnight() {
        return end > DAY && (Double.isFinite(end) || start >= NOON);
    }

    private static BadValue backwards(WrittenSpan span) {
        if (span.to().dayKnown()) {
            return new BadValue("The end comes before the start. Swap the two, or correct one.");
        }
        String end = ClockTimes.written(span.end());
        return new BadValue("The end, " + end + ", comes before the start, "
                + ClockTimes.written(span.from().minutes())
                + ". Write afternoon times as 17:00 or 5 pm, and the next day's as "
                + ClockTimes.written(span.end() + DAY) + ".");
    }
}
