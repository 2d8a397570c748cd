package evenroute.format.sheet.value;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What durations are written in. */
public enum DurationUnit {
    MINUTES("m min mins minute minutes minuten"),
    SECONDS("s sec secs second seconds"),
    HOURS("h hr hrs hour hours std");

    private final Pattern names;

    DurationUnit(String names) {
        this.names = Pattern.compile(names.replace(' ', '|'));
    }

    public double toMinutes(double duration) {
        return switch (this) {
            case MINUTES -> duration;
            case SECONDS -> duration / 60;
            case HOURS -> duration * 60;
        };
    }

    public static Optional<DurationUnit> named(String word) {
        return Stream.of(values())
                .filter(unit -> unit.names.matcher(word).matches())
                .findFirst();
    }

    /** The unit that a title such as "Service (sec)" names. */
    public static Optional<DurationUnit> in(String title) {
        return LooseText.of(title).stream()
                .flatMap(word -> named(word).stream())
                .findFirst();
    }
}
