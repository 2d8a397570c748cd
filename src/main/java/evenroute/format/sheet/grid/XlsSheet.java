package evenroute.format.sheet.grid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;

/** Reads the records of one sheet of an XLS workbook. A name's digit is the version of Excel that wrote it so. */
final class XlsSheet {
    private static final int INTEGER_2 = 0x02;
    private static final int NUMBER_2 = 0x03;
    private static final int LABEL_2 = 0x04;
    private static final int TRUTH_2 = 0x05;
    private static final int FORMULA = 0x06;
    private static final int FORMULA_3 = 0x206;
    private static final int FORMULA_4 = 0x406;
    private static final int FORMULA_TEXT_2 = 0x07;
    private static final int FORMULA_TEXT = 0x207;
    private static final int NUMBER = 0x203;
    private static final int LABEL = 0x204;
    private static final int RICH_LABEL = 0xD6;
    private static final int SHARED_LABEL = 0xFD;
    private static final int TRUTH = 0x205;
    private static final int PACKED_NUMBER = 0x27E;
    private static final int PACKED_NUMBERS = 0xBD;
    private static final int ROW = 0x208;
    private static final int MERGED = 0xE5;
    private static final int BEGIN = 0x809;
    private static final int BEGIN_2 = 0x09;

    private static final Map<Integer, String> ERRORS =
            Map.of(0, "#NULL!", 7, "#DIV/0!", 15, "#VALUE!", 23, "#REF!", 29, "#NAME?", 36, "#NUM!");

    private final XlsBook book;
    private final BiffRecords record;
    private final Sheet sheet;
    private final Formulas formulas;
    private boolean isOldest;
    private CellAddress at = new CellAddress(1, 0);

    XlsSheet(XlsBook book, BiffRecords record, Sheet sheet, Formulas formulas) {
        this.book = book;
        this.record = record;
        this.sheet = sheet;
        this.formulas = formulas;
    }

    /** A chart on the sheet begins and ends within it, and has cells of its own. */
    void read() throws IOException {
        int first = record.next();
        if ((first & 0xFF) != BEGIN_2) {
            throw new IOException("A sheet is not where the workbook says.");
        }
        isOldest = first == BEGIN_2;
        for (int depth = 1; depth > 0 && !sheet.isRefused(); ) {
            int type = record.next();
            depth += type == BEGIN ? 1 : type == BiffRecords.END ? -1 : 0;
            if (depth == 1) {
                read(type);
            }
        }
        formulas.showThoseWithoutValue();
    }

    private void read(int type) throws IOException {
        switch (type) {
            case INTEGER_2, NUMBER_2, LABEL_2, TRUTH_2 -> put(cell(type, start(true)));
            case NUMBER, PACKED_NUMBER, LABEL, RICH_LABEL, SHARED_LABEL, TRUTH -> put(cell(type, start(false)));
            case PACKED_NUMBERS -> {
                put(cell(PACKED_NUMBER, start(false)));
                while (record.body().remaining() > Short.BYTES) {
                    at = new CellAddress(at.row(), at.column() + 1);
                    put(cell(PACKED_NUMBER, book.format(record, false)));
                }
            }
            case FORMULA, FORMULA_3, FORMULA_4 -> readFormula(start(isOldest));
            case FORMULA_TEXT_2 -> put(cell(LABEL_2, NumberFormat.GENERAL));
            case FORMULA_TEXT -> put(cell(LABEL, NumberFormat.GENERAL));
            case ROW -> {
                if ((record.body().get(12) & 0x20) != 0) {
                    sheet.hide(record.twoBytes() + 1);
                }
            }
            case MERGED -> {
                for (int left = record.twoBytes(); left > 0; left--) {
                    int top = record.twoBytes() + 1;
                    int bottom = record.twoBytes() + 1;
                    sheet.merge(new CellAddress(top, record.twoBytes()), new CellAddress(bottom, record.twoBytes()));
                }
            }
            default -> {}
        }
    }

    /** Reads a cell's place and format. */
    private NumberFormat start(boolean oldest) throws IOException {
        at = new CellAddress(record.twoBytes() + 1, record.twoBytes());
        return book.format(record, oldest);
    }

    private void put(Cell cell) {
        sheet.put(at.row(), at.column(), cell);
    }

    private Cell cell(int type, NumberFormat format) throws IOException {
        return switch (type) {
            case INTEGER_2 -> book.number(record.twoBytes(), format);
            case NUMBER_2, NUMBER -> book.number(record.body().getDouble(), format);
            case PACKED_NUMBER -> book.number(unpacked(record.fourBytes()), format);
            case LABEL_2 -> Cell.of(book.text(record, record.oneByte()));
            case LABEL, RICH_LABEL -> Cell.of(book.text(record, record.twoBytes()));
            case SHARED_LABEL -> book.sharedText(record.fourBytes());
            default -> truthOrError(record.oneByte(), record.oneByte() != 0);
        };
    }

    /** Thirty bits of a whole number or of a double, and whether it counts hundredths. */
    private static double unpacked(int packed) {
        double number = (packed & 2) == 0 ? Double.longBitsToDouble((long) (packed & ~3) << 32) : packed >> 2;
        return (packed & 1) == 0 ? number : number / 100;
    }

    private static Cell truthOrError(int value, boolean isError) {
        return isError ? Cell.of(ERRORS.getOrDefault(value, "#N/A")) : Cell.of(value != 0);
    }

    /** A value that is no number has a kind in its first byte: text in the next record, a truth, an error, or nothing. */
    private void readFormula(NumberFormat format) {
        ByteBuffer body = record.body();
        int value = body.position();
        if (body.getShort(value + 6) != -1) {
            put(book.number(body.getDouble(value), format));
            formulas.add(at, "", body.getDouble(value) == 0);
            return;
        }
        int kind = body.get(value);
        if (kind == 1 || kind == 2) {
            put(truthOrError(body.get(value + 2), kind == 2));
        }
        formulas.add(at, "", kind == 3);
    }
}
