package evenroute.format.sheet.column;

import evenroute.format.field.Field;

/**
 * A column and its meaning.
 *
 * @param chosen whether the meaning was given, and not worked out from the title
 */
public record Column(String title, Field field, boolean chosen) {
    /** "Column A" to "Column Z", "Column AA" and on, for one that has no title. */
    public static String untitled(int index) {
        StringBuilder letters = new StringBuilder();
        for (int rest = index; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return "Column " + letters;
    }
}
