package evenroute.roads.address;

import evenroute.roads.address.Doubt.Kind;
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
record NameFit(StreetName name, int from, int to, boolean hasKind, List<Doubt> doubts) {
    private static final Doubt SPELLING = Kind.SPELLING.because("spelled differently");
    private static final Doubt PART = Kind.PART_OF_NAME.because("only part of the street's name is given");
    private static final Doubt OTHER_KIND = Kind.OTHER_KIND.because("the map has another kind of street by that name");

    static List<NameFit> allOf(StreetName name, List<Word> text) {
        List<NameFit> fits = new ArrayList<>();
        int start = 0;
        while (start < text.size()) {
            int from = start;
            Optional<NameFit> fit = runTogether(name, text, from).or(() -> wordByWord(name, text, from));
            fit.map(found -> found.withKind(text)).filter(NameFit::isTelling).ifPresent(fits::add);
            start = fit.map(NameFit::to).orElse(start + 1);
        }
        return fits;
    }

    static NameFit misspelt(StreetName name, int from, int to) {
        return new NameFit(name, from, to, true, List.of(SPELLING));
    }

    int weight() {
        return doubts.stream().mapToInt(doubt -> doubt.kind().weight).sum() + (hasKind ? 0 : 1);
    }

    /** Whether the text has less than the whole name with its kind. */
    boolean isFragment() {
        return doubts.contains(PART) || (!hasKind && !doubts.isEmpty());
    }

    /** "Montecarlo" for "Monte-Carlo", and the reverse. */
    private static Optional<NameFit> runTogether(StreetName name, List<Word> text, int from) {
        String whole = name.joined();
        int matched = 0;
        for (int at = from; at < text.size(); at++) {
            Word word = text.get(at);
            if (word.isNumber() || !whole.startsWith(word.text(), matched) || (at > from && word.startsPart())) {
                break;
            }
            matched += word.text().length();
            if (matched == whole.length()) {
                return Optional.of(new NameFit(name, from, at + 1, false, List.of()));
            }
        }
        return Optional.empty();
    }

    private static Optional<NameFit> wordByWord(StreetName name, List<Word> text, int from) {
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
            Word word = at == from || continues(text, at) ? text.get(at) : null;
            boolean same = word != null && means(word, wanted);
            lastFound = same || (word != null && Typos.areNear(word.text(), wanted));
            boolean initial = word != null && !word.isNumber() && wanted.startsWith(word.text());
            letters += lastFound ? wanted.length() : 0;
            misspelt |= lastFound && !same;
            partial |= !lastFound;
            to = lastFound || initial ? at + 1 : to;
        }
        // People keep the surname of "Avenue John F. Kennedy".
        boolean enough = 2 * letters >= name.joined().length() || (lastFound && letters > 4);
        List<Doubt> doubts = partial && misspelt
                ? List.of(PART, SPELLING)
                : partial ? List.of(PART) : misspelt ? List.of(SPELLING) : List.of();
        return enough ? Optional.of(new NameFit(name, from, to, false, doubts)) : Optional.empty();
    }

    private static boolean means(Word word, String wanted) {
        return Vocabulary.meaningOf(word).equals(wanted)
                || Vocabulary.kindOf(word).filter(wanted::equals).isPresent();
    }

    private static boolean isSkipped(Word word, String wanted) {
        return Vocabulary.isParticle(word) && !means(word, wanted) && !Typos.areNear(word.text(), wanted);
    }

    private static boolean continues(List<Word> text, int at) {
        return at < text.size() && !text.get(at).startsPart();
    }

    /** Takes in the particles before the name, and the kind of street on either side. */
    private NameFit withKind(List<Word> text) {
        int start = from;
        while (start > 0 && continues(text, start) && Vocabulary.isParticle(text.get(start - 1))) {
            start--;
        }
        Optional<NameFit> before = start > 0 && continues(text, start)
                ? withKindAt(text.get(start - 1), start - 1, to, name.kindLeads())
                : Optional.empty();
        Optional<NameFit> after =
                continues(text, to) ? withKindAt(text.get(to), start, to + 1, !name.kindLeads()) : Optional.empty();
        // A lone letter after a number belongs to that: "12 D High Street".
        int bare = start < from
                        && start > 0
                        && text.get(start).isLetter()
                        && text.get(start - 1).isNumber()
                ? 1
                : 0;
        NameFit fit = (name.kindLeads() ? before.or(() -> after) : after.or(() -> before))
                .orElse(new NameFit(name, start, to, false, doubts));
        return fit.from == start ? new NameFit(name, start + bare, fit.to, fit.hasKind, fit.doubts) : fit;
    }

    private Optional<NameFit> withKindAt(Word word, int start, int end, boolean usualSide) {
        Optional<String> kind = Vocabulary.kindOf(word);
        List<Doubt> all = new ArrayList<>(doubts);
        if (kind.isEmpty()) {
            if (!usualSide || !Vocabulary.isMisspeltKind(word, name.kind())) {
                return Optional.empty();
            }
            all.remove(SPELLING);
            all.add(SPELLING);
        } else if (!usualSide || !kind.get().equals(name.kind())) {
            all.add(OTHER_KIND);
        }
        return Optional.of(new NameFit(name, start, end, true, all));
    }

    /** "5" or "B" alone does not name "Calle 5" or "Avenue B". */
    private boolean isTelling() {
        return (hasKind && !doubts.contains(OTHER_KIND))
                || (name.kind().isEmpty() && name.words().size() > 1 && doubts.isEmpty())
                || name.words().stream().anyMatch(word -> word.length() > 2 && Character.isLetter(word.charAt(0)));
    }
}
