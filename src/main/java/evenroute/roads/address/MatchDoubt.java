package evenroute.roads.address;

/** One reason not to be sure of a match, in words that follow a colon. */
record MatchDoubt(Kind kind, String words) {
    enum Kind {
        NAMESAKES(0, false),
        NUMBER_TWICE(1, false),
        UNCONFIRMED_POSTCODE(1, false),
        NUMBER_NEARBY(2, false),
        NO_NUMBER(3, false),
        LOOSE_NAME(2, true),
        OTHER_POSTCODE(3, true),
        MISSPELT_TOWN(1, true),
        SPELLING(4, true),
        OTHER_KIND(4, true),
        UNKNOWN_WORDS(5, true),
        PART_OF_NAME(5, true),
        OTHER_TOWN(6, true);

        /** Candidates are ranked by the sum. */
        final int weight;

        /** Whether the text speaks against the street. Otherwise it is only the map that knows too little. */
        final boolean contradicts;

        Kind(int weight, boolean contradicts) {
            this.weight = weight;
            this.contradicts = contradicts;
        }

        MatchDoubt because(String words) {
            return new MatchDoubt(this, words);
        }
    }
}
