package evenroute.format.sheet;

import evenroute.evaluation.Figures;
import evenroute.format.sheet.Finding.Severity;
import evenroute.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible sheets of a workbook. */
final class XlsxGrids {
    private XlsxGrids() {}

    static List<Grid> read(String name, byte[] bytes) {
        ReadingOptions withFormats = new ReadingOptions(true, true);
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), withFormats)) {
            XlsxCells cells = new XlsxCells(workbook.isDate1904());
            List<Grid> grids = new ArrayList<>();
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    grids.add(read(name + ", sheet \"" + sheet.getName() + "\"", sheet, cells));
                }
            }
            return grids;
        } catch (IOException | RuntimeException e) {
            // The library has no exception of its own for a damaged part.
            throw new BadInputException(
                    name
                            + " is damaged, or is not an XLSX workbook. Save it again from the spreadsheet, as XLSX or CSV.",
                    e);
        }
    }

    private static Grid read(String source, Sheet sheet, XlsxCells cells) throws IOException {
        List<Row> rows = new ArrayList<>();
        List<Integer> hidden = new ArrayList<>();
        try (var stored = sheet.openStream()) {
            stored.forEach(line -> {
                List<Cell> shown = new ArrayList<>(line.getCellCount());
                line.forEach(cell -> shown.add(cells.shown(cell)));
                Row row = new Row(line.getRowNum(), shown);
                if (!row.isEmpty()) {
                    rows.add(new Row(row.number(), shown.subList(0, row.width())));
                    if (line.isHidden()) {
                        hidden.add(row.number());
                    }
                }
            });
        }
        List<Finding> warnings = hidden.isEmpty()
                ? List.of()
                : List.of(Finding.about(
                        source,
                        Severity.WARNING,
                        "Hidden or filtered rows are read too: " + Figures.count(hidden.size(), "row") + ", from row "
                                + hidden.get(0) + ". Delete those that are not wanted."));
        return new Grid(source, sheet.getName(), "", rows, warnings);
    }
}
