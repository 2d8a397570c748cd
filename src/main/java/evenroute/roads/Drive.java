package evenroute.roads;

/**
 * What some driving takes.
 *
 * @param weight what the choice between roads goes by: mostly time, with a little for distance and for roads to avoid
 */
record Drive(double weight, double km, double minutes) {
    static final Drive NONE = new Drive(0, 0, 0);
    static final Drive CLOSED = new Drive(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean isOpen() {
        return Double.isFinite(weight);
    }

    Drive plus(Drive other) {
        return new Drive(weight + other.weight, km + other.km, minutes + other.minutes);
    }

    Drive times(double share) {
        return new Drive(weight * share, km * share, minutes * share);
    }
}
