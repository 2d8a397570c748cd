package evenroute.format.sheet.value;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What distances are written in. */
public enum DistanceUnit {
    KM(1, "km kms kilometres kilometers"),
    MILES(1.609344, "mi mile miles"),
    METRES(0.001, "m metres meters");

    private final double km;
    private final Pattern names;

    DistanceUnit(double km, String names) {
        this.km = km;
        this.names = Pattern.compile(names.replace(' ', '|'));
    }

    public double toKm(double distance) {
        return this == METRES ? distance / 1000 : distance * km;
    }

    public static Optional<DistanceUnit> named(String word) {
        return Stream.of(values())
                .filter(unit -> unit.names.matcher(word).matches())
                .findFirst();
    }

    /** The unit that a title such as "max_miles" names. */
    public static Optional<DistanceUnit> in(String title) {
        return LooseText.of(title).stream()
                .flatMap(word -> named(word).stream())
                .findFirst();
    }
}
