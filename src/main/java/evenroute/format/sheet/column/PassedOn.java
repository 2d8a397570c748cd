package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Meaning.Basis;
import evenroute.format.sheet.grid.Cell;
import evenroute.model.Stop;
import java.util.List;

/** A column that planning uses may be among a stop's details too, for the exports. A driver need not read it twice. */
public final class PassedOn {
    private PassedOn() {}

    /** Whether a detail only repeats what the stop itself has. */
    public static boolean repeats(Stop stop, String title, String text) {
        ColumnSample cell = new ColumnSample(title, List.of(Cell.of(text)));
        return Headings.meaningsOf(title, ListKind.STOPS).stream()
                .filter(meaning -> meaning.basis() != Basis.STANDARD)
                .map(Meaning::field)
                .anyMatch(field -> cell.suits(field) && has(stop, field, text));
    }

    private static boolean has(Stop stop, Field field, String text) {
        return switch (field) {
            case ID -> stop.id().equals(text);
            case NAME -> stop.place().name().equals(text);
            case ADDRESS, HOUSE_NUMBER -> stop.place().address().contains(text);
            case FROM, TO, HOURS, FROM_2, TO_2, MORE_HOURS -> !stop.window().isAlways();
            case DEMAND -> isAmong(text, stop.demand()) || isAmong(text, stop.pickup());
            case PICKUP -> isAmong(text, stop.pickup());
            case SERVICE, SETUP -> stop.service() + stop.setup() > 0;
            case READY -> Double.isFinite(stop.ready());
            case FEE -> stop.fee().isPresent();
            case TYPE, SKILLS, CUSTOMER -> false;
            default -> true;
        };
    }

    private static boolean isAmong(String text, List<Double> amounts) {
        String digits = text.replace(',', '.').replaceFirst(" ?\\p{L}+3?$", "");
        return digits.matches("\\d+(?:\\.\\d+)?")
                && (Double.parseDouble(digits) == 0 || amounts.contains(Double.parseDouble(digits)));
    }
}
