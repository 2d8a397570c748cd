package evenroute.format.sheet.column;

import evenroute.format.Spelling;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Meaning.Basis;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.Translation;
import evenroute.format.sheet.value.VehicleSizes;
import evenroute.format.sheet.value.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out what titles may mean. */
public final class Headings {
    private static final int LONGEST_TITLE = 60;
    private static final Set<String> OTHER_UNITS = LooseText.setOf("deg degrees wgs 84 hh mm ss hhmm in eur usd gbp");
    /** A load ranks after whatever else its words may mean. */
    private static final int LOAD_RANK = TitleRule.UNKNOWN_WORDS - 1;
    /** Shorter words are too near to each other for a slip to be told from another word. */
    private static final int SHORTEST_MISSPELT = 6;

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
                .filter(meaning -> meaning.rank() < TitleRule.UNKNOWN_WORDS)
                .map(Meaning::field)
                .distinct()
                .count();
    }

    /** Whether the title is one that the field is known by. */
    public static boolean mayMean(String title, ListKind kind, Field field) {
        return basisOf(title, kind, field).isPresent();
    }

    /** The surest, if the title may mean the field at all. */
    static Optional<Basis> basisOf(String title, ListKind kind, Field field) {
        return meaningsOf(title, kind).stream()
                .filter(meaning -> meaning.field() == field)
                .map(Meaning::basis)
                .findFirst();
    }

    /** The likeliest. */
    static Optional<Meaning> meaningOf(String title, ListKind kind) {
        return meaningsOf(title, kind).stream().findFirst();
    }

    /** The likeliest first. */
    static List<Meaning> meaningsOf(String title, ListKind kind) {
        if (title.length() > LONGEST_TITLE) {
            return List.of();
        }
        List<Meaning> meanings = new ArrayList<>(asAWhole(title, kind));
        if (meanings.isEmpty()) {
            LoadKind.fieldNamedBy(title, kind)
                    .ifPresent(field -> meanings.add(new Meaning(field, basisOfLoad(title, field), LOAD_RANK)));
        }
        List<Meaning> byWords = TitleRule.meaningsOf(title, kind);
        meanings.addAll(
                byWords.isEmpty()
                        ? TitleRule.meaningsOf(withoutBrackets(title), kind).stream()
                                .filter(meaning -> meaning.field().holdsNumbers() || isTime(meaning.field()))
                                .toList()
                        : byWords);
        meanings.sort(Comparator.comparing(Meaning::basis)
                .thenComparingInt(meaning -> meaning.basis() == Basis.WORDS ? meaning.rank() : 0));
        return meanings;
    }

    static boolean isTime(Field field) {
        return EnumSet.of(Field.FROM, Field.TO, Field.HOURS, Field.FROM_2, Field.TO_2, Field.MORE_HOURS)
                .contains(field);
    }

    private static Basis basisOfLoad(String title, Field field) {
        List<String> words = LooseText.of(title);
        boolean standard = words.get(0).matches("demand|load|capacity")
                || words.stream()
                        .allMatch(word -> word.matches("\\d+")
                                || !Vocabulary.meanings("loads", word).isEmpty());
        if (standard && (field == Field.DEMAND || field == Field.CAPACITY)) {
            return Basis.STANDARD;
        }
        return words.get(0).matches("pickup|shipment") ? Basis.TITLE : Basis.WORDS;
    }

    /** Tries the whole title, then the title without its brackets, then without the units at its end. */
    private static List<Meaning> asAWhole(String title, ListKind kind) {
        Map<String, List<Meaning>> known = KnownHeadings.of(kind);
        List<Meaning> found = known.get(title.equals("#") ? "no" : LooseText.key(title));
        List<String> words = LooseText.of(withoutBrackets(title));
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
        return found == null ? List.of() : found;
    }

    static String withoutBrackets(String title) {
        return title.replaceAll("[(\\[（].*", "");
    }

    static boolean isUnit(String word) {
        return OTHER_UNITS.contains(word)
                || DistanceUnit.named(word).isPresent()
                || DurationUnit.named(word).isPresent();
    }

    /** The known title of which this is a misspelling. A title made of known words is none. */
    static Optional<String> misspeltAs(String title, ListKind kind) {
        String key = LooseText.key(title);
        if (key.length() < SHORTEST_MISSPELT
                || key.length() > LONGEST_TITLE
                || Translation.of(title).words().stream()
                        .noneMatch(word -> word.meanings().isEmpty())) {
            return Optional.empty();
        }
        int slips = key.length() < 2 * SHORTEST_MISSPELT - 2 ? 1 : 2;
        return KnownHeadings.titlesOf(kind).stream()
                .filter(known -> Math.abs(known.length() - title.length()) <= 2 * slips)
                .filter(known -> Spelling.edits(key, LooseText.key(known)) <= slips)
                .findFirst();
    }
}
