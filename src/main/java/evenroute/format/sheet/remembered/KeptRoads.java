package evenroute.format.sheet.remembered;

import evenroute.model.RoadVehicle;
import evenroute.model.internal.RoadSetup;
import java.util.Optional;

/** A choice of roads as one line among an import's kept answers. */
public final class KeptRoads {
    private KeptRoads() {}

    public static String textOf(Optional<RoadSetup> roads) {
        return roads.map(setup -> String.join(
                        " ",
                        setup.fingerprint(),
                        setup.profile().name(),
                        Double.toString(setup.slowdown()),
                        setup.map()))
                .orElse("");
    }

    public static Optional<RoadSetup> parse(String text) {
        String[] parts = text.split(" ", 4);
        try {
            return parts.length < 4
                    ? Optional.empty()
                    : Optional.of(new RoadSetup(
                            parts[3], parts[0], RoadVehicle.valueOf(parts[1]), Double.parseDouble(parts[2])));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
