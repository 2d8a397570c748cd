package evenroute.model.internal;

/**
 * Which roads are driven, and how.
 *
 * @param map the name of the OpenStreetMap extract's file, for messages
 * @param fingerprint the SHA-256 of its content, by which its prepared copy is found
 * @param slowdown every driving time is multiplied by this, for slower traffic
 */
public record RoadSetup(String map, String fingerprint, Profile profile, double slowdown) {
    public static final String CREDIT = "© OpenStreetMap contributors";
    public static final double LEAST_SLOWDOWN = 0.5;
    public static final double MOST_SLOWDOWN = 5;

    /** Lorries drive more slowly, and keep off roads that are closed to them or too low, narrow or weak. */
    public enum Profile {
        VAN,
        LORRY
    }

    public RoadSetup {
        Require.that(
                fingerprint.matches("[0-9a-f]{64}"),
                "The map's fingerprint must be 64 hexadecimal digits, not \"%s\".",
                fingerprint);
        Require.that(
                slowdown >= LEAST_SLOWDOWN && slowdown <= MOST_SLOWDOWN,
                "The slowdown is %s. Give a factor from 0.5 to 5, such as 1.2 for a fifth more time.",
                slowdown);
    }

    public RoadSetup drivenBy(Profile vehicle, double factor) {
        return new RoadSetup(map, fingerprint, vehicle, factor);
    }

    /** Such as "andorra.osm.pbf, for vans, with times × 1.2". */
    public String inWords() {
        return map + ", for " + (profile == Profile.VAN ? "vans" : "lorries")
                + (slowdown == 1 ? "" : ", with times × " + slowdown);
    }
}
