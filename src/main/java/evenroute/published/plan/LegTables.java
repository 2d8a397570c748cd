package evenroute.published.plan;

import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import java.util.List;

/** Every leg between some places, measured once. Tables that would be equal are one and the same. */
final class LegTables {
    /** Entry {@code [from][to]} is one leg. */
    final double[][] distances;

    final double[][] times;

    /** Entry {@code [to][from]}, so that the legs into a place lie side by side in memory. */
    final double[][] distancesInto;

    private LegTables(double[][] distances, double[][] times, double[][] distancesInto) {
        this.distances = distances;
        this.times = times;
        this.distancesInto = distancesInto;
    }

    static LegTables of(Travel travel, List<Place> places) {
        int size = places.size();
        ArcFunction distance = (from, to) -> travel.distance(places.get(from), places.get(to));
        if (travel instanceof StraightLines lines) {
            return symmetric(size, distance, lines.pace());
        }
        if (travel instanceof GreatCircles circles) {
            return symmetric(size, distance, circles.pace());
        }
        double[][] distances = table(size, distance);
        return new LegTables(
                distances,
                table(size, (from, to) -> travel.time(places.get(from), places.get(to))),
                table(size, (to, from) -> distances[from][to]));
    }

    private static LegTables symmetric(int size, ArcFunction distance, double pace) {
        double[][] distances = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < from; to++) {
                distances[from][to] = distance.of(from, to);
                distances[to][from] = distances[from][to];
            }
        }
        return new LegTables(
                distances, pace == 1 ? distances : table(size, (from, to) -> distances[from][to] * pace), distances);
    }

    private static double[][] table(int size, ArcFunction leg) {
        double[][] table = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                table[row][column] = row == column ? 0 : leg.of(row, column);
            }
        }
        return table;
    }
}
