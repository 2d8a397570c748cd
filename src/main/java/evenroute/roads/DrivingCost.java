package evenroute.roads;

/**
 * What some driving takes.
 *
 * @param weight what the choice between roads goes by: mostly time, with a little for distance and for roads to avoid
 */
record DrivingCost(double weight, double km, double minutes) {
    static final DrivingCost NONE = new DrivingCost(0, 0, 0);
    static final DrivingCost CLOSED =
            new DrivingCost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean isOpen() {
        return Double.isFinite(weight);
    }

    DrivingCost plus(DrivingCost other) {
        return new DrivingCost(weight + other.weight, km + other.km, minutes + other.minutes);
    }

    /** Standing still is free, even against a one-way street. */
    DrivingCost times(double share) {
        return share == 0 ? NONE : new DrivingCost(weight * share, km * share, minutes * share);
    }
}
