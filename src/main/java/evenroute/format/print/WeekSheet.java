package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.evaluation.internal.Figures;
import evenroute.format.WeekWording;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.Week;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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
        booklet.title(Figures.count(week.days().size(), "day") + " recorded", INKS.ink());
        Map<String, String> totals = new LinkedHashMap<>();
        week.figures().forEach(figure -> totals.put(figure.title(), words.amount(week.total(figure), figure)));
        totals.put("Gap in work", words.gap());
        booklet.keyFigures(totals);
        booklet.write(StyledText.aside(words.explanation()));
        week.figures().forEach(figure -> printTable(figure, booklet));
    }

    private void printTable(DayFigure figure, Booklet booklet) {
        List<List<String>> all = words.table(figure);
        List<String> headings = all.get(0);
        booklet.heading(figure.title(), Math.min(MOST_ROWS_KEPT_TOGETHER, all.size()) * ROW_HEIGHT);
        PrintedTable<List<String>> table = new PrintedTable<>(booklet, all.subList(1, all.size()))
                .shading(all.get(all.size() - 1)::equals)
                .widening(headings.get(0), row -> List.of(StyledText.strong(row.get(0))));
        int total = headings.size() - 2;
        IntStream.range(1, headings.size())
                .forEach(column -> table.figures(
                        headings.get(column),
                        row -> List.of(
                                column == total
                                        ? StyledText.strong(row.get(column))
                                        : StyledText.plain(row.get(column)))));
        table.print();
    }
}
