package evenroute.roads.address;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The streets by their names, and the names by their words. */
final class NameIndex {
    /** A street under one of its names. */
    record Entry(Street street, boolean loose) {}

    /** Poor fits are many, and only the best few are ever offered. */
    private static final int MOST_POOR_FITS = 30;

    private static final int FEWEST_LETTERS = 6;

    private final Map<StreetName, List<Entry>> streets = new HashMap<>();
    private final Map<String, List<StreetName>> byWord = new HashMap<>();
    private final Map<String, StreetName> byLetters = new HashMap<>();
    private final TypoIndex typos;

    NameIndex(List<Street> all) {
        for (Street street : all) {
            street.names().forEach(name -> enter(name, new Entry(street, false)));
            street.looseNames().forEach(name -> enter(name, new Entry(street, true)));
        }
        typos = new TypoIndex(byWord.keySet());
    }

    private void enter(String written, Entry entry) {
        byLetters.putIfAbsent(AddressWord.joined(AddressWord.allOf(written)), StreetName.of(written));
        StreetName.spellingsOf(written).map(StreetName::of).forEach(name -> {
            List<Entry> namesakes = streets.computeIfAbsent(name, unused -> new ArrayList<>());
            if (namesakes.isEmpty()) {
                Stream.concat(name.words().stream(), Stream.of(name.joined()))
                        .distinct()
                        .forEach(word -> byWord.computeIfAbsent(word, unused -> new ArrayList<>())
                                .add(name));
            }
            namesakes.add(entry);
        });
    }

    List<Entry> streetsCalled(StreetName name) {
        return streets.getOrDefault(name, List.of());
    }

    /** Every name that stands in the text as the map has it, and the best of those that nearly do. */
    List<StreetNameMatch> fitsIn(List<AddressWord> text) {
        Set<String> words = new LinkedHashSet<>();
        for (int at = 0; at < text.size(); at++) {
            AddressWord word = text.get(at);
            words.add(AddressVocabulary.meaningOf(word));
            typos.near(word.text()).sorted().forEach(words::add);
            if (at > 0) {
                words.add(AddressWord.joined(text.subList(at - 1, at + 1)));
            }
        }
        List<StreetNameMatch> fits = words.stream()
                .flatMap(word -> byWord.getOrDefault(word, List.of()).stream())
                .distinct()
                .flatMap(name -> StreetNameMatch.allOf(name, text).stream())
                .sorted(Comparator.comparingInt(StreetNameMatch::weight).thenComparingInt(fit -> fit.from() - fit.to()))
                .toList();
        long exact = fits.stream().filter(fit -> fit.doubts().isEmpty()).count();
        return fits.stream().limit(exact + MOST_POOR_FITS).toList();
    }

    /** The last resort, for a slip that has joined or cut words: all the letters between commas and numbers as one. */
    List<StreetNameMatch> nearlyIn(List<AddressWord> text) {
        List<StreetNameMatch> fits = new ArrayList<>();
        int[] edges = IntStream.rangeClosed(0, text.size())
                .filter(at -> isEdge(text, at))
                .toArray();
        for (int edge = 1; edge < edges.length; edge++) {
            int from = edges[edge - 1];
            int to = edges[edge];
            String letters = AddressWord.joined(text.subList(from, to));
            byLetters.forEach((known, name) -> {
                if (letters.length() >= FEWEST_LETTERS
                        && (known.equals(letters) || TypoIndex.areNear(known, letters))) {
                    fits.add(StreetNameMatch.misspelt(name, from, to));
                }
            });
        }
        return fits;
    }

    private static boolean isEdge(List<AddressWord> text, int at) {
        return at == 0
                || at == text.size()
                || text.get(at).startsPart()
                || text.get(at).isNumber()
                || text.get(at - 1).isNumber();
    }
}
