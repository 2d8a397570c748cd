package evenroute.roads;

/**
 * Where a vehicle stops for a place.
 *
 * @param road by GraphHopper's number
 * @param along the share of the road's length from its first junction
 */
record SnappedPoint(int road, double along) {
    boolean isAtJunction() {
        return along == 0 || along == 1;
    }

    /** The share of the road that lies behind a vehicle there. */
    double behind(boolean backward) {
        return backward ? 1 - along : along;
    }
}
