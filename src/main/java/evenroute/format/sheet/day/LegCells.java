package evenroute.format.sheet.day;

import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.DecimalMarks;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.Numbers;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/**
 * How a table's cells are read.
 *
 * @param unit what a bare 1 comes to, in km or minutes
 */
record LegCells(Conventions conventions, double unit, ToDoubleBiFunction<CellRef, DecimalMarks> parser) {
    static LegCells ofDistances(LegTable table, Conventions conventions) {
        DistanceUnit unit = DistanceUnit.in(table.title()).orElse(conventions.distance());
        return new LegCells(conventions, unit.toKm(1), (ref, marks) -> Amounts.km(ref, unit, marks));
    }

    static LegCells ofTimes(LegTable table, Conventions conventions) {
        DurationUnit unit = DurationUnit.in(table.title()).orElse(conventions.travelTime());
        return new LegCells(conventions, unit.toMinutes(1), (ref, marks) -> Amounts.minutes(ref, unit, marks));
    }

    DecimalMarks marksOf(Grid grid, Supplier<Stream<Cell>> cells) {
        return new DecimalMarks(conventions.decimal(), grid.separator(), false, any -> cells.get());
    }

    /** An empty cell is no way through, except from a place to itself. */
    double read(CellRef ref, DecimalMarks marks, boolean toItself) {
        double closed = toItself ? 0 : Double.POSITIVE_INFINITY;
        return ref.read(cell ->
                        Amounts.isNoLimit(cell) ? closed : Numbers.notNegative(cell, parser.applyAsDouble(ref, marks)))
                .orElse(closed);
    }
}
