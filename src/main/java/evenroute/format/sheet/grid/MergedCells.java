package evenroute.format.sheet.grid;

import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * A merged cell gives its value to each row that it spans, but only in its first column: a title across a list is not
 * a row of titles, and a wide weight is not two loads. Rows that hold nothing else stay empty.
 */
final class MergedCells {
    /** Far more than any sheet within the limits needs, and few enough to keep. */
    private static final int MOST = 1_000_000;

    private record Area(CellAddress first, CellAddress last) {}

    private final List<Area> areas = new ArrayList<>();

    void add(CellAddress first, CellAddress last) {
        if (last.row() >= first.row()
                && last.column() >= first.column()
                && !last.equals(first)
                && areas.size() <= MOST) {
            areas.add(new Area(first, last));
        }
    }

    /** Returns a warning if a number is repeated, since it may be the total of its rows. */
    Optional<String> fill(NavigableMap<Integer, List<Cell>> rows, String source) {
        List<Area> numbers = new ArrayList<>();
        long cellsTouched = 0;
        for (Area area : areas) {
            int column = area.first().column();
            List<Cell> top = rows.getOrDefault(area.first().row(), List.of());
            Cell value = column < top.size() ? top.get(column) : Cell.EMPTY;
            var spanned = rows.subMap(area.first().row(), true, area.last().row(), true);
            for (List<Cell> cells : spanned.values()) {
                cellsTouched += 1 + cover(cells, area, value);
            }
            if (areas.size() > MOST || !SizeLimit.SHEET_CELLS.allows(cellsTouched)) {
                throw new BadInputException(source + " has too many merged cells. Unmerge them, or save it as CSV.");
            }
            if (spanned.size() > 1 && value.text().matches("\\d[\\d.,]*( \\p{L}+3?)?")) {
                numbers.add(area);
            }
        }
        return numbers.stream()
                .findFirst()
                .map(area ->
                        "A number in merged cells counts for each of their rows: " + area.first() + ":" + area.last()
                                + (numbers.size() > 1 ? " and " + (numbers.size() - 1) + " more" : "")
                                + ". If it is their total, unmerge the cells and share it out.");
    }

    /** A covered cell may still hold an old value, which nobody sees. Returns how many cells changed. */
    private static int cover(List<Cell> cells, Area area, Cell value) {
        int column = area.first().column();
        int added = value.isEmpty() ? 0 : Math.max(0, column + 1 - cells.size());
        cells.addAll(Collections.nCopies(added, Cell.EMPTY));
        int last = Math.min(area.last().column(), cells.size() - 1);
        for (int covered = column; covered <= last; covered++) {
            cells.set(covered, covered == column ? value : Cell.EMPTY);
        }
        return added + Math.max(0, last - column);
    }
}
