package evenroute.format.sheet.column;

import evenroute.format.Spelling;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.KnownHeadings.Known;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.VehicleSizes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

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

    /** Each field takes the best of the columns that no earlier field has taken, so "Customer" may be a name or an id. */
    static List<Column> columns(List<String> titles, ListKind kind) {
        List<List<Known>> meanings =
                titles.stream().map(title -> meaningsOf(title, kind)).toList();
        List<Column> columns = new ArrayList<>();
        titles.forEach(title -> columns.add(new Column(title, Field.UNUSED, false)));
        for (Field field : kind.fields()) {
            Map<Integer, Integer> ranks = new TreeMap<>();
            for (int i = 0; i < titles.size(); i++) {
                for (Known known : meanings.get(i)) {
                    if (known.field() == field && columns.get(i).field() == Field.UNUSED) {
                        ranks.put(i, known.rank());
                    }
                }
            }
            ranks.keySet().stream()
                    .sorted(Comparator.comparing(ranks::get))
                    .limit(field.repeats() ? titles.size() : 1)
                    .forEach(i -> columns.set(i, new Column(titles.get(i), field, false)));
        }
        return columns;
    }

    /** Whether the title is one that the field is known by. */
    public static boolean mayMean(String title, ListKind kind, Field field) {
        return meaningsOf(title, kind).stream().anyMatch(known -> known.field() == field);
    }

    /** The likeliest. */
    static Optional<Known> meaningOf(String title, ListKind kind) {
        return meaningsOf(title, kind).stream().findFirst();
    }

    /** Tries the whole title, then the title without its brackets, then without the units at its end. */
    static List<Known> meaningsOf(String title, ListKind kind) {
        if (title.length() > LONGEST_TITLE) {
            return List.of();
        }
        Map<String, List<Known>> known = KnownHeadings.of(kind);
        List<Known> found = known.get(title.equals("#") ? "no" : LooseText.key(title));
        List<String> words = LooseText.of(title.replaceAll("[(\\[].*", ""));
        for (int end = words.size(); found == null && end > 0; end--) {
            found = known.get(String.join("", words.subList(0, end)));
            if (!isUnit(words.get(end - 1))) {
                break;
            }
        }
        if (found == null && !words.isEmpty() && VehicleSizes.isUnit(words.get(words.size() - 1))) {
            // Only these, since "Capacity kg" names its load by its unit.
            found = Optional.ofNullable(known.get(String.join("", words.subList(0, words.size() - 1))))
                    .filter(sized -> Set.of(Field.HEIGHT, Field.GROSS_WEIGHT)
                            .contains(sized.get(0).field()))
                    .orElse(null);
        }
        if (found != null) {
            return found;
        }
        return LoadKind.fieldNamedBy(title, kind).map(field -> new Known(title, field, 0, false)).stream()
                .toList();
    }

    static boolean isUnit(String word) {
        return OTHER_UNITS.contains(word)
                || DistanceUnit.named(word).isPresent()
                || DurationUnit.named(word).isPresent();
    }

    /** The known title that a title most likely stands for, if any is near. */
    static Optional<String> nearestTo(String title, ListKind kind) {
        List<String> known = KnownHeadings.of(kind).values().stream()
                .map(meanings -> meanings.get(0).title())
                .toList();
        return title.length() > LONGEST_TITLE
                ? Optional.empty()
                : Spelling.nearest(String.join(" ", LooseText.of(title)), known);
    }
}
