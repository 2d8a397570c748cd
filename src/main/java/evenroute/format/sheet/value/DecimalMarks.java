package evenroute.format.sheet.value;

import evenroute.format.sheet.Option;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.Conventions.DecimalMark;
import evenroute.model.internal.Keywords;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles whether 1.234 is just over one or over a thousand, from the numbers around it, and says when it is unsure. */
public final class DecimalMarks {
    private static final int WHOLE_SHEET = -1;

    private final DecimalMark chosen;
    private final DecimalMark usual;
    private final IntFunction<Stream<Cell>> neighbours;
    private final Map<Integer, Set<DecimalMark>> shown = new HashMap<>();
    private final boolean columnsDiffer;
    private boolean warned;

    /** The neighbours are a column's numbers, or for -1 all the sheet's. A table's columns all hold the same thing. */
    public DecimalMarks(
            DecimalMark chosen, String separator, boolean columnsDiffer, IntFunction<Stream<Cell>> neighbours) {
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
    public static DecimalMarks alone() {
        return new DecimalMarks(DecimalMark.AUTO, ",", false, column -> Stream.empty());
    }

    /** The number in a spot, whatever unit follows it. */
    public double number(CellRef ref) {
        return Numbers.read(ref.cell(), () -> settle(ref));
    }

    /** Whether the sheet is known to have decimal commas. */
    public boolean areCommas() {
        return chosen == DecimalMark.AUTO
                ? shownIn(WHOLE_SHEET).equals(Set.of(DecimalMark.COMMA))
                : chosen == DecimalMark.COMMA;
    }

    private DecimalMark settle(CellRef ref) {
        if (chosen != DecimalMark.AUTO) {
            return chosen;
        }
        Set<DecimalMark> inColumn = shownIn(columnsDiffer ? ref.column() : WHOLE_SHEET);
        if (inColumn.size() == 1) {
            return inColumn.iterator().next();
        }
        Set<DecimalMark> inSheet = shownIn(WHOLE_SHEET);
        DecimalMark own = ref.text().contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        if (inSheet.size() != 1 && own != usual) {
            throw new BadValue(
                    ref.cell(),
                    "could be " + reading(ref, DecimalMark.POINT) + " or " + reading(ref, DecimalMark.COMMA)
                            + ". Write it as one of those, or say which decimal mark the numbers have.",
                    Option.DECIMAL);
        }
        DecimalMark likely = inSheet.size() == 1 ? inSheet.iterator().next() : own;
        boolean sure = likely == usual && (inSheet.size() == 1 || (inSheet.isEmpty() && usual == DecimalMark.POINT));
        if (!sure && !warned) {
            warned = true;
            ref.warn(
                    BadValue.quoted(ref.cell()) + " is read as " + reading(ref, likely) + ", with a decimal "
                            + Keywords.of(likely) + ", and so are others like it. If that is wrong, say which decimal"
                            + " mark the numbers have.",
                    Option.DECIMAL);
        }
        return likely;
    }

    /** Written so that it cannot be mistaken: 1234, or 1.2340. */
    private static String reading(CellRef ref, DecimalMark mark) {
        double value = Numbers.read(ref.cell(), () -> mark);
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
