package evenroute.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Writes XLS workbooks, by a library that the product does not use. */
public final class XlsFiles {
    /** It warns of every workbook that names no author. */
    private static final Logger LOG = Logger.getLogger("org.apache.poi");

    static {
        LOG.setLevel(Level.SEVERE);
    }

    private XlsFiles() {}

    public static byte[] of(Consumer<HSSFWorkbook> fill) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            fill.accept(book);
            book.write(bytes);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    /** Numbers and times become cells of their kinds, and anything else text. */
    public static HSSFSheet sheet(HSSFWorkbook book, String name, List<? extends List<?>> rows) {
        HSSFSheet sheet = book.createSheet(name);
        HSSFCellStyle clock = style(book, "hh:mm");
        for (int number = 0; number < rows.size(); number++) {
            HSSFRow row = sheet.createRow(number);
            for (int column = 0; column < rows.get(number).size(); column++) {
                Object value = rows.get(number).get(column);
                if (value instanceof LocalTime time) {
                    row.createCell(column).setCellValue(time.toSecondOfDay() / 86_400.0);
                    row.getCell(column).setCellStyle(clock);
                } else if (value instanceof Number figure) {
                    row.createCell(column).setCellValue(figure.doubleValue());
                } else {
                    row.createCell(column).setCellValue(value.toString());
                }
            }
        }
        return sheet;
    }

    public static HSSFCellStyle style(HSSFWorkbook book, String format) {
        HSSFCellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        return style;
    }
}
