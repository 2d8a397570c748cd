package evenroute.format.sheet.value;

import evenroute.format.sheet.grid.Cell;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a cell that answers a question. */
public final class YesOrNo {
    private static final Set<String> YES = LooseText.setOf("1 true yes y x ja wahr oui si sí ✓");
    private static final Set<String> NO = LooseText.setOf("0 false no n nein falsch non none");

    private YesOrNo() {}

    /** Absent if it says neither. */
    public static Optional<Boolean> in(Cell cell) {
        String word = cell.isEmpty() ? "" : cell.folded().replaceFirst("[.,]0*$", "");
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }

    /** The words are others that stand for yes and for no. */
    public static boolean read(Cell cell, List<String> yes, List<String> no) {
        if (yes.contains(cell.folded()) || no.contains(cell.folded())) {
            return yes.contains(cell.folded());
        }
        return in(cell).orElseThrow(() -> new BadValue(
                cell, "is neither yes nor no. Write one of those, or " + yes.get(0) + " or " + no.get(0) + "."));
    }
}
