package evenroute.roads;

/**
 * Where a vehicle stops for a place.
 *
 * @param along the share of the road's length from its first junction
 */
record SnappedPoint(Road road, double along) {}
