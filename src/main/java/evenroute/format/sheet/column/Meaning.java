package evenroute.format.sheet.column;

import evenroute.format.field.Field;

/**
 * What a title may stand for.
 *
 * @param rank of two columns with one meaning, the lower wins
 */
record Meaning(Field field, Basis basis, int rank) {
    /** The surest first. */
    enum Basis {
        /** A whole title that has always been known. */
        STANDARD,
        /** Another whole title. */
        TITLE,
        /** Some of its words, in any language. */
        WORDS
    }
}
