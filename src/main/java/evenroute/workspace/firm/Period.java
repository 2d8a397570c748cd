package evenroute.workspace.firm;

import evenroute.model.internal.Keywords;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far back fairness looks from a day.
 *
 * @param days only for {@link Kind#DAYS}; the day itself is one of them
 */
public record Period(Kind kind, int days) {
    public static final Period OFF = new Period(Kind.OFF, 0);
    public static final Period WEEK = new Period(Kind.WEEK, 0);
    public static final Period MONTH = new Period(Kind.MONTH, 0);
    public static final String CHOICES = "week, month, a number of days from 2 to 366, or off";

    /** A week begins on Monday, and a month on its first. */
    public enum Kind {
        OFF,
        WEEK,
        MONTH,
        DAYS
    }

    public static Period ofDays(int days) {
        return new Period(Kind.DAYS, days);
    }

    /** Absent unless it is one of the {@link #CHOICES}. */
    public static Optional<Period> parse(String text) {
        String word = text.strip();
        if (word.matches("\\d{1,3}")) {
            return Optional.of(Integer.parseInt(word))
                    .filter(days -> days >= 2 && days <= 366)
                    .map(Period::ofDays);
        }
        return Stream.of(OFF, WEEK, MONTH)
                .filter(period -> period.keyword().equalsIgnoreCase(word))
                .findFirst();
    }

    public boolean isOff() {
        return kind == Kind.OFF;
    }

    /** The first day that counts towards this one. */
    public LocalDate startFor(LocalDate day) {
        return switch (kind) {
            case OFF -> day;
            case WEEK -> day.with(DayOfWeek.MONDAY);
            case MONTH -> day.withDayOfMonth(1);
            case DAYS -> day.minusDays(days - 1L);
        };
    }

    /** Absent for a period that moves along with the day. */
    Optional<LocalDate> endFor(LocalDate day) {
        return switch (kind) {
            case WEEK -> Optional.of(day.with(DayOfWeek.SUNDAY));
            case MONTH -> Optional.of(day.withDayOfMonth(day.lengthOfMonth()));
            case OFF, DAYS -> Optional.empty();
        };
    }

    public String keyword() {
        return kind == Kind.DAYS ? Integer.toString(days) : Keywords.of(kind);
    }

    /** Follows "fair over". */
    public String inWords() {
        return switch (kind) {
            case OFF -> "each day alone";
            case WEEK -> "the week";
            case MONTH -> "the month";
            case DAYS -> "the last " + days + " days";
        };
    }
}
