package evenroute.evaluation.internal.moves;

import evenroute.evaluation.Activity;
import java.util.Optional;

/**
 * A stop, and a place for it in a plan. The rest of its visit, or the other end of its shipment, goes with it.
 *
 * @param vehicle absent to leave the stop unserved
 * @param position how many of the route's other calls come before it. A call is a stop or a reload, as in {@code
 *     Route.calls()}, so each side of a reload is a position of its own
 * @param newTrip the depot of a reload that is added to give the stop a new trip
 */
public record Move(String stop, Optional<String> vehicle, int position, Optional<String> newTrip) {
    public static Move to(String stop, String vehicle, int position) {
        return new Move(stop, Optional.of(vehicle), position, Optional.empty());
    }

    /** The reload comes just before the stop, or at position 0 just after it. */
    public static Move toNewTrip(String stop, String vehicle, int position, String depot) {
        return new Move(stop, Optional.of(vehicle), position, Optional.of(depot));
    }

    public static Move toUnserved(String stop) {
        return new Move(stop, Optional.empty(), 0, Optional.empty());
    }

    /** Whether the activity counts towards the position of the stop: it is a reload, or another stop. */
    public static boolean counts(Activity activity, String stop) {
        return activity.type() == Activity.Type.RELOAD
                || activity.stop().filter(other -> !other.id().equals(stop)).isPresent();
    }
}
