package evenroute.roads;

/** A road between two junctions. All are known by GraphHopper's numbers. */
record Road(int edge, int from, int to, DrivingCost forward, DrivingCost backward) {
    /** Between two shares of its length. Standing still is free, even on a one-way street. */
    DrivingCost between(double start, double end) {
        return start == end ? DrivingCost.NONE : (end > start ? forward : backward).times(Math.abs(end - start));
    }
}
