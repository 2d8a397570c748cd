package evenroute.format.sheet.value;

import evenroute.format.sheet.grid.Cell;
import java.util.Map;
import java.util.Set;

/** Reads a priority, as a number or in words. */
public final class Priorities {
    private static final Map<Integer, Set<String>> NAMES = Map.of(
            -1, LooseText.setOf("low l"),
            0, LooseText.setOf("normal medium m"),
            1, LooseText.setOf("high h"),
            2, LooseText.setOf("urgent critical c"));

    private Priorities() {}

    public static int read(Cell cell) {
        if (Numbers.isNumber(cell)) {
            return Numbers.whole(cell, Numbers.decimal(cell));
        }
        return NAMES.entrySet().stream()
                .filter(named -> named.getValue().contains(cell.folded()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(
                        () -> new BadValue(
                                cell,
                                "is not a priority. Write a whole number (higher goes first), or low, normal, high or urgent."));
    }
}
