package evenroute.app.platform;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How the window was arranged.
 *
 * @param bounds when it was not maximised; absent if it has never been seen so
 * @param dividers from 0 to 1, in the window's own order
 * @param tab the id of the selected tab; may be empty
 */
public record WindowLayout(Optional<Bounds> bounds, boolean maximised, List<Double> dividers, String tab) {
    /** A rectangle on the desktop. */
    public record Bounds(double x, double y, double width, double height) {
        /** Moved, and shrunk if need be, until it is wholly on the screen. */
        public Bounds within(Bounds screen) {
            double across = Math.min(width, screen.width);
            double down = Math.min(height, screen.height);
            return new Bounds(
                    Math.max(screen.x, Math.min(x, screen.x + screen.width - across)),
                    Math.max(screen.y, Math.min(y, screen.y + screen.height - down)),
                    across,
                    down);
        }

        /** The area that the two share. */
        public double overlap(Bounds other) {
            double across = Math.min(x + width, other.x + other.width) - Math.max(x, other.x);
            double down = Math.min(y + height, other.y + other.height) - Math.max(y, other.y);
            return Math.max(0, across) * Math.max(0, down);
        }
    }

    private static final String BOUNDS = "window.bounds";
    private static final String MAXIMISED = "window.maximised";
    private static final String DIVIDERS = "window.dividers";
    private static final String TAB = "window.tab";

    public WindowLayout {
        dividers = List.copyOf(dividers);
    }

    /** A part that makes no sense is left out. */
    static WindowLayout readFrom(Properties values) {
        return new WindowLayout(
                Optional.of(numbersOf(values, BOUNDS))
                        .filter(sides -> sides.size() == 4 && sides.get(2) > 0 && sides.get(3) > 0)
                        .map(sides -> new Bounds(sides.get(0), sides.get(1), sides.get(2), sides.get(3))),
                Boolean.parseBoolean(values.getProperty(MAXIMISED)),
                Optional.of(numbersOf(values, DIVIDERS))
                        .filter(all -> all.stream().allMatch(share -> share >= 0 && share <= 1))
                        .orElse(List.of()),
                values.getProperty(TAB, ""));
    }

    void writeTo(Properties values) {
        bounds.ifPresent(
                known -> values.setProperty(BOUNDS, spelled(List.of(known.x, known.y, known.width, known.height))));
        values.setProperty(MAXIMISED, Boolean.toString(maximised));
        values.setProperty(DIVIDERS, spelled(dividers));
        values.setProperty(TAB, tab);
    }

    private static String spelled(List<Double> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static List<Double> numbersOf(Properties values, String key) {
        try {
            return Stream.of(values.getProperty(key, "").split(" "))
                    .map(number -> new BigDecimal(number).doubleValue())
                    .toList();
        } catch (NumberFormatException missingOrDamaged) {
            return List.of();
        }
    }
}
