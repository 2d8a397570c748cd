package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.format.WeekWording;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.Week;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The week for a manager: its totals, and a table by driver and day for each figure. */
final class WeekSheet {
    private static final double ROW_HEIGHT = 20;
    private static final int MOST_ROWS_KEPT_TOGETHER = 14;

    private final Week week;
    private final WeekWording words;

    WeekSheet(WeekWording words) {
        this.week = words.week();
        this.words = words;
    }

    void printOn(Booklet booklet) {
        booklet.title(words.verdict(), INKS.ink());
        Map<String, String> totals = new LinkedHashMap<>();
        week.figures().forEach(figure -> totals.put(figure.title(), words.amount(week.total(figure), figure)));
        totals.put("Gap in work", words.gap());
        booklet.keyFigures(totals);
        booklet.write(StyledText.aside(words.explanation()));
        week.figures().forEach(figure -> printTable(figure, booklet));
    }

    /** A row with no driver is the total. */
    private void printTable(DayFigure figure, Booklet booklet) {
        List<Optional<String>> rows =
                new ArrayList<>(week.drivers().stream().map(Optional::of).toList());
        rows.add(Optional.empty());
        booklet.heading(figure.title(), Math.min(MOST_ROWS_KEPT_TOGETHER, rows.size() + 1) * ROW_HEIGHT);
        PrintedTable<Optional<String>> table = new PrintedTable<>(booklet, rows)
                .shading(Optional::isEmpty)
                .widening("Driver", row -> List.of(StyledText.strong(row.orElse("All drivers"))));
        for (DrivenDay day : week.days()) {
            table.figures(
                    WeekWording.of(day.date()),
                    row -> List.of(StyledText.plain(row.map(driver -> words.cell(day, driver, figure))
                            .orElse(words.amount(day.total(figure), figure)))));
        }
        table.figures(
                        "Week",
                        row -> List.of(StyledText.strong(words.amount(
                                row.map(driver -> week.total(driver, figure)).orElse(week.total(figure)), figure))))
                .figures(
                        WeekWording.AHEAD,
                        row -> List.of(StyledText.plain(
                                row.map(driver -> words.ahead(driver, figure)).orElse(""))))
                .print();
    }
}
