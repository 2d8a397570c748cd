package evenroute.format.sheet.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A title or a unit, word by word in the English of the {@link Vocabulary}: "Lieferzeitfenster" is delivery, time, window. */
public record Translation(List<Word> words) {
    /** Stands in a reading for a word that no language knows. */
    public static final String UNKNOWN = "?";

    private static final int LONGEST_PHRASE = 6;
    private static final int LONGEST_TEXT = 80;
    private static final int MOST_READINGS = 32;
    private static final int LONGEST_ENDING = 4;
    private static final int SHORTEST_PART = 3;
    private static final Set<String> SHORT_PARTS = LooseText.setOf("id nr no tw kg kd to");
    /** Plurals, and what joins the parts of a compound. */
    private static final List<String> ENDINGS = List.of("", "s", "n", "es", "en", "e");

    private static final int MOST_REMEMBERED = 4096;
    private static final Map<String, Translation> REMEMBERED = new ConcurrentHashMap<>();

    /** With no meanings if it is unknown. A meaning may be several words, and a number means itself. */
    public record Word(String text, List<String> meanings) {}

    public static Translation of(String text) {
        if (REMEMBERED.size() > MOST_REMEMBERED) {
            REMEMBERED.clear();
        }
        return text.length() > LONGEST_TEXT
                ? new Translation(List.of())
                : REMEMBERED.computeIfAbsent(text, Translation::translate);
    }

    /** Each way to take its words. */
    public List<Set<String>> readings() {
        List<Set<String>> readings = List.of(Set.of());
        for (int i = 0; i < words.size(); i++) {
            List<Set<String>> longer = new ArrayList<>();
            for (String meaning : meaningsAt(i)) {
                for (Set<String> reading : readings) {
                    Set<String> more = new HashSet<>(reading);
                    Collections.addAll(more, meaning.split(" ", -1));
                    longer.add(more);
                }
            }
            readings = longer.subList(0, Math.min(longer.size(), MOST_READINGS));
        }
        return readings;
    }

    /** The "de" of "Hora de entrega" only joins two words, while that of "Horário de" means from. */
    private List<String> meaningsAt(int index) {
        List<String> meanings = words.get(index).meanings();
        boolean joins = index > 0
                && words.stream()
                        .skip(index + 1L)
                        .anyMatch(word -> Character.isLetter(word.text().charAt(0)));
        if (joins && meanings.contains("of")) {
            return List.of("of");
        }
        return meanings.isEmpty() ? List.of(UNKNOWN) : meanings;
    }

    /** Whether some word may mean one of these. */
    public boolean hasAny(String... meanings) {
        List<String> wanted = List.of(meanings);
        return meanings().anyMatch(wanted::contains);
    }

    /** All that its words may mean, in their order. */
    public Stream<String> meanings() {
        return words.stream()
                .flatMap(word -> word.meanings().stream())
                .flatMap(meaning -> Stream.of(meaning.split(" ", -1)));
    }

    private static Translation translate(String text) {
        List<String> pieces = LooseText.of(text);
        List<Word> words = new ArrayList<>();
        int start = 0;
        while (start < pieces.size()) {
            int end = Math.min(pieces.size(), start + LONGEST_PHRASE);
            while (end > start + 1 && !isPhrase(pieces.subList(start, end))) {
                end--;
            }
            add(words, String.join("", pieces.subList(start, end)));
            start = end;
        }
        return new Translation(List.copyOf(words));
    }

    private static boolean isPhrase(List<String> pieces) {
        return !Vocabulary.meanings("words", String.join("", pieces)).isEmpty();
    }

    private static void add(List<Word> words, String text) {
        List<String> meanings = text.chars().allMatch(Character::isDigit) ? List.of(text) : meaningsOf(text);
        List<Word> parts = meanings.isEmpty() ? compound(text) : List.of();
        Word last = words.isEmpty() ? null : words.get(words.size() - 1);
        if (!parts.isEmpty()) {
            words.addAll(parts);
        } else if (meanings.isEmpty() && text.matches(".{5,}(?:name|naam)")) {
            words.add(new Word(text.substring(0, text.length() - "name".length()), meanings));
            words.add(new Word("name", List.of("name"))); // "Praxisname", of whatever it may be.
        } else if (meanings.isEmpty()
                && last != null
                && last.meanings().isEmpty()
                && Character.isIdeographic(text.charAt(0))) {
            words.set(words.size() - 1, new Word(last.text() + text, meanings));
        } else {
            words.add(new Word(text, meanings));
        }
    }

    private static List<String> meaningsOf(String word) {
        List<String> meanings = inflected(word);
        for (int cut = 0; meanings.isEmpty() && cut <= LONGEST_ENDING && cut < word.length(); cut++) {
            meanings = Vocabulary.meanings("words", word.substring(0, word.length() - cut) + "*");
        }
        return meanings;
    }

    private static List<String> inflected(String word) {
        for (String ending : ENDINGS) {
            int stem = word.length() - ending.length();
            if (word.endsWith(ending) && (ending.isEmpty() || stem >= SHORTEST_PART)) {
                List<String> meanings = Vocabulary.meanings("words", word.substring(0, stem));
                if (!meanings.isEmpty()) {
                    return meanings;
                }
            }
        }
        return List.of();
    }

    /** The fewest known words that make it up, or none. */
    private static List<Word> compound(String word) {
        List<List<Word>> from = new ArrayList<>(Collections.nCopies(word.length() + 1, List.of()));
        for (int start = word.length() - 2; start >= 0; start--) {
            for (int end = word.length(); end > start + 1; end--) {
                List<Word> rest = from.get(end);
                boolean fewer = from.get(start).isEmpty()
                        || rest.size() + 1 < from.get(start).size();
                if (fewer && (end == word.length() || !rest.isEmpty())) {
                    String part = word.substring(start, end);
                    List<String> meanings =
                            part.length() >= SHORTEST_PART || SHORT_PARTS.contains(part) ? inflected(part) : List.of();
                    if (!meanings.isEmpty()) {
                        from.set(
                                start,
                                Stream.concat(Stream.of(new Word(part, meanings)), rest.stream())
                                        .toList());
                    }
                }
            }
        }
        return from.get(0);
    }
}
