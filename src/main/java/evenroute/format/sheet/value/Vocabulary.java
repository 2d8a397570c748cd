package evenroute.format.sheet.value;

import evenroute.format.sheet.grid.Cell;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The words of lists in each language, from the files beside this class. {@code en.txt} explains their form. */
public final class Vocabulary {
    public static final List<String> LANGUAGES =
            List.of("en", "es", "pt", "fr", "de", "it", "nl", "pl", "tr", "id", "zh");

    /** One line of a file. */
    public record Entry(String language, String meaning, String text) {
        public List<String> spellings() {
            return Stream.of(text.split(",", -1)).map(String::strip).toList();
        }
    }

    private static final Map<String, List<Entry>> SECTIONS = readAll();
    private static final Map<String, Map<String, List<String>>> INDEXES = new ConcurrentHashMap<>();

    private Vocabulary() {}

    /** In the order of the languages, and of their lines. */
    public static List<Entry> section(String name) {
        return SECTIONS.getOrDefault(name, List.of());
    }

    /** What a spelling means in a section, English first. It is given as a {@link LooseText#key}, and a stem ends in *. */
    public static List<String> meanings(String section, String key) {
        return INDEXES.computeIfAbsent(section, Vocabulary::index).getOrDefault(key, List.of());
    }

    /** Whether the whole cell is a word with this meaning, such as "pickup" or "no limit". */
    public static boolean says(Cell cell, String meaning) {
        return !cell.isEmpty()
                && !Numbers.isBare(cell)
                && meanings("cells", LooseText.key(cell.text())).contains(meaning);
    }

    private static Map<String, List<String>> index(String section) {
        Map<String, List<String>> index = new HashMap<>();
        for (Entry entry : section(section)) {
            for (String spelling : entry.spellings()) {
                add(index, spelling, entry.meaning());
                if (entry.language().equals("de")) {
                    add(index, spelling.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue"), entry.meaning());
                }
            }
        }
        return index;
    }

    private static void add(Map<String, List<String>> index, String spelling, String meaning) {
        String key = spelling.endsWith("*") ? LooseText.key(spelling) + "*" : LooseText.key(spelling);
        List<String> meanings = index.computeIfAbsent(key, unused -> new ArrayList<>(1));
        if (!meanings.contains(meaning)) {
            meanings.add(meaning);
        }
    }

    private static Map<String, List<Entry>> readAll() {
        Map<String, List<Entry>> sections = new HashMap<>();
        for (String language : LANGUAGES) {
            List<Entry> section = new ArrayList<>();
            for (String line :
                    textOf(language).replace("\r", "").replace("\n    ", " ").split("\n", -1)) {
                int colon = line.indexOf(':');
                if (line.startsWith("[")) {
                    section =
                            sections.computeIfAbsent(line.substring(1, line.indexOf(']')), unused -> new ArrayList<>());
                } else if (colon > 0 && !line.startsWith("#")) {
                    section.add(new Entry(
                            language,
                            line.substring(0, colon),
                            line.substring(colon + 1).strip()));
                }
            }
        }
        return sections;
    }

    private static String textOf(String language) {
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream(language + ".txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
