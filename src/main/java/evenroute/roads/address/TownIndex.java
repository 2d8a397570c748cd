package evenroute.roads.address;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The towns by their names, and the postcodes that the map has. */
final class TownIndex {
    /** Without spaces: four to six digits, perhaps after a country's letters; British and Dutch ones. */
    private static final Pattern POSTCODE =
            Pattern.compile("[a-z]{0,2}\\d{4,6}|[a-z]{2}\\d{3}|[a-z]{1,2}\\d[a-z\\d]?\\d[a-z]{2}");

    private final List<Town> towns;
    private final Map<String, Set<Integer>> byName = new HashMap<>();
    private final Map<String, Set<Integer>> byFirstWords = new HashMap<>();
    private final Set<String> postcodes = new HashSet<>();

    TownIndex(AddressBook book) {
        towns = book.towns();
        for (int town = 0; town < towns.size(); town++) {
            for (String name : towns.get(town).names().stream()
                    .flatMap(StreetName::spellingsOf)
                    .toList()) {
                enter(StreetName.meaningsOf(AddressWord.allOf(name)), town);
            }
        }
        book.streets().stream()
                .flatMap(street -> street.locality().postcodes().stream())
                .distinct()
                .forEach(code -> postcodes.add(AddressWord.joined(AddressWord.allOf(code))));
    }

    /** People write "Frankfurt" for "Frankfurt am Main". */
    private void enter(List<String> words, int town) {
        for (int count = 1; count <= words.size(); count++) {
            String key = String.join("", words.subList(0, count));
            if (count == words.size() || key.length() > "sainte".length()) {
                (count == words.size() ? byName : byFirstWords)
                        .computeIfAbsent(key, unused -> new HashSet<>())
                        .add(town);
            }
        }
    }

    /** Empty if these words name none. */
    Set<Integer> called(List<AddressWord> words) {
        String key = keyOf(words);
        return byName.getOrDefault(key, byFirstWords.getOrDefault(key, Set.of()));
    }

    boolean isWide(int town) {
        return towns.get(town).wide();
    }

    boolean isMisspeltTownOf(Locality where, List<AddressWord> words) {
        String key = keyOf(words);
        return where.within().stream()
                .map(town -> keyOf(AddressWord.allOf(towns.get(town).names().get(0))))
                .anyMatch(name -> TypoIndex.areNear(name, key));
    }

    private static String keyOf(List<AddressWord> words) {
        return String.join("", StreetName.meaningsOf(words));
    }

    boolean isPostcode(List<AddressWord> words) {
        String code = AddressWord.joined(words);
        // A house number that strayed into the map's postcodes must not make one of every "12".
        return (code.length() > 3 && postcodes.contains(code))
                || (POSTCODE.matcher(code).matches()
                        && words.stream()
                                        .filter(word -> word.text().matches("\\d+"))
                                        .count()
                                <= 1);
    }

    /** "D-10115" is "10115". */
    static boolean isSamePostcode(List<AddressWord> written, String onMap) {
        String known = AddressWord.joined(AddressWord.allOf(onMap));
        String code = AddressWord.joined(written);
        return code.equals(known)
                || code.replaceFirst("^[a-z]{1,2}(?=\\d{4,}$)", "").equals(known);
    }
}
