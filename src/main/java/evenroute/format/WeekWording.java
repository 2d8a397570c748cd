package evenroute.format;

import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Resource;
import evenroute.model.Units;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.FairShares;
import evenroute.workspace.firm.Week;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** A recorded week in words and figures, the same in the window, the terminal and the PDF. */
public record WeekWording(Week week, DistanceScale scale) {
    private static final String AHEAD = "Against a fair share";

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    public static String of(LocalDate date) {
        return DAY.format(date);
    }

    public String title() {
        return "Week of " + of(week.monday()) + " " + week.monday().getYear();
    }

    public Figures figures() {
        return new Figures(Units.METRIC, scale, week.currency());
    }

    public String amount(double amount, DayFigure figure) {
        long whole = Math.round(amount);
        return switch (figure) {
            case DURATION, WORK -> whole < 60 ? whole + " min" : figures().hours(amount);
            case DISTANCE ->
                String.format(
                        Locale.ROOT,
                        "%.1f %s",
                        figures().shown(amount, Resource.DISTANCE),
                        figures().unitOf(Resource.DISTANCE));
            case STOPS -> Long.toString(whole);
            case COST -> figures().money((double) whole);
        };
    }

    /** The headings, and if anything is recorded a row for each driver and one for them all. */
    public List<List<String>> table(DayFigure figure) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Driver", day -> of(day.date()), "Week", figure == DayFigure.COST ? "" : AHEAD));
        FairShares shares = week.shares(figure);
        for (String driver : week.drivers()) {
            rows.add(row(
                    driver,
                    day -> cell(day, driver, figure),
                    amount(week.total(driver, figure), figure),
                    ahead(driver, figure, shares)));
        }
        if (!week.days().isEmpty()) {
            rows.add(row(
                    "All drivers", day -> amount(day.total(figure), figure), amount(week.total(figure), figure), ""));
        }
        return rows;
    }

    private List<String> row(String name, Function<DrivenDay, String> cell, String total, String ahead) {
        return Stream.of(Stream.of(name), week.days().stream().map(cell), Stream.of(total, ahead))
                .flatMap(cells -> cells)
                .toList();
    }

    private String cell(DrivenDay day, String driver, DayFigure figure) {
        return day.of(driver)
                .map(driven -> driven.isIdle() ? "no route" : amount(driven.get(figure), figure))
                .orElse("off");
    }

    /** Such as "+12 min". Empty for the cost, which is no burden on a driver. */
    private String ahead(String driver, DayFigure figure, FairShares shares) {
        if (figure == DayFigure.COST || week.isHired(driver)) {
            return figure == DayFigure.COST ? "" : "hired";
        }
        double ahead = shares.aheadOf(driver);
        String size = amount(Math.abs(ahead), figure);
        return size.equals(amount(0, figure)) ? "level" : (ahead > 0 ? "+" : "−") + size;
    }

    public String gap() {
        return amount(week.shares(DayFigure.WORK).gap(), DayFigure.WORK);
    }

    public String verdict() {
        return week.days().isEmpty()
                ? "No day of this week is recorded."
                : Figures.count(week.days().size(), "day") + " recorded. Over "
                        + week.period().inWords() + ", the gap in work between drivers is " + gap() + ".";
    }

    public String explanation() {
        return "A fair share divides each day's total among the drivers who were there, by their available hours. It is counted over "
                + week.period().inWords() + ". The figures are those of the plans, unless they were corrected.";
    }
}
