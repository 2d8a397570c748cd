package evenroute.roads.address;

import evenroute.model.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The ground as squares of 200 m, each claimed by one thing. Things in squares that touch lie together. */
final class GroundGrid<T> {
    private static final double SIDE_DEGREES = 0.0018;

    /** Its own square first. */
    private static final int[] STEPS = {0, -1, 1};

    private final Map<Long, T> owners = new HashMap<>();

    /** The groups of things that lie together, or are linked by others that do. */
    static <T> Collection<List<T>> clusters(List<T> things, Function<T, List<Position>> pointsOf) {
        int[] leaders = IntStream.range(0, things.size()).toArray();
        GroundGrid<Integer> grid = new GroundGrid<>();
        for (int thing = 0; thing < things.size(); thing++) {
            for (Position point : pointsOf.apply(things.get(thing))) {
                for (int other : grid.around(point)) {
                    leaders[leaderOf(thing, leaders)] = leaderOf(other, leaders);
                }
                grid.claim(point, thing);
            }
        }
        Map<Integer, List<T>> clusters = new LinkedHashMap<>();
        for (int thing = 0; thing < things.size(); thing++) {
            clusters.computeIfAbsent(leaderOf(thing, leaders), unused -> new ArrayList<>())
                    .add(things.get(thing));
        }
        return clusters.values();
    }

    private static int leaderOf(int thing, int[] leaders) {
        int leader = thing;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    /** The first to claim a square keeps it. */
    void claim(Position point, T owner) {
        owners.putIfAbsent(squareOf(point, 0, 0), owner);
    }

    Optional<T> near(Position point) {
        return around(point).stream().findFirst();
    }

    private List<T> around(Position point) {
        List<T> found = new ArrayList<>();
        for (int north : STEPS) {
            for (int east : STEPS) {
                T owner = owners.get(squareOf(point, north, east));
                if (owner != null) {
                    found.add(owner);
                }
            }
        }
        return found;
    }

    private static long squareOf(Position point, int north, int east) {
        long row = (long) Math.floor(point.y() / SIDE_DEGREES) + north;
        long column = (long) Math.floor(point.x() * Math.cos(Math.toRadians(row * SIDE_DEGREES)) / SIDE_DEGREES) + east;
        return (row << 32) + column;
    }
}
