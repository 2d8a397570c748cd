package evenroute.roads.address;

import java.util.List;

/**
 * Any named area that an address may mention, from a neighbourhood to a country.
 *
 * @param names its usual name first
 * @param wide whether it is a country or a region, which is too large to tell where a street is
 */
record Town(List<String> names, boolean wide) {}
