package evenroute.engine.instance;

import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds each stop's nearest stops. */
final class Neighbours {
    private static final int MOST = 60;

    private Neighbours() {}

    /** [stop]: the stop itself, then the others, nearest first. */
    static int[][] of(Problem problem, TravelMatrix legs) {
        int stops = problem.stops().size();
        IntFunction<IntToDoubleFunction> separation = problem.travel() instanceof TravelTable
                        || problem.stops().stream().anyMatch(Stop::lacksPosition)
                ? from -> to -> Math.min(legs.distance(from, to), legs.distance(to, from))
                : onAFlatMap(problem);
        return IntStream.range(0, stops)
                .mapToObj(stop -> nearest(stop, stops, separation.apply(stop)))
                .toArray(int[][]::new);
    }

    /** [stop][i]: how far neighbour i is, by the shorter of the two ways. */
    static float[][] distances(int[][] neighbours, TravelMatrix legs, Travel travel) {
        float[][] distances = new float[neighbours.length][];
        for (int stop = 0; stop < neighbours.length; stop++) {
            distances[stop] = new float[neighbours[stop].length];
            for (int i = 0; i < neighbours[stop].length; i++) {
                double there = legs.distance(stop, neighbours[stop][i]);
                double back = travel instanceof TravelTable ? legs.distance(neighbours[stop][i], stop) : there;
                distances[stop][i] = (float) Math.min(there, back);
            }
        }
        return distances;
    }

    /** Ranks stops nearly as true distances do, at a hundredth of the cost. */
    private static IntFunction<IntToDoubleFunction> onAFlatMap(Problem problem) {
        List<Position> positions = problem.stops().stream()
                .map(stop -> Objects.requireNonNull(stop.place().position()))
                .toList();
        double[] x = positions.stream().mapToDouble(Position::x).toArray();
        double[] y = positions.stream().mapToDouble(Position::y).toArray();
        return from -> {
            double narrowing = problem.isGeographic() ? StrictMath.cos(Math.toRadians(y[from])) : 1;
            return to -> {
                double east = (x[to] - x[from]) * narrowing;
                double north = y[to] - y[from];
                return east * east + north * north;
            };
        };
    }

    private static int[] nearest(int stop, int stops, IntToDoubleFunction separation) {
        int[] nearest = new int[Math.min(MOST, stops)];
        double[] separations = new double[nearest.length];
        nearest[0] = stop;
        int found = 1;
        // Starting after the stop gives stops at one address different neighbours.
        for (int step = 1; step < stops; step++) {
            int other = stop + step < stops ? stop + step : stop + step - stops;
            double apart = separation.applyAsDouble(other);
            if (found < nearest.length || apart < separations[found - 1]) {
                int hole = found < nearest.length ? found++ : found - 1;
                for (; hole > 1 && separations[hole - 1] > apart; hole--) {
                    nearest[hole] = nearest[hole - 1];
                    separations[hole] = separations[hole - 1];
                }
                nearest[hole] = other;
                separations[hole] = apart;
            }
        }
        return nearest;
    }
}
