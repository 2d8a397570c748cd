package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the window calls the lists that we write, and their columns. A field goes by its label unless it is named here. */
public final class Captions {
    /** "(kg)", "#2" or both, at the end of a title. */
    private static final Pattern QUALIFIER = Pattern.compile(" (#\\d|\\().*");

    private Captions() {}

    public static String of(ListKind kind) {
        return kind == ListKind.STOPS ? "Orders" : kind.title();
    }

    /** "order", "depot" or "vehicle". */
    public static String ofRow(ListKind kind) {
        return of(kind).toLowerCase(Locale.ROOT).replaceFirst("s$", "");
    }

    /** "Longest day (min)" for {@code max_minutes}. A column of the user's own keeps its title. */
    public static String of(Column column, ListKind kind) {
        if (column.title().equals(Field.COST_PER_KM.heading())) {
            return "Cost per km";
        }
        return column.field() == Field.UNUSED ? column.title() : wordsFor(column.field(), kind) + unitOf(column);
    }

    private static String wordsFor(Field field, ListKind kind) {
        return switch (field) {
            case FROM -> byKind(kind, "Delivery from", "Opens", "Shift starts");
            case TO -> byKind(kind, "Delivery until", "Closes", "Shift ends");
            case MORE_HOURS -> "More delivery hours";
            case SERVICE -> "Unloading";
            case MAX_MINUTES -> "Longest day";

            default -> field.label();
        };
    }

    private static String byKind(ListKind kind, String stops, String depots, String vehicles) {
        return kind == ListKind.STOPS ? stops : kind == ListKind.DEPOTS ? depots : vehicles;
    }

    private static String unitOf(Column column) {
        Matcher qualifier = QUALIFIER.matcher(column.title());
        if (qualifier.find()) {
            return qualifier.group();
        }
        return column.title().endsWith("_minutes")
                ? " (min)"
                : column.title().equals(Field.MAX_KM.heading()) ? " (km)" : "";
    }
}
