package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Meaning.Basis;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Vocabulary;
import evenroute.format.sheet.value.Vocabulary.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The fields by their whole titles. */
final class KnownHeadings {
    private static final Map<ListKind, Map<String, List<Meaning>>> BY_KIND = new ConcurrentHashMap<>();

    private KnownHeadings() {}

    /** By {@link LooseText#key}, each with its likeliest meaning first. */
    static Map<String, List<Meaning>> of(ListKind kind) {
        return BY_KIND.computeIfAbsent(kind, KnownHeadings::collect);
    }

    /** As they are spelled. */
    static List<String> titlesOf(ListKind kind) {
        return Stream.of(Basis.STANDARD, Basis.TITLE)
                .flatMap(basis -> entries(kind, basis).stream())
                .flatMap(entry -> entry.spellings().stream())
                .toList();
    }

    static Field fieldOf(Entry entry) {
        return Field.valueOf(entry.meaning().toUpperCase(Locale.ROOT));
    }

    /** Depots have the titles of stops. */
    static String sectionOf(ListKind kind) {
        return kind == ListKind.VEHICLES ? "vehicles" : "stops";
    }

    private static List<Entry> entries(ListKind kind, Basis basis) {
        List<Field> fields = kind.fields();
        List<Entry> entries = new ArrayList<>();
        if (kind == ListKind.DEPOTS && basis == Basis.STANDARD) {
            entries.addAll(Vocabulary.section("depots"));
        }
        entries.addAll(Vocabulary.section((basis == Basis.STANDARD ? "" : "more ") + sectionOf(kind)));
        entries.removeIf(entry -> !fields.contains(fieldOf(entry)));
        return entries;
    }

    private static Map<String, List<Meaning>> collect(ListKind kind) {
        Map<String, List<Meaning>> known = new HashMap<>();
        int rank = 0;
        for (Basis basis : List.of(Basis.STANDARD, Basis.TITLE)) {
            for (Entry entry : entries(kind, basis)) {
                for (String title : entry.spellings()) {
                    known.computeIfAbsent(LooseText.key(title), unused -> new ArrayList<>())
                            .add(new Meaning(fieldOf(entry), basis, ++rank));
                }
            }
        }
        return known;
    }
}
