package evenroute.format.sheet.column;

import evenroute.format.Spelling;
import evenroute.format.sheet.column.KnownHeadings.Known;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out what columns mean from their titles. */
public final class Headings {
    private static final int LONGEST_TITLE = 60;

    private static final Set<String> OTHER_UNITS = LooseText.setOf("deg degrees wgs 84 hh mm ss hhmm in eur usd gbp");

    private Headings() {}

    /** How many different meanings the row's cells would have as titles, in the kind of list that suits them best. */
    public static int knownIn(Row row) {
        return Math.max(knownIn(row, ListKind.STOPS), knownIn(row, ListKind.VEHICLES));
    }

    public static int knownIn(Row row, ListKind kind) {
        if (3 * row.filled().filter(Numbers::isBare).count() > row.filled().count()) {
            return 0; // So many numbers make it a row of data.
        }
        return (int) row.filled()
                .filter(cell ->
                        Character.isLetter(cell.text().charAt(0)) || cell.text().charAt(0) == '#')
                .flatMap(cell -> meaningOf(cell.text(), kind).stream())
                .map(Known::field)
                .distinct()
                .count();
    }

    static List<Column> columns(List<String> titles, ListKind kind) {
        List<Optional<Known>> meanings =
                titles.stream().map(title -> meaningOf(title, kind)).toList();
        Map<Field, Integer> winners = new EnumMap<>(Field.class);
        for (int i = 0; i < titles.size(); i++) {
            if (meanings.get(i).isPresent()) {
                winners.merge(
                        meanings.get(i).get().field(), i, (a, b) -> rank(meanings, b) < rank(meanings, a) ? b : a);
            }
        }
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < titles.size(); i++) {
            Field field = meanings.get(i).map(Known::field).orElse(Field.UNUSED);
            boolean used = field.repeats() || winners.getOrDefault(field, -1) == i;
            columns.add(new Column(titles.get(i), used ? field : Field.UNUSED, false));
        }
        return columns;
    }

    private static int rank(List<Optional<Known>> meanings, int column) {
        return meanings.get(column).orElseThrow().rank();
    }

    /** Tries the whole title, then the title without its brackets, then without the units at its end. */
    static Optional<Known> meaningOf(String title, ListKind kind) {
        if (title.length() > LONGEST_TITLE) {
            return Optional.empty();
        }
        Map<String, Known> known = KnownHeadings.of(kind);
        Known found = known.get(title.equals("#") ? "no" : LooseText.key(title));
        List<String> words = LooseText.of(title.replaceAll("[(\\[].*", ""));
        for (int end = words.size(); found == null && end > 0; end--) {
            found = known.get(String.join("", words.subList(0, end)));
            if (!isUnit(words.get(end - 1))) {
                break;
            }
        }
        if (found == null && kind != ListKind.DEPOTS && LoadKind.isNamedBy(title, kind)) {
            found = new Known(title, kind == ListKind.STOPS ? Field.DEMAND : Field.CAPACITY, 0);
        }
        return Optional.ofNullable(found);
    }

    static boolean isUnit(String word) {
        return OTHER_UNITS.contains(word)
                || DistanceUnit.named(word).isPresent()
                || DurationUnit.named(word).isPresent();
    }

    /** The known title that a title most likely stands for, if any is near. */
    static Optional<String> nearestTo(String title, ListKind kind) {
        List<String> known =
                KnownHeadings.of(kind).values().stream().map(Known::title).toList();
        return title.length() > LONGEST_TITLE
                ? Optional.empty()
                : Spelling.nearest(String.join(" ", LooseText.of(title)), known);
    }
}
