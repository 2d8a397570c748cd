package evenroute.roads;

/** A road between two junctions. All are known by GraphHopper's numbers. */
record Road(int edge, int from, int to, Drive forward, Drive backward) {
    /** Between two shares of its length. Standing still is free, even on a one-way street. */
    Drive between(double start, double end) {
        return start == end ? Drive.NONE : (end > start ? forward : backward).times(Math.abs(end - start));
    }
}
