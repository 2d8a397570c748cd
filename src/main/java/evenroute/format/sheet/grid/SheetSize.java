package evenroute.format.sheet.grid;

import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;
import java.util.Locale;

/** Counts a sheet's cells as they go by, and throws a {@link BadInputException} at the first that is past a limit. */
final class SheetSize {
    private int rows;
    private long cells;
    private int columns;
    private int filled;
    /** Up to the row's last filled cell. */
    private int width;

    /** The messages lack the sheet's name and the row, which {@link #in} adds. */
    void addCell(int characters, boolean isFilled) {
        columns++;
        if (isFilled) {
            filled++;
            width = columns;
        }
        checkCell(columns, characters);
    }

    void endRow() {
        rows += filled > 0 ? 1 : 0;
        cells += width;
        checkRow(filled, rows, cells);
        columns = 0;
        filled = 0;
        width = 0;
    }

    /** The column counts from 1. */
    static void checkCell(long column, int characters) {
        if (!SizeLimit.CELL_CHARACTERS.allows(characters)) {
            SizeLimit.CELL_CHARACTERS.check("cell " + column + " has", characters, "characters");
        }
        if (!SizeLimit.SHEET_COLUMNS.allows(column)) {
            throw new BadInputException("the row is too long. " + SizeLimit.SHEET_COLUMNS.refusal());
        }
    }

    /** With the row's filled cells, and the sheet's filled rows and cells so far. */
    static void checkRow(int filled, int rows, long cells) {
        SizeLimit.TABLE_PLACES.check("the row has", filled - 1, "cells beside its first");
        if (!SizeLimit.SHEET_ROWS.allows(rows)) {
            throw new BadInputException("there are too many rows. " + SizeLimit.SHEET_ROWS.refusal());
        }
        SizeLimit.SHEET_CELLS.check("the rows up to here have", cells, "cells");
    }

    /** One of this class's refusals, with its place. */
    static String in(String source, long row, BadInputException refusal) {
        return String.format(Locale.ROOT, "%s, row %d: %s", source, row, refusal.getMessage());
    }
}
