package evenroute.evaluation;

import evenroute.model.Stop;
import java.util.List;

/**
 * A route's {@link Activity} at a stop.
 *
 * @param start when its setup starts, or else its service
 * @param onBoard what the vehicle still carries when it leaves the stop, for each kind of load
 * @param leg the distance from the place before
 * @param distance the distance from the depot so far
 */
public record Visit(
        Stop stop, double arrival, double start, double departure, List<Double> onBoard, double leg, double distance) {
    public Visit {
        onBoard = List.copyOf(onBoard);
    }

    /** From arrival until the stop's window opens. */
    public double waiting() {
        return start - arrival;
    }
}
