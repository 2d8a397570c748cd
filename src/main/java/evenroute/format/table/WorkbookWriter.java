package evenroute.format.table;

import evenroute.format.Handout;
import evenroute.model.Scenario;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;

/** Writes a plan as an XLSX workbook: a summary, all visits, and the unserved stops. */
public final class WorkbookWriter {
    private WorkbookWriter() {}

    public static void write(Handout handout, OutputStream out) throws IOException {
        ScheduleTable schedule = ScheduleTable.of(Scenario.of(handout.problem()), Map.of("1", handout.plan()));
        try (Workbook workbook = new Workbook(out, "Evenroute", null)) {
            summarise(handout, new Sheet(workbook.newWorksheet("Summary")));
            new Sheet(workbook.newWorksheet("Visits")).fillWith(schedule.visits());
            new Sheet(workbook.newWorksheet("Unserved")).fillWith(schedule.unserved());
        }
    }

    private static void summarise(Handout handout, Sheet sheet) {
        sheet.addTitle(handout.problem().name());
        handout.date().map(Value.Day::new).ifPresent(sheet::addLine);
        if (!handout.scenario().note().isEmpty()) {
            sheet.addLine(Value.of(handout.scenario().note()));
        }
        handout.credit().map(credit -> Value.of("Roads " + credit)).ifPresent(sheet::addLine);
        sheet.addLine(Value.EMPTY);
        sheet.add(SummaryTables.ofPlans(handout));
        sheet.addLine(Value.EMPTY);
        sheet.add(SummaryTables.ofRoutes(handout));
        sheet.addLine(Value.EMPTY);
        handout.shortfalls().forEach(shortfall -> sheet.addLine(Value.of(shortfall)));
    }
}
