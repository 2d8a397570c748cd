package evenroute.format.sheet.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers a workbook's sheets. Cells are kept only while they take little room, and counted from then on. So a sheet
 * that is past a limit never fills the memory, and a large one within the limits is read a second time.
 */
final class Sheets {
    private static final long MODEST_BYTES = 64 << 20;

    /** Goes through a workbook from its start. */
    @FunctionalInterface
    interface Reading {
        void into(Sheets sheets) throws IOException;
    }

    private final String workbook;
    private final List<Sheet> sheets = new ArrayList<>();
    /** Empty on the first reading. */
    private final List<Boolean> refusedBefore;

    private long bytes;

    private Sheets(String workbook, List<Boolean> refusedBefore) {
        this.workbook = workbook;
        this.refusedBefore = refusedBefore;
    }

    static List<Grid> read(String workbook, Reading reading) throws IOException {
        Sheets read = new Sheets(workbook, List.of());
        reading.into(read);
        if (read.sheets.stream().anyMatch(sheet -> sheet.lacksCells() && !sheet.isRefused())) {
            read = new Sheets(
                    workbook, read.sheets.stream().map(Sheet::isRefused).toList());
            reading.into(read);
        }
        return read.sheets.stream().map(Sheet::grid).toList();
    }

    /** The name is empty for a file's only table. */
    Sheet add(String name, boolean hidden) {
        boolean fits = sheets.size() < refusedBefore.size() && !refusedBefore.get(sheets.size());
        String source = name.isEmpty() ? workbook : workbook + ", sheet \"" + name + "\"";
        Sheet sheet = new Sheet(source, name, hidden, more -> fits || takeRoom(more));
        sheets.add(sheet);
        return sheet;
    }

    private boolean takeRoom(long more) {
        bytes += more;
        return bytes <= MODEST_BYTES;
    }
}
