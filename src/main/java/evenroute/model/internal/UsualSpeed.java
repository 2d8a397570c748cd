package evenroute.model.internal;

/** How fast vehicles drive in straight lines, where nothing says otherwise. */
public final class UsualSpeed {
    public static final int KMH = 30;

    /** In minutes a km. */
    public static final double PACE = 60.0 / KMH;

    private UsualSpeed() {}
}
