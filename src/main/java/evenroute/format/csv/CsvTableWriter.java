package evenroute.format.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import evenroute.evaluation.internal.Figures;
import evenroute.format.table.CellValue;
import evenroute.format.table.ExportTable;
import evenroute.model.Units;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes a table as CSV. */
public final class CsvTableWriter {
    private CsvTableWriter() {}

    /** UTF-8. Excel shows accents only after a byte-order mark, and scripts trip on one, so plain ASCII has none. */
    public static void write(ExportTable table, CsvDialect dialect, OutputStream out) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv =
                CsvWriter.builder().fieldSeparator(dialect.separator().sign).build(text)) {
            csv.writeRecord(table.columns().stream().map(FormulaGuard::guarded).toList());
            for (List<CellValue> row : table.rows()) {
                csv.writeRecord(row.stream().map(cell -> textOf(cell, dialect)).toList());
            }
        }
        String content = text.toString();
        boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(content);
        out.write((ascii ? content : "\uFEFF" + content).getBytes(StandardCharsets.UTF_8));
    }

    private static String textOf(CellValue cell, CsvDialect dialect) {
        if (cell instanceof CellValue.Amount amount) {
            return amount.number().toPlainString().replace('.', dialect.decimalMark().sign);
        }
        if (cell instanceof CellValue.Time time) {
            return new Figures(Units.clockTimesOn(time.day())).time((double) time.minutes());
        }
        return cell instanceof CellValue.Day day
                ? day.date().toString()
                : FormulaGuard.guarded(((CellValue.Text) cell).text());
    }
}
