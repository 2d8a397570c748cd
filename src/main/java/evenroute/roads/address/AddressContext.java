package evenroute.roads.address;

import evenroute.roads.address.MatchDoubt.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What an address says beside its street and number. Every word must be accounted for, since one that the map does not
 * know may be a town that lies outside it.
 */
final class AddressContext {
    private record Mention(List<AddressWord> words, Set<Integer> towns) {}

    /**
     * Words between commas that are no town, postcode or floor.
     *
     * @param premises whether they hold a word such as "hotel"
     * @param mayBeName whether they stand where a shop's name might
     */
    private record Stray(List<AddressWord> words, boolean leading, boolean premises, boolean mayBeName) {}

    private static final Pattern FLOOR = Pattern.compile("\\d{1,2}(º|ª|o|r|n|t|er|eme|st|nd|rd|th)");
    private static final Pattern DOOR = Pattern.compile("\\d{1,3}\\p{L}{0,3}|\\p{L}");
    private static final int LONGEST_NAME = 7;

    private final TownIndex index;
    private final ParsedAddress reading;
    private final List<Mention> towns = new ArrayList<>();
    private final List<List<AddressWord>> postcodes = new ArrayList<>();
    private final List<Stray> strays = new ArrayList<>();
    private boolean nameRunsOn;

    AddressContext(ParsedAddress reading, TownIndex index) {
        this.index = index;
        this.reading = reading;
        readParts(0, reading.from());
        readParts(reading.to(), reading.text().size());
    }

    /** Whether unknown words run straight into the street's name. */
    boolean nameRunsOn() {
        return nameRunsOn;
    }

    private void readParts(int from, int to) {
        int start = from;
        for (int at = from + 1; at <= to; at++) {
            if (at == to || reading.text().get(at).startsPart()) {
                readPart(start, at);
                start = at;
            }
        }
    }

    private void readPart(int from, int to) {
        List<AddressWord> part = reading.text().subList(from, to);
        int townsBefore = towns.size();
        List<AddressWord> unknown = new ArrayList<>();
        int at = 0;
        while (at < part.size()) {
            int known = readKnown(part.subList(at, part.size()));
            if (known == 0) {
                unknown.add(part.get(at));
            }
            at += Math.max(1, known);
        }
        if (unknown.isEmpty()) {
            return;
        }
        boolean leading = to <= reading.from();
        boolean premises = part.stream().anyMatch(AddressVocabulary::isPremises);
        boolean touches = reading.touchesName(from, to);
        boolean setOffByKind = leading
                && premises
                && reading.fit().hasKind()
                && reading.fit().name().kindLeads();
        boolean likeAStreet = unknown.stream()
                .anyMatch(word -> word.isNumber()
                        || (!word.isLetter() && AddressVocabulary.kindOf(word).isPresent()));
        if (leading || premises) {
            // The "Hotel Paris" need not be in Paris.
            towns.subList(townsBefore, towns.size()).clear();
        }
        nameRunsOn |= touches && !setOffByKind && unknown.contains(part.get(leading ? part.size() - 1 : 0));
        strays.add(new Stray(
                leading || premises ? part : unknown,
                leading,
                premises,
                (!touches || setOffByKind) && (premises || (leading && !likeAStreet))));
    }

    /** Notes the postcode, town or floor that the words start with, and returns how many of them that takes. */
    private int readKnown(List<AddressWord> words) {
        int postcode = longest(words, 4, index::isPostcode);
        if (postcode > 0) {
            postcodes.add(words.subList(0, postcode));
            return postcode;
        }
        int town = longest(words, LONGEST_NAME, name -> !index.called(name).isEmpty());
        if (town > 0) {
            towns.add(new Mention(words.subList(0, town), index.called(words.subList(0, town))));
            return town;
        }
        if (AddressVocabulary.isIndoors(words.get(0))
                || FLOOR.matcher(words.get(0).text()).matches()) {
            boolean door = words.size() > 1
                    && DOOR.matcher(words.get(1).text()).matches()
                    && longest(words.subList(1, words.size()), 4, index::isPostcode) == 0;
            return door ? 2 : 1;
        }
        return 0;
    }

    private static int longest(List<AddressWord> words, int most, Predicate<List<AddressWord>> known) {
        int count = Math.min(most, words.size());
        while (count > 0 && !known.test(words.subList(0, count))) {
            count--;
        }
        return count;
    }

    /** The street's postcodes stand in for a house that has none. */
    List<MatchDoubt> doubtsAbout(Locality where, Street street) {
        List<MatchDoubt> doubts = new ArrayList<>();
        boolean located = false;
        for (Mention town : towns) {
            if (Collections.disjoint(town.towns, where.within())) {
                doubts.add(Kind.OTHER_TOWN.because("the map does not put it in " + AddressWord.asWritten(town.words)));
            }
            located |= where.within().stream().anyMatch(own -> town.towns.contains(own) && !index.isWide(own));
        }
        List<String> known = where.postcodes().isEmpty() ? street.locality().postcodes() : where.postcodes();
        for (List<AddressWord> code : postcodes) {
            if (known.stream().anyMatch(own -> TownIndex.isSamePostcode(code, own))) {
                located = true;
            } else if (!known.isEmpty()) {
                doubts.add(Kind.OTHER_POSTCODE.because("its postcode on the map is " + String.join(" or ", known)));
            } else if (!located) {
                doubts.add(Kind.UNCONFIRMED_POSTCODE.because("the map has no postcode there to check"));
            }
        }
        for (Stray stray : strays) {
            String quoted = "\"" + AddressWord.asWritten(stray.words) + "\"";
            if (index.isMisspeltTownOf(where, stray.words)) {
                doubts.add(Kind.MISSPELT_TOWN.because("the town is spelled differently"));
            } else if (!(stray.mayBeName && (located || (stray.leading && stray.premises)))) {
                doubts.add(Kind.UNKNOWN_WORDS.because(quoted + " is not on the map there"));
            }
        }
        return doubts;
    }
}
