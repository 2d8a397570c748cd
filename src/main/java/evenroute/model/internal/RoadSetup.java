package evenroute.model.internal;

import evenroute.model.RoadVehicle;
import evenroute.model.Vehicle;

/**
 * Which roads are driven, and how.
 *
 * @param map the name of the OpenStreetMap extract's file, for messages
 * @param fingerprint the SHA-256 of its content, by which its prepared copy is found
 * @param profile the class of a vehicle that names none
 * @param slowdown every driving time is multiplied by this, for slower traffic
 */
public record RoadSetup(String map, String fingerprint, RoadVehicle profile, double slowdown) {
    public static final String CREDIT = "© OpenStreetMap contributors";
    public static final double LEAST_SLOWDOWN = 0.5;
    public static final double MOST_SLOWDOWN = 5;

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

    public RoadSetup drivenBy(RoadVehicle vehicle, double factor) {
        return new RoadSetup(map, fingerprint, vehicle, factor);
    }

    /** Of a vehicle that says nothing of itself. */
    public RoadKind usualKind() {
        return RoadKind.usual(profile);
    }

    public RoadKind kindOf(Vehicle vehicle) {
        return RoadKind.of(vehicle, profile);
    }

    /** Such as "andorra.osm.pbf, for vans, with times × 1.2". */
    public String inWords() {
        return map + ", for " + (profile == RoadVehicle.VAN ? "vans" : "lorries")
                + (slowdown == 1 ? "" : ", with times × " + slowdown);
    }
}
