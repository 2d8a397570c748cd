package evenroute.engine.instance;

import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds each stop's nearest stops. */
final class Neighbours {
    private static final int MOST = 60;
    private static final int MANY_STOPS = 2000;

    private Neighbours() {}

    /** [stop]: the stop itself, then the others, nearest first. */
    static int[][] of(Problem problem, TravelMatrix legs) {
        int stops = problem.stops().size();
        IntFunction<IntToDoubleFunction> separation = problem.travel() instanceof TravelTable
                        || problem.stops().stream().anyMatch(Stop::lacksPosition)
                ? from -> to -> Math.min(legs.distance(from, to), legs.distance(to, from))
                : onAFlatMap(problem);
        IntFunction<int[]> nearest = (stops > MANY_STOPS && !(problem.travel() instanceof TravelTable))
                ? bySweep(problem, separation)
                : stop -> amongAll(stop, stops, separation.apply(stop));
        return IntStream.range(0, stops).mapToObj(nearest).toArray(int[][]::new);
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

    private static int[] amongAll(int stop, int stops, IntToDoubleFunction separation) {
        Nearest nearest = new Nearest(stop, Math.min(MOST, stops));
        // Starting after the stop gives stops at one address different neighbours.
        for (int step = 1; step < stops; step++) {
            int other = stop + step < stops ? stop + step : stop + step - stops;
            nearest.consider(other, separation.applyAsDouble(other));
        }
        return nearest.stops;
    }

    /** Looks north and south of a stop only until the latitude alone puts the others too far off. */
    private static IntFunction<int[]> bySweep(Problem problem, IntFunction<IntToDoubleFunction> separations) {
        double[] y = problem.stops().stream()
                .mapToDouble(
                        stop -> Objects.requireNonNull(stop.place().position()).y())
                .toArray();
        int[] northward = IntStream.range(0, y.length)
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> y[stop]))
                .mapToInt(stop -> stop)
                .toArray();
        int[] rank = new int[y.length];
        IntStream.range(0, y.length).forEach(i -> rank[northward[i]] = i);
        return stop -> {
            IntToDoubleFunction separation = separations.apply(stop);
            Nearest nearest = new Nearest(stop, MOST);
            boolean goesOn = true;
            for (int step = 1; goesOn; step++) {
                goesOn = false;
                for (int i = rank[stop] - step; i <= rank[stop] + step; i += 2 * step) {
                    if (i >= 0
                            && i < y.length
                            && nearest.wants((y[northward[i]] - y[stop]) * (y[northward[i]] - y[stop]))) {
                        nearest.consider(northward[i], separation.applyAsDouble(northward[i]));
                        goesOn = true;
                    }
                }
            }
            return nearest.stops;
        };
    }

    /** A stop, and the nearest to it of those considered so far. */
    private static final class Nearest {
        private final int[] stops;
        private final double[] separations;
        private int found = 1;

        Nearest(int stop, int count) {
            stops = new int[count];
            separations = new double[count];
            stops[0] = stop;
        }

        boolean wants(double apart) {
            return found < stops.length || apart < separations[found - 1];
        }

        void consider(int other, double apart) {
            if (wants(apart)) {
                int hole = found < stops.length ? found++ : found - 1;
                for (; hole > 1 && separations[hole - 1] > apart; hole--) {
                    stops[hole] = stops[hole - 1];
                    separations[hole] = separations[hole - 1];
                }
                stops[hole] = other;
                separations[hole] = apart;
            }
        }
    }
}
