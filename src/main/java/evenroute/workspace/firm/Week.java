package evenroute.workspace.firm;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The recorded days from a Monday to a Sunday, by driver.
 *
 * @param counted the days over which fairness is judged: those of the period, up to the week's last
 */
public record Week(LocalDate monday, Period period, List<DrivenDay> days, List<DrivenDay> counted) {
    public Week {
        days = List.copyOf(days);
        counted = List.copyOf(counted);
    }

    public static Week of(Logbook logbook, LocalDate anyDay) {
        LocalDate monday = anyDay.with(DayOfWeek.MONDAY);
        List<DrivenDay> days = logbook.between(monday, monday.plusDays(6));
        Period period = logbook.period().isOff() ? Period.WEEK : logbook.period();
        LocalDate last = days.isEmpty() ? monday : days.get(days.size() - 1).date();
        return new Week(monday, period, days, logbook.between(period.startFor(last), last));
    }

    public LocalDate sunday() {
        return monday.plusDays(6);
    }

    /** In the order of the fleet, each as first spelled. */
    public List<String> drivers() {
        Map<String, String> names = new LinkedHashMap<>();
        days.forEach(day -> day.drivers()
                .forEach(driver -> names.putIfAbsent(DriverNames.keyOf(driver.driver()), driver.driver())));
        return List.copyOf(names.values());
    }

    /** For someone who turns out to have worked on a day that has them as off: like their other days, with no figures. */
    public Optional<DriverDay> blankDayOf(String driver) {
        return daysOf(driver)
                .findFirst()
                .map(day -> new DriverDay(day.driver(), day.vehicle(), day.available(), day.own(), Map.of()));
    }

    public boolean isHired(String driver) {
        return daysOf(driver).noneMatch(DriverDay::own);
    }

    public double total(String driver, DayFigure figure) {
        return daysOf(driver).mapToDouble(day -> day.get(figure)).sum();
    }

    public double total(DayFigure figure) {
        return days.stream().mapToDouble(day -> day.total(figure)).sum();
    }

    /** All but the cost, where there is none. */
    public List<DayFigure> figures() {
        return Stream.of(DayFigure.values())
                .filter(figure -> figure != DayFigure.COST || total(figure) > 0)
                .toList();
    }

    public FairShares shares(DayFigure figure) {
        return new FairShares(counted, figure);
    }

    /** Empty unless all the days that name one agree. */
    public String currency() {
        List<String> named = days.stream()
                .map(DrivenDay::currency)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return named.size() == 1 ? named.get(0) : "";
    }

    private Stream<DriverDay> daysOf(String driver) {
        return days.stream().flatMap(day -> day.of(driver).stream());
    }
}
