package evenroute.format.table;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Units;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** A cell of an exported table. Each format writes each kind in its own way. */
public sealed interface CellValue {
    CellValue EMPTY = new Text("");

    /** Stays text, whatever it looks like. */
    record Text(String text) implements CellValue {}

    /** A number, already rounded. */
    record Amount(BigDecimal number) implements CellValue {}

    /** A date. */
    record Day(LocalDate date) implements CellValue {}

    /** A clock time, in minutes from the midnight that starts the problem's date. */
    record Time(LocalDate day, long minutes) implements CellValue {
        public LocalDateTime moment() {
            return day.atStartOfDay().plusMinutes(minutes);
        }
    }

    static CellValue of(String text) {
        return new Text(text);
    }

    /** To the nearest minute on a clock, or else a plain number. */
    static CellValue ofTime(double time, Units units) {
        LocalDate day = units.date();
        return day == null || !Double.isFinite(time) ? of(time) : new Time(day, Math.round(time));
    }

    /** Every digit, however many. */
    static CellValue ofWhole(long number) {
        return new Amount(BigDecimal.valueOf(number));
    }

    /** To three decimals. */
    static CellValue of(double number) {
        return of(number, 3);
    }

    /** Empty if it is not finite, as where there is no way. */
    static CellValue of(double number, int decimals) {
        return Double.isFinite(number) ? new Amount(new BigDecimal(Figures.number(number, decimals))) : EMPTY;
    }
}
