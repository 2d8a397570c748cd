package evenroute.format.sheet.column;

import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.YesOrNo;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a row of a list of stops says that it is. */
public enum RowType {
    DEPOT("depot deposito lager"),
    DELIVERY("stop delivery deliver customer order drop dropoff d"),
    PICKUP("pickup collection collect p"),
    /** Whatever else the column holds, such as a kind of shop. */
    OTHER("");

    private final Pattern words;

    RowType(String words) {
        this.words = Pattern.compile(words.replace(' ', '|'));
    }

    public static RowType of(Cell cell) {
        if (cell.isEmpty()) {
            return DELIVERY;
        }
        String key = LooseText.key(cell.text());
        return Stream.of(values())
                .filter(type -> type.words.matcher(key).matches())
                .findFirst()
                .orElse(OTHER);
    }

    /** From a column that says whether rows are depots. Absent if the cell says neither. */
    public static Optional<Boolean> isDepot(Cell flag) {
        return flag.isEmpty() || flag.folded().equals("depot") ? Optional.of(!flag.isEmpty()) : YesOrNo.in(flag);
    }
}
