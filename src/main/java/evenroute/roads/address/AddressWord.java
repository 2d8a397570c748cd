package evenroute.roads.address;

import evenroute.model.internal.Accents;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A word or a number of an address.
 *
 * @param text in lower case, without accents
 * @param gap the spaces and punctuation before it
 */
record AddressWord(String text, String written, String gap) {
    private static final Pattern WORD = Pattern.compile("\\p{N}+(?:\\p{L}{1,3}(?!\\p{L}))?|[\\p{L}\\p{M}]+");
    private static final Pattern WITHIN_A_WORD =
            Pattern.compile("(?iu)(?<=l)[·•.](?=l\\p{Ll})|(?<=\\p{L}{2})['’](?=s\\b)");
    private static final Pattern BREAK = Pattern.compile("[,;|()\\n]|\\s\\p{Pd}\\s");
    private static final Map<String, String> LETTERS =
            Map.of("ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ı", "i", "ς", "σ");

    /** A kind of street that is written onto its name, as in Hauptstraße, becomes a word of its own. */
    static List<AddressWord> allOf(String address) {
        String text = WITHIN_A_WORD
                .matcher(Normalizer.normalize(address, Normalizer.Form.NFC))
                .replaceAll("");
        List<AddressWord> words = new ArrayList<>();
        Matcher found = WORD.matcher(text);
        for (int end = 0; found.find(); end = found.end()) {
            String folded = fold(found.group());
            int stem = AddressVocabulary.stemOf(folded);
            if (stem > 0) {
                words.add(
                        new AddressWord(folded.substring(0, stem), found.group(), text.substring(end, found.start())));
            }
            if (stem < folded.length()) {
                words.add(new AddressWord(folded.substring(stem), "", ""));
            }
        }
        return words;
    }

    private static String fold(String written) {
        String folded = written.toLowerCase(Locale.ROOT);
        if (folded.chars().allMatch(letter -> letter < 128)) {
            return folded;
        }
        folded = Accents.stripAllMarks(folded);
        for (Map.Entry<String, String> letter : LETTERS.entrySet()) {
            folded = folded.replace(letter.getKey(), letter.getValue());
        }
        return folded;
    }

    /** With nothing between them, as postcodes are compared. */
    static String joined(List<AddressWord> words) {
        return words.stream().map(AddressWord::text).collect(Collectors.joining());
    }

    static String asWritten(List<AddressWord> words) {
        return words.stream()
                .map(word -> word.gap + word.written)
                .collect(Collectors.joining())
                .substring(words.get(0).gap.length());
    }

    /** Whether a comma or the like stands before it. */
    boolean startsPart() {
        return !gap.equals(" ") && BREAK.matcher(gap).find();
    }

    boolean isNumber() {
        return !Character.isLetter(text.codePointAt(0));
    }

    boolean isLetter() {
        return text.length() == 1 && !isNumber();
    }
}
