package evenroute.format.sheet.column;

import evenroute.format.field.Property;
import evenroute.format.field.ValueWriter;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.CarriedWorkloads;
import evenroute.format.sheet.value.ClockTimes;
import evenroute.model.Break;
import evenroute.model.Resource;
import evenroute.model.Units;
import evenroute.model.Window;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Spells values as cells that {@link CellValues} reads back. */
public final class CellWriter implements ValueWriter {
    private final Units units;
    private Cell cell = Cell.EMPTY;

    private CellWriter(Units units) {
        this.units = units;
    }

    /** Empty for the usual value. */
    public static <T> Cell of(T owner, Property<T, ?> property, Units units) {
        CellWriter writer = new CellWriter(units);
        property.write(owner, writer);
        return writer.cell;
    }

    /** Empty for an open end. */
    public static Cell time(double time, Units units) {
        return units.hasClockTimes() && Double.isFinite(time)
                ? new Cell(ClockTimes.written(time), true)
                : Cell.of(time);
    }

    public static String window(Window window, Units units) {
        String from = time(window.from(), units).text();
        return window.hasEnd() ? from + "-" + time(window.to(), units).text() : "from " + from;
    }

    @Override
    public void text(String text) {
        cell = new Cell(text, false);
    }

    @Override
    public void flag(boolean flag) {
        text(flag ? "yes" : "no");
    }

    @Override
    public void number(double number) {
        cell = Cell.of(number);
    }

    @Override
    public void moment(double time) {
        cell = time(time, units);
    }

    @Override
    public void skills(Set<String> skills) {
        text(String.join(", ", skills));
    }

    @Override
    public void breaks(List<Break> breaks) {
        cell = new Cell(
                breaks.stream().map(rest -> minutes(rest.minutes()) + due(rest)).collect(Collectors.joining("; ")),
                true);
    }

    @Override
    public void workloads(Map<Resource, Double> workloads) {
        cell = CarriedWorkloads.written(workloads);
    }

    private String due(Break rest) {
        if (rest instanceof Break.Within within) {
            return " at " + window(within.start(), units);
        }
        return rest instanceof Break.AfterDriving after
                ? " after " + hoursOrMinutes(after.driving()) + " driving"
                : " after " + hoursOrMinutes(((Break.AfterWork) rest).work());
    }

    private static String hoursOrMinutes(double minutes) {
        return minutes % 30 == 0 ? Cell.of(minutes / 60).text() + " h" : minutes(minutes);
    }

    private static String minutes(double minutes) {
        return Cell.of(minutes).text() + " min";
    }
}
