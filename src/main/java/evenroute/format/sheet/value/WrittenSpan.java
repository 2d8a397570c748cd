package evenroute.format.sheet.value;

import evenroute.model.Window;

/** A window or shift as it was written, before it is known which day its ends fall on. */
public record WrittenSpan(Moment from, Moment to) {
    static final int DAY = 24 * 60;
    public static final WrittenSpan OPEN = new WrittenSpan(Moment.NO_START, Moment.NO_END);

    /**
     * One end.
     *
     * @param dayKnown whether the text said which day it is on, or there are no days
     */
    public record Moment(double minutes, boolean dayKnown) {
        public static final Moment NO_START = new Moment(Double.NEGATIVE_INFINITY, false);
        public static final Moment NO_END = new Moment(Double.POSITIVE_INFINITY, false);
    }

    /** One that is on its day already. */
    public static WrittenSpan of(Window window) {
        return new WrittenSpan(new Moment(window.from(), true), new Moment(window.to(), true));
    }

    public boolean isOpen() {
        return equals(OPEN);
    }

    boolean namesADay() {
        return from.dayKnown() || to.dayKnown();
    }

    /** An end with no day is on the start's day, and midnight ends a day. It may still lie before the start. */
    double end() {
        if (to.dayKnown()) {
            return to.minutes();
        }
        double day = from.dayKnown() ? Math.floor(from.minutes() / DAY) * DAY : 0;
        return day + (to.minutes() == 0 ? DAY : to.minutes());
    }
}
