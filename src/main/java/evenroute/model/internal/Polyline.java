package evenroute.model.internal;

import evenroute.model.GreatCircles;
import evenroute.model.Position;
import java.util.ArrayList;
import java.util.List;

/**
 * A line on the globe, to about a metre, in the "encoded polyline" form that map services share: about four
 * characters a point.
 */
public record Polyline(String encoded) {
    private static final double STEPS_A_DEGREE = 1e5;
    private static final int FIRST_CHARACTER = 63;
    private static final int BITS = 5;
    private static final int MORE = 1 << BITS;
    private static final int LONGEST_NUMBER = 6;

    public Polyline {
        Require.that(isWhole(encoded), "A road's shape is not an encoded polyline of two points or more.");
    }

    public static Polyline of(List<Position> points) {
        StringBuilder text = new StringBuilder();
        long latitude = 0;
        long longitude = 0;
        for (Position point : points) {
            latitude += append(text, Math.round(point.y() * STEPS_A_DEGREE) - latitude);
            longitude += append(text, Math.round(point.x() * STEPS_A_DEGREE) - longitude);
        }
        return new Polyline(text.toString());
    }

    private static long append(StringBuilder text, long step) {
        long rest = step < 0 ? ~(step << 1) : step << 1;
        for (; rest >= MORE; rest >>= BITS) {
            text.append((char) (FIRST_CHARACTER + MORE + rest % MORE));
        }
        text.append((char) (FIRST_CHARACTER + rest));
        return step;
    }

    private static boolean isWhole(String encoded) {
        int numbers = 0;
        int length = 0;
        for (int i = 0; i < encoded.length(); i++) {
            int digit = encoded.charAt(i) - FIRST_CHARACTER;
            length++;
            if (digit < 0 || digit >= 2 * MORE || length > LONGEST_NUMBER) {
                return false;
            }
            if (digit < MORE) {
                numbers++;
                length = 0;
            }
        }
        return length == 0 && numbers >= 4 && numbers % 2 == 0;
    }

    public List<Position> points() {
        List<Position> points = new ArrayList<>();
        long[] latitudeAndLongitude = new long[2];
        int axis = 0;
        long number = 0;
        int shift = 0;
        for (int i = 0; i < encoded.length(); i++) {
            long digit = (long) encoded.charAt(i) - FIRST_CHARACTER;
            number |= (digit % MORE) << shift;
            shift += BITS;
            if (digit < MORE) {
                latitudeAndLongitude[axis] += number % 2 == 0 ? number >> 1 : ~(number >> 1);
                if (axis == 1) {
                    points.add(new Position(
                            latitudeAndLongitude[1] / STEPS_A_DEGREE, latitudeAndLongitude[0] / STEPS_A_DEGREE));
                }
                axis = 1 - axis;
                number = 0;
                shift = 0;
            }
        }
        return points;
    }

    /**
     * The points between two shares of the line's length, from 0 to 1.
     *
     * @param to may be less than {@code from}, for the way back
     */
    List<Position> between(double from, double to) {
        List<Position> points = points();
        double[] reached = new double[points.size()];
        for (int i = 1; i < reached.length; i++) {
            reached[i] = reached[i - 1] + GreatCircles.kmBetween(points.get(i - 1), points.get(i));
        }
        double length = reached[reached.length - 1];
        List<Position> part = new ArrayList<>(List.of(pointAt(from * length, points, reached)));
        for (int step = 0; step < reached.length; step++) {
            int i = from <= to ? step : reached.length - 1 - step;
            if (reached[i] > Math.min(from, to) * length && reached[i] < Math.max(from, to) * length) {
                part.add(points.get(i));
            }
        }
        part.add(pointAt(to * length, points, reached));
        return part;
    }

    private static Position pointAt(double km, List<Position> points, double[] reached) {
        int next = 1;
        while (next < reached.length - 1 && reached[next] < km) {
            next++;
        }
        Position before = points.get(next - 1);
        Position after = points.get(next);
        if (km >= reached[next]) {
            return after;
        }
        double share = (km - reached[next - 1]) / (reached[next] - reached[next - 1]);
        return new Position(
                before.x() + share * (after.x() - before.x()), before.y() + share * (after.y() - before.y()));
    }
}
