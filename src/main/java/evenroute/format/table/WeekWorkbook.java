package evenroute.format.table;

import evenroute.format.WeekWording;
import evenroute.format.Wording;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.DriverDay;
import evenroute.workspace.firm.FairShares;
import evenroute.workspace.firm.Week;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;

/** Writes a week as XLSX: each driver's totals, a sheet by driver and day for each figure, and a row for each day driven. */
public final class WeekWorkbook {
    private final Week week;
    private final WeekWording words;

    private WeekWorkbook(WeekWording words) {
        this.week = words.week();
        this.words = words;
    }

    public static void write(WeekWording words, OutputStream out) throws IOException {
        WeekWorkbook tables = new WeekWorkbook(words);
        try (Workbook workbook = new Workbook(out, "Evenroute", null)) {
            WorkbookSheet summary = new WorkbookSheet(workbook.newWorksheet("Summary"));
            summary.addTitle(words.title());
            summary.addLine(CellValue.of(words.verdict()));
            summary.addLine(CellValue.EMPTY);
            summary.add(tables.totals());
            summary.addLine(CellValue.EMPTY);
            summary.addLine(CellValue.of(words.explanation()));
            for (DayFigure figure : words.week().figures()) {
                new WorkbookSheet(workbook.newWorksheet(figure.title())).add(tables.byDay(figure));
            }
            new WorkbookSheet(workbook.newWorksheet("Days")).fillWith(tables.days());
        }
    }

    private ExportTable totals() {
        Map<String, Function<String, CellValue>> columns = new LinkedHashMap<>();
        columns.put("Driver", CellValue::of);
        columns.put(
                "Days there",
                driver -> CellValue.of((double) week.days().stream()
                        .filter(day -> day.of(driver).isPresent())
                        .count()));
        week.figures()
                .forEach(figure -> columns.put(heading(figure), driver -> cell(week.total(driver, figure), figure)));
        FairShares shares = week.shares(DayFigure.WORK);
        columns.put(
                "Work against a fair share (min)",
                driver ->
                        week.isHired(driver) ? CellValue.of("hired") : CellValue.of(Math.rint(shares.aheadOf(driver))));
        ExportTable table = ExportTable.of(week.drivers(), columns);
        Map<String, CellValue> all = table.newRow();
        all.put("Driver", CellValue.of("All drivers"));
        week.figures().forEach(figure -> all.put(heading(figure), cell(week.total(figure), figure)));
        return table;
    }

    private ExportTable byDay(DayFigure figure) {
        Map<String, Function<String, CellValue>> columns = new LinkedHashMap<>();
        columns.put(heading(figure), CellValue::of);
        week.days()
                .forEach(day -> columns.put(
                        WeekWording.of(day.date()),
                        driver -> day.of(driver)
                                .map(driven -> cell(driven.get(figure), figure))
                                .orElse(CellValue.of("off"))));
        columns.put("Week", driver -> cell(week.total(driver, figure), figure));
        ExportTable table = ExportTable.of(week.drivers(), columns);
        Map<String, CellValue> all = table.newRow();
        all.put(heading(figure), CellValue.of("All drivers"));
        week.days().forEach(day -> all.put(WeekWording.of(day.date()), cell(day.total(figure), figure)));
        all.put("Week", cell(week.total(figure), figure));
        return table;
    }

    private ExportTable days() {
        List<String> headings = new ArrayList<>(List.of("Date", "Driver", "Vehicle", "Available (h)"));
        week.figures().forEach(figure -> headings.add(heading(figure)));
        ExportTable table = new ExportTable(headings);
        for (DrivenDay day : week.days()) {
            for (DriverDay driver : day.drivers()) {
                Map<String, CellValue> row = table.newRow();
                row.put("Date", new CellValue.Day(day.date()));
                row.put("Driver", CellValue.of(driver.driver()));
                row.put("Vehicle", CellValue.of(driver.vehicle()));
                row.put("Available (h)", cell(driver.available(), DayFigure.DURATION));
                week.figures().forEach(figure -> row.put(heading(figure), cell(driver.get(figure), figure)));
            }
        }
        return table;
    }

    private String heading(DayFigure figure) {
        return Wording.heading(
                figure.title(),
                switch (figure) {
                    case DURATION, WORK -> "h";
                    case DISTANCE -> words.figures().unitOf(Resource.DISTANCE);
                    case STOPS -> "";
                    case COST -> words.figures().unitOf(Objective.COST);
                });
    }

    /** Times are decimal hours, which a payroll can multiply. */
    private CellValue cell(double amount, DayFigure figure) {
        return CellValue.of(
                figure.isTime()
                        ? amount / 60
                        : figure == DayFigure.DISTANCE ? words.figures().shown(amount, Resource.DISTANCE) : amount,
                2);
    }
}
