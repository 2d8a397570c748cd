package evenroute.format.sheet.value;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What durations are written in. */
public enum DurationUnit {
    MINUTES,
    SECONDS,
    HOURS;

    private static final Map<String, DurationUnit> BY_WORD =
            Map.of("minutes", MINUTES, "m", MINUTES, "seconds", SECONDS, "hours", HOURS);

    public double toMinutes(double duration) {
        return switch (this) {
            case MINUTES -> duration;
            case SECONDS -> duration / 60;
            case HOURS -> duration * 60;
        };
    }

    public static Optional<DurationUnit> named(String word) {
        return Translation.of(word).words().size() == 1 ? in(word) : Optional.empty();
    }

    /** The unit that a title such as "Service (sec)" names. Of several, it is the last. */
    public static Optional<DurationUnit> in(String title) {
        return Translation.of(title)
                .meanings()
                .flatMap(word -> Stream.ofNullable(BY_WORD.get(word)))
                .reduce((first, later) -> later);
    }
}
