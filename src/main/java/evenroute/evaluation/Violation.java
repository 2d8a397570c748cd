package evenroute.evaluation;

import org.jspecify.annotations.Nullable;

/**
 * A broken rule.
 *
 * @param stop the id of the stop at fault; absent if it is the route as a whole
 * @param message a whole sentence, with figures
 */
public record Violation(Rule rule, String vehicle, @Nullable String stop, String message) {
    /** The rules that a plan can break. */
    public enum Rule {
        UNKNOWN_VEHICLE,
        REPEATED_VEHICLE,
        UNKNOWN_STOP,
        REPEATED_STOP,
        NO_WAY,
        SKILL,
        CAPACITY,
        WINDOW,
        SHIFT,
        DURATION,
        DISTANCE,
        PIN,
        LOCK
    }
}
