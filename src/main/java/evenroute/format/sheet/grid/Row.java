package evenroute.format.sheet.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row of cells.
 *
 * @param number as a spreadsheet shows it, from 1
 */
public record Row(int number, List<Cell> cells) {
    public Row {
        cells = List.copyOf(cells);
    }

    /** Empty outside the row. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public boolean isEmpty() {
        return width() == 0;
    }

    public Stream<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }

    /** The number of cells up to the last one that is filled. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** With the cells that differ between two versions of another reading of it. */
    public Row withEdits(Row before, Row after) {
        return new Row(
                number,
                IntStream.range(0, Math.max(cells.size(), after.cells.size()))
                        .mapToObj(i -> after.cell(i).equals(before.cell(i)) ? cell(i) : after.cell(i))
                        .toList());
    }

    public Row withCell(int column, Cell cell) {
        List<Cell> changed = new ArrayList<>(cells);
        while (changed.size() <= column) {
            changed.add(Cell.EMPTY);
        }
        changed.set(column, cell);
        return new Row(number, changed);
    }
}
