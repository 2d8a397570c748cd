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
        LOCK,
        /** A break is missed, or comes too late. */
        BREAK,
        /** A reload that the vehicle may not make, or a trip with no stop. */
        RELOAD,
        /** A shipment's stops are apart, or in the wrong order. */
        SHIPMENT,
        /** A customer's visit is made in several parts. */
        VISIT,
        /** Goods are on a trip from a depot that does not have them. */
        DEPOT,
        /** More stops than the vehicle may make. */
        STOPS,

        /** The route does what the day's progress rules out, such as delivering goods that are not on board. */
        PROGRESS
    }
}
