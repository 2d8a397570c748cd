package evenroute.format.sheet.grid;

import evenroute.format.Input;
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
public final class XlsxGrids {
    /** Up to this many unpacked bytes, the cells before one that is past a limit take little room. */
    private static final int SMALL = 20 << 20;

    private XlsxGrids() {}

    public static List<Grid> read(Input input) {
        try {
            boolean large = XlsxParts.check(input) > SMALL;
            try (ReadableWorkbook workbook = open(input)) {
                XlsxCells cells = new XlsxCells(workbook.isDate1904());
                List<Grid> grids = new ArrayList<>();
                for (Sheet stored : workbook.getSheets().toList()) {
                    if (stored.getVisibility() == SheetVisibility.VISIBLE) {
                        XlsxSheet sheet = new XlsxSheet(input.name(), stored, cells);
                        grids.add(large ? sheet.countThenRead() : sheet.read());
                    }
                }
                return grids;
            }
        } catch (BadInputException pastALimit) {
            throw pastALimit;
        } catch (IOException | RuntimeException e) {
            // The library has no exception of its own for a damaged part.
            throw new BadInputException(
                    input.name()
                            + " is damaged, or is not an XLSX workbook. Save it again from the spreadsheet, as XLSX or CSV.",
                    e);
        }
    }

    private static ReadableWorkbook open(Input input) throws IOException {
        ReadingOptions withFormats = new ReadingOptions(true, true);
        return input.file().isPresent()
                ? new ReadableWorkbook(input.file().get().toFile(), withFormats)
                : new ReadableWorkbook(new ByteArrayInputStream(input.bytes()), withFormats);
    }
}
