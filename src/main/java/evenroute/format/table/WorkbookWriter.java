package evenroute.format.table;

import evenroute.format.Handout;
import java.io.IOException;
import java.io.OutputStream;
import org.dhatim.fastexcel.Workbook;

/** Writes a plan as an XLSX workbook: a summary, all visits, the unserved stops, and any that go by courier. */
public final class WorkbookWriter {
    private WorkbookWriter() {}

    public static void write(Handout handout, OutputStream out) throws IOException {
        ScheduleTable schedule = ScheduleTable.of(handout);
        try (Workbook workbook = new Workbook(out, "Evenroute", null)) {
            summarise(handout, new WorkbookSheet(workbook.newWorksheet("Summary")));
            new WorkbookSheet(workbook.newWorksheet("Visits")).fillWith(schedule.visits());
            new WorkbookSheet(workbook.newWorksheet("Unserved")).fillWith(schedule.rowsOf(handout.missed()));
            if (!handout.courier().isEmpty()) {
                new WorkbookSheet(workbook.newWorksheet("Courier"))
                        .fillWith(schedule.rowsOf(handout.courier().stops()));
            }
        }
    }

    private static void summarise(Handout handout, WorkbookSheet sheet) {
        sheet.addTitle(handout.problem().name());
        handout.date().map(CellValue.Day::new).ifPresent(sheet::addLine);
        if (!handout.scenario().note().isEmpty()) {
            sheet.addLine(CellValue.of(handout.scenario().note()));
        }
        handout.credit().map(credit -> CellValue.of("Roads " + credit)).ifPresent(sheet::addLine);
        sheet.addLine(CellValue.EMPTY);
        sheet.add(SummaryTables.ofPlans(handout));
        sheet.addLine(CellValue.EMPTY);
        sheet.add(SummaryTables.ofRoutes(handout));
        sheet.addLine(CellValue.EMPTY);
        handout.shortfalls().forEach(shortfall -> sheet.addLine(CellValue.of(shortfall)));
    }
}
