package evenroute.roads.address;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A street's name, cut down to what tells it from others: "Av. de la Costa" is an avenue called "costa".
 *
 * @param kind empty if the name has none
 * @param kindLeads whether the kind comes before the other words, or after them
 */
record StreetName(String kind, boolean kindLeads, List<String> words) {
    static StreetName of(String written) {
        List<AddressWord> all = AddressWord.allOf(written);
        if (all.size() > 1) {
            AddressWord first = all.get(0);
            Optional<String> leading =
                    AddressVocabulary.kindOf(first).filter(kind -> !AddressVocabulary.isShortForm(first));
            if (leading.isPresent()) {
                return new StreetName(leading.get(), true, meaningsOf(all.subList(1, all.size())));
            }
            Optional<String> trailing = AddressVocabulary.kindOf(all.get(all.size() - 1));
            List<AddressWord> others = all.subList(0, all.size() - 1);
            if (trailing.isPresent() && !AddressVocabulary.isParticle(others.get(others.size() - 1))) {
                return new StreetName(trailing.get(), false, meaningsOf(others));
            }
        }
        return new StreetName("", true, meaningsOf(all));
    }

    /** Without the particles, unless they are all there is, as in "Avenue D". */
    static List<String> meaningsOf(List<AddressWord> words) {
        boolean onlyParticles = words.stream().allMatch(AddressVocabulary::isParticle);
        return words.stream()
                .filter(word -> onlyParticles || !AddressVocabulary.isParticle(word))
                .map(AddressVocabulary::meaningOf)
                .toList();
    }

    /** The name, and the name as it is typed on a keyboard with no umlauts. */
    static Stream<String> spellingsOf(String written) {
        String typed = written;
        for (String pair : List.of("äae", "öoe", "üue", "ÄAe", "ÖOe", "ÜUe", "åaa", "ÅAa", "øoe", "ØOe")) {
            typed = typed.replace(pair.substring(0, 1), pair.substring(1));
        }
        return Stream.of(written, typed).distinct();
    }

    String joined() {
        return String.join("", words);
    }
}
