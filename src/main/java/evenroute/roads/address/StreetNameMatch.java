package evenroute.roads.address;

import evenroute.roads.address.MatchDoubt.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where a street's name stands in an address, and how well it fits there.
 *
 * @param from the first word
 * @param to the word after the last
 * @param hasKind whether the text calls it a street, a road or the like
 */
record StreetNameMatch(StreetName name, int from, int to, boolean hasKind, List<MatchDoubt> doubts) {
    private static final MatchDoubt SPELLING = Kind.SPELLING.because("spelled differently");
    private static final MatchDoubt PART = Kind.PART_OF_NAME.because("only part of the street's name is given");
    private static final MatchDoubt OTHER_KIND =
            Kind.OTHER_KIND.because("the map has another kind of street by that name");

    static List<StreetNameMatch> allOf(StreetName name, List<AddressWord> text) {
        List<StreetNameMatch> fits = new ArrayList<>();
        int start = 0;
        while (start < text.size()) {
            int from = start;
            Optional<StreetNameMatch> fit = runTogether(name, text, from).or(() -> wordByWord(name, text, from));
            fit.map(found -> found.withKind(text))
                    .filter(StreetNameMatch::isTelling)
                    .ifPresent(fits::add);
            start = fit.map(StreetNameMatch::to).orElse(start + 1);
        }
        return fits;
    }

    static StreetNameMatch misspelt(StreetName name, int from, int to) {
        return new StreetNameMatch(name, from, to, true, List.of(SPELLING));
    }

    int weight() {
        return doubts.stream().mapToInt(doubt -> doubt.kind().weight).sum() + (hasKind ? 0 : 1);
    }

    /** Whether the text has less than the whole name with its kind. */
    boolean isFragment() {
        return doubts.contains(PART) || (!hasKind && !doubts.isEmpty());
    }

    /** "Montecarlo" for "Monte-Carlo", and the reverse. */
    private static Optional<StreetNameMatch> runTogether(StreetName name, List<AddressWord> text, int from) {
        String whole = name.joined();
        int matched = 0;
        for (int at = from; at < text.size(); at++) {
            AddressWord word = text.get(at);
            if (word.isNumber() || !whole.startsWith(word.text(), matched) || (at > from && word.startsPart())) {
                break;
            }
            matched += word.text().length();
            if (matched == whole.length()) {
                return Optional.of(new StreetNameMatch(name, from, at + 1, false, List.of()));
            }
        }
        return Optional.empty();
    }

    private static Optional<StreetNameMatch> wordByWord(StreetName name, List<AddressWord> text, int from) {
        int to = from;
        int letters = 0;
        boolean misspelt = false;
        boolean partial = false;
        boolean lastFound = false;
        for (String wanted : name.words()) {
            int at = to;
            while (at > from && continues(text, at) && isSkipped(text.get(at), wanted)) {
                at++;
            }
            AddressWord word = at == from || continues(text, at) ? text.get(at) : null;
            boolean same = word != null && means(word, wanted);
            lastFound = same || (word != null && TypoIndex.areNear(word.text(), wanted));
            boolean initial = word != null && !word.isNumber() && wanted.startsWith(word.text());
            letters += lastFound ? wanted.length() : 0;
            misspelt |= lastFound && !same;
            partial |= !lastFound;
            to = lastFound || initial ? at + 1 : to;
        }
        // People keep the surname of "Avenue John F. Kennedy".
        boolean enough = 2 * letters >= name.joined().length() || (lastFound && letters > 4);
        List<MatchDoubt> doubts = partial && misspelt
                ? List.of(PART, SPELLING)
                : partial ? List.of(PART) : misspelt ? List.of(SPELLING) : List.of();
        return enough ? Optional.of(new StreetNameMatch(name, from, to, false, doubts)) : Optional.empty();
    }

    private static boolean means(AddressWord word, String wanted) {
        return AddressVocabulary.meaningOf(word).equals(wanted)
                || AddressVocabulary.kindOf(word).filter(wanted::equals).isPresent();
    }

    private static boolean isSkipped(AddressWord word, String wanted) {
        return AddressVocabulary.isParticle(word) && !means(word, wanted) && !TypoIndex.areNear(word.text(), wanted);
    }

    private static boolean continues(List<AddressWord> text, int at) {
        return at < text.size() && !text.get(at).startsPart();
    }

    /** Takes in the particles before the name, and the kind of street on either side. */
    private StreetNameMatch withKind(List<AddressWord> text) {
        int start = from;
        while (start > 0 && continues(text, start) && AddressVocabulary.isParticle(text.get(start - 1))) {
            start--;
        }
        Optional<StreetNameMatch> before = start > 0 && continues(text, start)
                ? withKindAt(text.get(start - 1), start - 1, to, name.kindLeads())
                : Optional.empty();
        Optional<StreetNameMatch> after =
                continues(text, to) ? withKindAt(text.get(to), start, to + 1, !name.kindLeads()) : Optional.empty();
        // A lone letter after a number belongs to that: "12 D High Street".
        int bare = start < from
                        && start > 0
                        && text.get(start).isLetter()
                        && text.get(start - 1).isNumber()
                ? 1
                : 0;
        StreetNameMatch fit = (name.kindLeads() ? before.or(() -> after) : after.or(() -> before))
                .orElse(new StreetNameMatch(name, start, to, false, doubts));
        return fit.from == start ? new StreetNameMatch(name, start + bare, fit.to, fit.hasKind, fit.doubts) : fit;
    }

    private Optional<StreetNameMatch> withKindAt(AddressWord word, int start, int end, boolean usualSide) {
        Optional<String> kind = AddressVocabulary.kindOf(word);
        List<MatchDoubt> all = new ArrayList<>(doubts);
        if (kind.isEmpty()) {
            if (!usualSide || !AddressVocabulary.isMisspeltKind(word, name.kind())) {
                return Optional.empty();
            }
            all.remove(SPELLING);
            all.add(SPELLING);
        } else if (!usualSide || !kind.get().equals(name.kind())) {
            all.add(OTHER_KIND);
        }
        return Optional.of(new StreetNameMatch(name, start, end, true, all));
    }

    /** "5" or "B" alone does not name "Calle 5" or "Avenue B". */
    private boolean isTelling() {
        return (hasKind && !doubts.contains(OTHER_KIND))
                || (name.kind().isEmpty() && name.words().size() > 1 && doubts.isEmpty())
                || name.words().stream().anyMatch(word -> word.length() > 2 && Character.isLetter(word.charAt(0)));
    }
}
