package evenroute.format.sheet.grid;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;

/** Holds a text to the limits of a sheet, in one pass that keeps none of it. */
final class CsvSize extends AbstractBaseCsvCallbackHandler<Boolean> {
    private final SheetSize size = new SheetSize();
    private long row = 1;

    private CsvSize() {}

    static void check(Text text, CsvReader.CsvReaderBuilder dialect) {
        CsvSize counter = new CsvSize();
        try {
            text.read(reader -> dialect.build(counter, reader).stream().count());
        } catch (CsvParseException stopped) {
            if (stopped.getCause() instanceof BadInputException refusal) {
                throw new BadInputException(SheetSize.in(text.name(), counter.row, refusal), stopped);
            }
            if ((stopped.getMessage() + " " + stopped.getCause()).contains("buffer size")) {
                throw new BadInputException(
                        text.name() + ", row " + counter.row + ": a cell is too long. "
                                + SizeLimit.CELL_CHARACTERS.refusal(),
                        stopped);
            }
            // Any other fault stops the reading itself at the same row, which says what it is.
        }
    }

    @Override
    protected void handleField(int column, char[] text, int offset, int length, boolean quoted) {
        int spaces = 0;
        while (spaces < length && text[offset + spaces] <= ' ') {
            spaces++;
        }
        size.addCell(length, spaces < length);
    }

    @Override
    protected Boolean buildRecord() {
        size.endRow();
        row++;
        return true;
    }
}
