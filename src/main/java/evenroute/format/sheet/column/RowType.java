package evenroute.format.sheet.column;

import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.Vocabulary;
import evenroute.format.sheet.value.YesOrNo;
import java.util.Optional;

/** What a row of a list of stops says that it is. */
public enum RowType {
    DEPOT,
    DELIVERY,
    PICKUP,
    /** Whatever else the column holds, such as a kind of shop. */
    OTHER;

    public static RowType of(Cell cell) {
        if (cell.isEmpty() || Vocabulary.says(cell, "delivery")) {
            return DELIVERY;
        }
        if (Vocabulary.says(cell, "depot")) {
            return DEPOT;
        }
        return Vocabulary.says(cell, "pickup") ? PICKUP : OTHER;
    }

    /** From a column that says whether rows are depots. Absent if the cell says neither. */
    public static Optional<Boolean> isDepot(Cell flag) {
        return flag.isEmpty() || Vocabulary.says(flag, "depot") ? Optional.of(!flag.isEmpty()) : YesOrNo.in(flag);
    }
}
