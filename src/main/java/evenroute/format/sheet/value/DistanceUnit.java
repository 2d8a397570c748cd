package evenroute.format.sheet.value;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What distances are written in. */
public enum DistanceUnit {
    KM(1),
    MILES(1.609344),
    METRES(0.001);

    private static final Map<String, DistanceUnit> BY_WORD = Map.of("km", KM, "miles", MILES, "m", METRES);

    private final double km;

    DistanceUnit(double km) {
        this.km = km;
    }

    public double toKm(double distance) {
        return this == METRES ? distance / 1000 : distance * km;
    }

    public static Optional<DistanceUnit> named(String word) {
        return Translation.of(word).words().size() == 1 ? in(word) : Optional.empty();
    }

    /** The unit that a title such as "max_miles" names. */
    public static Optional<DistanceUnit> in(String title) {
        return Translation.of(title)
                .meanings()
                .flatMap(word -> Stream.ofNullable(BY_WORD.get(word)))
                .findFirst();
    }
}
