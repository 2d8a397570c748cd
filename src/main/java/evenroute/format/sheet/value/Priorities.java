package evenroute.format.sheet.value;

import evenroute.format.sheet.grid.Cell;
import java.util.List;
import java.util.Optional;

/** Reads a priority, as a number or in words. */
public final class Priorities {
    private static final List<String> RISING = List.of("low", "normal", "high", "urgent");

    private Priorities() {}

    public static int read(Cell cell) {
        if (Numbers.isNumber(cell)) {
            return Numbers.whole(cell, Numbers.decimal(cell));
        }
        return inWords(cell)
                .orElseThrow(
                        () -> new BadValue(
                                cell,
                                "is not a priority. Write a whole number (higher goes first), or low, normal, high or urgent."));
    }

    /** Normal is 0. */
    public static Optional<Integer> inWords(Cell cell) {
        return RISING.stream()
                .filter(rank -> Vocabulary.says(cell, rank))
                .map(rank -> RISING.indexOf(rank) - 1)
                .findFirst();
    }
}
