package evenroute.roads.address;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A house number such as 12, 12a, 12 bis or 12-14.
 *
 * @param rest all that follows the first digits, in lower case and without spaces
 */
record HouseNumber(int first, String rest) {
    private static final Pattern SHAPE = Pattern.compile("(\\d{1,6})(\\D.*|)");
    private static final Pattern RANGE_END = Pattern.compile("-\\d{1,6}");
    private static final int WIDEST_RANGE = 20;

    static Optional<HouseNumber> of(String written) {
        // Nearly all are plain, and a long street has thousands.
        if (!written.isEmpty() && written.length() < 6 && written.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return Optional.of(new HouseNumber(Integer.parseInt(written), ""));
        }
        return of(AddressWord.allOf(written));
    }

    static Optional<HouseNumber> of(List<AddressWord> words) {
        StringBuilder text = new StringBuilder();
        for (AddressWord word : words) {
            boolean linked = !text.isEmpty() && word.isNumber();
            text.append(linked ? (word.gap().contains("/") ? "/" : "-") : "").append(word.text());
        }
        Matcher parts = SHAPE.matcher(text);
        return parts.matches()
                ? Optional.of(new HouseNumber(Integer.parseInt(parts.group(1)), parts.group(2)))
                : Optional.empty();
    }

    /** The same as the first, unless this is a range. */
    int last() {
        int end = RANGE_END.matcher(rest).matches() ? Integer.parseInt(rest.substring(1)) : first;
        return end > first && end <= first + WIDEST_RANGE ? end : first;
    }

    /** 12-16 covers 14, but not 13, which is across the street. */
    boolean covers(HouseNumber other) {
        int last = last();
        return last > first
                && other.rest.isEmpty()
                && other.first >= first
                && other.first <= last
                && (other.isOnTheSideOf(first) || other.isOnTheSideOf(last));
    }

    boolean isOnTheSideOf(int number) {
        return (first - number) % 2 == 0;
    }

    @Override
    public String toString() {
        return first + rest;
    }
}
