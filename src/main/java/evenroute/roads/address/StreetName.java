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
        List<Word> all = Word.allOf(written);
        if (all.size() > 1) {
            Word first = all.get(0);
            Optional<String> leading = Vocabulary.kindOf(first).filter(kind -> !Vocabulary.isShortForm(first));
            if (leading.isPresent()) {
                return new StreetName(leading.get(), true, meaningsOf(all.subList(1, all.size())));
            }
            Optional<String> trailing = Vocabulary.kindOf(all.get(all.size() - 1));
            List<Word> others = all.subList(0, all.size() - 1);
            if (trailing.isPresent() && !Vocabulary.isParticle(others.get(others.size() - 1))) {
                return new StreetName(trailing.get(), false, meaningsOf(others));
            }
        }
        return new StreetName("", true, meaningsOf(all));
    }

    /** Without the particles, unless they are all there is, as in "Avenue D". */
    static List<String> meaningsOf(List<Word> words) {
        boolean onlyParticles = words.stream().allMatch(Vocabulary::isParticle);
        return words.stream()
                .filter(word -> onlyParticles || !Vocabulary.isParticle(word))
                .map(Vocabulary::meaningOf)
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
