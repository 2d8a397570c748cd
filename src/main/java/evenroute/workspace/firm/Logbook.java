package evenroute.workspace.firm;

import evenroute.model.BadInputException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The days that were driven, in order and one for each date, with the period over which they are evened out. */
public record Logbook(Period period, List<DrivenDay> days) {
    public static final Logbook EMPTY = new Logbook(Period.WEEK, List.of());

    private static final int HABIT_DAYS = 15;

    public Logbook {
        days = days.stream().sorted(Comparator.comparing(DrivenDay::date)).toList();
    }

    public Optional<DrivenDay> on(LocalDate date) {
        return between(date, date).stream().findFirst();
    }

    /** Throws a {@link BadInputException} if there is none. */
    public DrivenDay require(LocalDate date) {
        return on(date).orElseThrow(() -> new BadInputException("Nothing is recorded for " + date + "."
                + lastDate()
                        .map(last -> " The last day recorded is " + last + ".")
                        .orElse("")));
    }

    public Optional<LocalDate> lastDate() {
        return days.stream().map(DrivenDay::date).max(Comparator.naturalOrder());
    }

    /** Both included. */
    public List<DrivenDay> between(LocalDate first, LocalDate last) {
        return days.stream()
                .filter(day -> !day.date().isBefore(first) && !day.date().isAfter(last))
                .toList();
    }

    /** Those that a plan for this date makes up for. Its own record is not among them, so it can be planned again. */
    public List<DrivenDay> before(LocalDate date) {
        return between(period.startFor(date), date.minusDays(1));
    }

    /** Those of the last few weeks, which show who drives and on which weekdays. */
    List<DrivenDay> lately(LocalDate date) {
        return between(date.minusDays(HABIT_DAYS), date.minusDays(1));
    }

    /** The working days after this one: Monday to Friday, and a Saturday or Sunday if one was driven lately. */
    Optional<Integer> daysLeftAfter(LocalDate date) {
        Set<DayOfWeek> working = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        lately(date).forEach(day -> working.add(day.date().getDayOfWeek()));
        return period.endFor(date).map(end -> (int) date.plusDays(1)
                .datesUntil(end.plusDays(1))
                .filter(day -> working.contains(day.getDayOfWeek()))
                .count());
    }

    /** In place of any record of that date. */
    public Logbook recording(DrivenDay day) {
        return new Logbook(
                period,
                Stream.concat(without(day.date()).days.stream(), Stream.of(day)).toList());
    }

    public Logbook without(LocalDate date) {
        return new Logbook(
                period, days.stream().filter(day -> !day.date().equals(date)).toList());
    }

    public Logbook over(Period other) {
        return new Logbook(other, days);
    }
}
