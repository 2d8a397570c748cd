package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Meaning.Basis;
import evenroute.format.sheet.value.Translation;
import evenroute.format.sheet.value.Vocabulary;
import evenroute.format.sheet.value.Vocabulary.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Knows a title by its words, in any order.
 *
 * @param keys the title must have all the words of one of these
 * @param companions what else it may have
 */
record TitleRule(Field field, List<Set<String>> keys, Set<String> companions) {
    /** A title with unknown words ranks after all those that have none. */
    static final int UNKNOWN_WORDS = 1_000_000;

    private static final int RANKS_A_RULE = 1000;
    private static final int RANKS_A_KEY = 20;
    private static final Map<ListKind, List<TitleRule>> BY_KIND = new ConcurrentHashMap<>();

    /** The likeliest first. */
    static List<Meaning> meaningsOf(String title, ListKind kind) {
        List<TitleRule> rules = BY_KIND.computeIfAbsent(kind, TitleRule::read);
        List<Meaning> meanings = new ArrayList<>();
        for (Set<String> words : Translation.of(title).readings()) {
            for (int i = 0; i < rules.size(); i++) {
                TitleRule rule = rules.get(i);
                int rank = rule.rankOf(words);
                if (rank >= 0) {
                    meanings.add(new Meaning(rule.field, Basis.WORDS, i * RANKS_A_RULE + rank));
                }
            }
        }
        meanings.sort(Comparator.comparingInt(Meaning::rank));
        return meanings;
    }

    /** -1 if the words do not match. */
    private int rankOf(Set<String> words) {
        for (int i = 0; i < keys.size(); i++) {
            Set<String> key = keys.get(i);
            if (words.containsAll(key)
                    && words.stream().allMatch(word -> key.contains(word) || companions.contains(word))) {
                return (words.contains(Translation.UNKNOWN) ? UNKNOWN_WORDS : 0)
                        + i * RANKS_A_KEY
                        + words.size()
                        - key.size();
            }
        }
        return -1;
    }

    private static List<TitleRule> read(ListKind kind) {
        String section = KnownHeadings.sectionOf(kind);
        List<Field> fields = kind.fields();
        List<String> fillers = Vocabulary.section("fillers").stream()
                .filter(entry -> entry.meaning().equals(section))
                .flatMap(entry -> entry.spellings().stream())
                .toList();
        List<TitleRule> rules = new ArrayList<>();
        for (Entry entry : Vocabulary.section(section + " by words")) {
            String[] halves = entry.text().split("/", 2);
            Set<String> companions = new HashSet<>(wordsOf(halves[1]));
            if (companions.remove("+")) {
                companions.addAll(fillers);
            }
            if (fields.contains(KnownHeadings.fieldOf(entry))) {
                rules.add(new TitleRule(
                        KnownHeadings.fieldOf(entry),
                        Stream.of(halves[0].split(",", -1))
                                .map(TitleRule::wordsOf)
                                .toList(),
                        companions));
            }
        }
        return rules;
    }

    private static Set<String> wordsOf(String text) {
        return Set.copyOf(List.of(text.strip().split(" ", -1)));
    }
}
