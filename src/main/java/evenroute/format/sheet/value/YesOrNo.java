package evenroute.format.sheet.value;

import evenroute.format.sheet.grid.Cell;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a cell that answers a question. */
public final class YesOrNo {
    private static final Pattern ONE_OR_ZERO = Pattern.compile("[01](?:[.,]0*)?");

    private YesOrNo() {}

    /** Absent if it says neither. */
    public static Optional<Boolean> in(Cell cell) {
        if (ONE_OR_ZERO.matcher(cell.folded()).matches()) {
            return Optional.of(cell.folded().startsWith("1"));
        }
        return cell.text().equals("✓") ? Optional.of(true) : inWords(cell, "yes", "no");
    }

    /** The two meanings of the {@link Vocabulary} also stand for yes and for no. */
    public static boolean read(Cell cell, String yes, String no) {
        return inWords(cell, yes, no)
                .or(() -> in(cell))
                .orElseThrow(() ->
                        new BadValue(cell, "is neither yes nor no. Write one of those, or " + yes + " or " + no + "."));
    }

    private static Optional<Boolean> inWords(Cell cell, String yes, String no) {
        boolean agrees = Vocabulary.says(cell, yes);
        return agrees || Vocabulary.says(cell, no) ? Optional.of(agrees) : Optional.empty();
    }
}
