package evenroute.model.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How files and the command line spell the model's enums: {@code RELATIVE_GAP} is {@code relative-gap}. */
public final class Keywords {
    private Keywords() {}

    public static String of(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The value so spelled, in any letter case. */
    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String keyword) {
        return EnumSet.allOf(type).stream()
                .filter(value -> of(value).equalsIgnoreCase(keyword.strip()))
                .findFirst();
    }

    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return EnumSet.allOf(type).stream().map(Keywords::of).toList();
    }
}
