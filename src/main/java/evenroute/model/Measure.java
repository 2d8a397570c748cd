package evenroute.model;

/** How the workloads of the vehicles in use become one figure. */
public enum Measure {
    /** Largest minus smallest. */
    GAP,
    /** The gap divided by the mean. */
    RELATIVE_GAP,
    LARGEST;

    public double of(double smallest, double largest, double mean) {
        return switch (this) {
            case GAP -> largest - smallest;
            case RELATIVE_GAP -> mean > 0 ? (largest - smallest) / mean : 0;
            case LARGEST -> largest;
        };
    }
}
