package evenroute.drawing.map;

import evenroute.drawing.Point;
import evenroute.model.Place;
import evenroute.model.Travel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lays places out so that their distances on the map are near those of a table: classical scaling, then stress. */
final class MultidimensionalScaling {
    private static final int POWER_STEPS = 40;
    private static final int STRESS_STEPS = 30;

    private final int count;
    private final float[][] distances;

    private MultidimensionalScaling(List<Place> places, Travel travel) {
        count = places.size();
        distances = new float[count][count];
        float longest = 0;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                float shorterWay = (float) Math.min(
                        travel.distance(places.get(i), places.get(j)), travel.distance(places.get(j), places.get(i)));
                distances[i][j] = shorterWay;
                distances[j][i] = shorterWay;
                longest = Float.isFinite(shorterWay) ? Math.max(longest, shorterWay) : longest;
            }
        }
        // Places with no way between them are drawn as far apart as any.
        for (float[] row : distances) {
            for (int j = 0; j < count; j++) {
                row[j] = Math.min(row[j], longest);
            }
        }
    }

    static Map<String, Point> of(List<Place> places, Travel travel) {
        MultidimensionalScaling sketch = new MultidimensionalScaling(places, travel);
        SplittableRandom random = new SplittableRandom(1);
        double[] x = sketch.widestAxis(new double[places.size()], random);
        double[] y = sketch.widestAxis(x, random);
        for (int step = 0; step < STRESS_STEPS; step++) {
            sketch.relax(x, y);
        }
        Map<String, Point> points = new HashMap<>();
        for (int i = 0; i < x.length; i++) {
            points.put(places.get(i).id(), new Point(x[i], y[i]));
        }
        return points;
    }

    /** Coordinates along the direction of widest spread that the given axis leaves unexplained, by power iteration. */
    private double[] widestAxis(double[] explained, SplittableRandom random) {
        double[] axis = centred(random.doubles(count).toArray());
        double spread = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] next = new double[count];
            double overlap = dot(explained, axis);
            for (int i = 0; i < count; i++) {
                double sum = 0;
                for (int j = 0; j < count; j++) {
                    sum += (double) distances[i][j] * distances[i][j] * axis[j];
                }
                next[i] = -sum / 2 - explained[i] * overlap;
            }
            next = centred(next);
            spread = Math.sqrt(dot(next, next));
            axis = scaled(next, spread > 0 ? 1 / spread : 0);
        }
        return scaled(axis, Math.sqrt(spread));
    }

    /** Moves each place to the mean of where the others would have it. */
    private void relax(double[] x, double[] y) {
        for (int i = 0; i < count; i++) {
            double sumX = 0;
            double sumY = 0;
            for (int j = 0; j < count; j++) {
                double dx = x[i] - x[j];
                double dy = y[i] - y[j];
                double drawn = Math.sqrt(dx * dx + dy * dy);
                double stretch = drawn > 0 ? distances[i][j] / drawn : 0;
                sumX += x[j] + dx * stretch;
                sumY += y[j] + dy * stretch;
            }
            x[i] = sumX / count;
            y[i] = sumY / count;
        }
    }

    private static double[] centred(double[] values) {
        double mean = DoubleStream.of(values).average().orElse(0);
        return DoubleStream.of(values).map(value -> value - mean).toArray();
    }

    private static double[] scaled(double[] values, double factor) {
        return DoubleStream.of(values).map(value -> value * factor).toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
