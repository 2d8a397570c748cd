package evenroute.model;

/**
 * Where a place's address was found on the map.
 *
 * @param asked the address as the place had it then
 * @param found as the map spells it
 */
public record AddressMatch(String asked, String found, Position position, Certainty certainty) {
    public enum Certainty {
        /** The street and the house number are on the map, once. */
        SURE,
        /** Only the likeliest. The place has no position until someone confirms it. */
        DOUBTFUL,
        CONFIRMED
    }
}
