package evenroute.engine.instance;

import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Orders a large problem's stops so that those near each other on the map are near each other in memory. */
public final class SpatialOrder {
    /** With fewer, everything fits in the processor's cache anyway. */
    private static final int LEAST_STOPS = 200;

    private SpatialOrder() {}

    public static Problem order(Problem problem) {
        List<Stop> stops = new ArrayList<>(problem.stops());
        if (stops.size() < LEAST_STOPS
                || stops.stream().anyMatch(stop -> stop.place().position() == null)) {
            return problem;
        }
        halve(stops, Position::x, Position::y);
        return problem.withStops(stops);
    }

    private static void halve(List<Stop> stops, ToDoubleFunction<Position> axis, ToDoubleFunction<Position> nextAxis) {
        if (stops.size() > 2) {
            stops.sort(Comparator.comparingDouble(stop ->
                    axis.applyAsDouble(Objects.requireNonNull(stop.place().position()))));
            halve(stops.subList(0, stops.size() / 2), nextAxis, axis);
            halve(stops.subList(stops.size() / 2, stops.size()), nextAxis, axis);
        }
    }
}
