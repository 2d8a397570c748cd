package evenroute.roads.address;

import java.util.List;

/**
 * Where a house or a street lies.
 *
 * @param town the one to show; empty if none is near
 * @param within every town that it may be said to be in, by its place in the {@link AddressBook}
 * @param postcodes those that the map gives for it
 */
record Locality(String town, List<Integer> within, List<String> postcodes) {}
