package evenroute.format.sheet;

import evenroute.format.sheet.Conventions.DecimalMark;
import evenroute.model.internal.Keywords;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles whether 1.234 is just over one or over a thousand, from the numbers around it, and says when it is unsure. */
final class DecimalMarks {
    private static final int WHOLE_SHEET = -1;

    private final DecimalMark chosen;
    private final DecimalMark usual;
    private final IntFunction<Stream<Cell>> neighbours;
    private final Map<Integer, Set<DecimalMark>> shown = new HashMap<>();
    private final boolean columnsDiffer;
    private boolean warned;

    /** The neighbours are a column's numbers, or for -1 all the sheet's. A table's columns all hold the same thing. */
    DecimalMarks(DecimalMark chosen, String separator, boolean columnsDiffer, IntFunction<Stream<Cell>> neighbours) {
        this.columnsDiffer = columnsDiffer;
        this.chosen = chosen;
        this.neighbours = neighbours;
        this.usual = switch (separator) {
            case "," -> DecimalMark.POINT;
            case ";" -> DecimalMark.COMMA;
            default -> DecimalMark.AUTO;
        };
    }

    /** For a value that has no neighbours. */
    static DecimalMarks alone() {
        return new DecimalMarks(DecimalMark.AUTO, ",", false, column -> Stream.empty());
    }

    /** The number in a spot, whatever unit follows it. */
    double number(Spot spot) {
        return Numbers.read(spot.cell(), () -> settle(spot));
    }

    private DecimalMark settle(Spot spot) {
        if (chosen != DecimalMark.AUTO) {
            return chosen;
        }
        Set<DecimalMark> inColumn = shownIn(columnsDiffer ? spot.column() : WHOLE_SHEET);
        if (inColumn.size() == 1) {
            return inColumn.iterator().next();
        }
        Set<DecimalMark> inSheet = shownIn(WHOLE_SHEET);
        DecimalMark own = spot.text().contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        if (inSheet.size() != 1 && own != usual) {
            throw new BadValue(
                    spot.cell(),
                    "could be " + reading(spot, DecimalMark.POINT) + " or " + reading(spot, DecimalMark.COMMA)
                            + ". Write it as one of those, or say which decimal mark the numbers have.",
                    Option.DECIMAL);
        }
        DecimalMark likely = inSheet.size() == 1 ? inSheet.iterator().next() : own;
        boolean sure = likely == usual && (inSheet.size() == 1 || (inSheet.isEmpty() && usual == DecimalMark.POINT));
        if (!sure && !warned) {
            warned = true;
            spot.warn(
                    BadValue.quoted(spot.cell()) + " is read as " + reading(spot, likely) + ", with a decimal "
                            + Keywords.of(likely) + ", and so are others like it. If that is wrong, say which decimal"
                            + " mark the numbers have.",
                    Option.DECIMAL);
        }
        return likely;
    }

    /** Written so that it cannot be mistaken: 1234, or 1.2340. */
    private static String reading(Spot spot, DecimalMark mark) {
        double value = Numbers.read(spot.cell(), () -> mark);
        return String.format(Locale.ROOT, Math.abs(value) < 1000 ? "%.4f" : "%.0f", value);
    }

    private Set<DecimalMark> shownIn(int column) {
        return shown.computeIfAbsent(
                column,
                unused -> neighbours
                        .apply(column)
                        .flatMap(cell -> Numbers.markShownBy(cell).stream())
                        .collect(Collectors.toSet()));
    }
}
