package evenroute.roads.signs;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How freely a road may be used, from the freest. */
public enum Access {
    OPEN,
    /** For reaching the places on it: deliveries, customers, "except for access". */
    FOR_ACCESS,
    PRIVATE,
    CLOSED;

    /** Of several values, the freest. Absent if none is understood. */
    static Optional<Access> parse(String values) {
        return Stream.of(values.toLowerCase(Locale.ROOT).split("[;,]"))
                .flatMap(value -> ofWord(value.strip()).stream())
                .min(Comparator.naturalOrder());
    }

    private static Optional<Access> ofWord(String word) {
        return Optional.ofNullable(
                switch (word) {
                    case "yes", "designated", "permissive", "official", "public" -> OPEN;
                    case "destination", "delivery", "customers", "customer", "local", "discouraged", "unsuitable" ->
                        FOR_ACCESS;
                    case "private", "permit", "residents", "employees" -> PRIVATE;
                    case "no",
                            "agricultural",
                            "forestry",
                            "emergency",
                            "military",
                            "restricted",
                            "service",
                            "psv",
                            "bus" -> CLOSED;
                    default -> null;
                });
    }

    public boolean isStricterThan(Access other) {
        return compareTo(other) > 0;
    }

    Access orStricter(Access other) {
        return isStricterThan(other) ? this : other;
    }
}
