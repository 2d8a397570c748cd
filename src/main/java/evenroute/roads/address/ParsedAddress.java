package evenroute.roads.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One way to read an address: a street's name, the house number beside it, and what stands around them.
 *
 * @param from the first word of the name and number together
 * @param to the word after their last
 * @param mayBePostcode whether the number is long, and stands where a postcode might
 */
record ParsedAddress(
        List<AddressWord> text,
        StreetNameMatch fit,
        Optional<HouseNumber> number,
        int from,
        int to,
        boolean mayBePostcode) {
    private static final int LONGEST_NUMBER = 4;

    /** With the number after the name and before it, and with none unless there clearly is one. */
    static List<ParsedAddress> allOf(List<AddressWord> text, StreetNameMatch fit) {
        List<ParsedAddress> all = new ArrayList<>();
        numberAfter(text, fit).ifPresent(all::add);
        numberBefore(text, fit).ifPresent(all::add);
        if (all.stream().allMatch(ParsedAddress::mayBePostcode)) {
            all.add(new ParsedAddress(text, fit, Optional.empty(), fit.from(), fit.to(), false));
        }
        return all;
    }

    private static Optional<ParsedAddress> numberAfter(List<AddressWord> text, StreetNameMatch fit) {
        int start =
                fit.to() < text.size() && AddressVocabulary.isNumberSign(text.get(fit.to())) ? fit.to() + 1 : fit.to();
        int end = endOfNumber(text, start, text.size());
        return end == start
                ? Optional.empty()
                : HouseNumber.of(text.subList(start, end))
                        .map(number -> new ParsedAddress(
                                text, fit, Optional.of(number), fit.from(), end, number.first() > 999));
    }

    private static Optional<ParsedAddress> numberBefore(List<AddressWord> text, StreetNameMatch fit) {
        for (int start = Math.max(0, fit.from() - LONGEST_NUMBER); start < fit.from(); start++) {
            if (endOfNumber(text, start, fit.from()) == fit.from()) {
                boolean follows = start > 0 && !text.get(start).startsPart();
                boolean apart = text.get(fit.from()).startsPart();
                int from = follows && AddressVocabulary.isNumberSign(text.get(start - 1)) ? start - 1 : start;
                // In "Flat 3, High Street" and "Studio 54, High Street" it is not the house's.
                if (follows && from == start && (apart || AddressVocabulary.isIndoors(text.get(start - 1)))) {
                    continue;
                }
                return HouseNumber.of(text.subList(start, fit.from()))
                        .map(number -> new ParsedAddress(
                                text, fit, Optional.of(number), from, fit.to(), apart && number.first() > 999));
            }
        }
        return Optional.empty();
    }

    private static int endOfNumber(List<AddressWord> text, int start, int limit) {
        if (start >= limit || !text.get(start).isNumber()) {
            return start;
        }
        int end = start + 1;
        while (end < limit && end - start < LONGEST_NUMBER && isPartOfNumber(text, end)) {
            end++;
        }
        return end;
    }

    private static boolean isPartOfNumber(List<AddressWord> text, int at) {
        AddressWord word = text.get(at);
        if (word.isNumber()) {
            // Not the postcode in "12 - 98000 Monaco".
            return word.gap().matches(" ?[\\p{Pd}/] ?")
                    && word.text().length() <= text.get(at - 1).text().length() + 2;
        }
        // Nor the country's letter in "12 F-06240".
        boolean leadsPostcode = at + 1 < text.size()
                && text.get(at + 1).text().matches("\\d{4,}")
                && text.get(at + 1).gap().matches("-?");
        return !word.startsPart()
                && text.get(at - 1).isNumber()
                && AddressVocabulary.isNumberEnding(word)
                && !leadsPostcode;
    }

    /** Whether other words run straight into the name, so that they may be part of it. */
    boolean touchesName(int partFrom, int partTo) {
        return (partTo == fit.from() && !text.get(partTo).startsPart())
                || (partFrom == fit.to() && !text.get(partFrom).startsPart());
    }
}
