package evenroute.model.internal;

import evenroute.model.Position;
import evenroute.model.internal.RoadPaths.Kerb;
import evenroute.model.internal.RoadPaths.Stretch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Dijkstra's search over a day's own roads, for the shape of one leg. */
final class PathSearch {
    /** A drive along one stretch between two shares of its length, with the cost of the whole way so far. */
    private record Drive(
            Stretch stretch,
            double from,
            double to,
            double cost,
            boolean arrives,
            @Nullable Drive before) {
        int junction() {
            return to == 0 ? stretch.from() : stretch.to();
        }
    }

    private final List<Stretch> stretches;
    private final Map<Integer, List<Integer>> stretchesAtJunction = new HashMap<>();

    PathSearch(List<Stretch> stretches) {
        this.stretches = stretches;
        for (int index = 0; index < stretches.size(); index++) {
            for (int junction :
                    List.of(stretches.get(index).from(), stretches.get(index).to())) {
                stretchesAtJunction
                        .computeIfAbsent(junction, unused -> new ArrayList<>())
                        .add(index);
            }
        }
    }

    Optional<List<Position>> cheapest(Kerb start, Kerb end) {
        PriorityQueue<Drive> open = new PriorityQueue<>(Comparator.comparingDouble(Drive::cost));
        Set<Integer> passed = new HashSet<>();
        open.addAll(drivesFrom(start, end, null));
        while (!open.isEmpty()) {
            Drive drive = open.remove();
            if (drive.arrives()) {
                return Optional.of(shapeOf(drive));
            }
            int junction = drive.junction();
            if (passed.add(junction)) {
                for (int index : stretchesAtJunction.getOrDefault(junction, List.of())) {
                    open.addAll(drivesFrom(
                            new Kerb(index, stretches.get(index).from() == junction ? 0 : 1), end, drive));
                }
            }
        }
        return Optional.empty();
    }

    private List<Drive> drivesFrom(Kerb here, Kerb end, @Nullable Drive before) {
        List<Drive> drives = new ArrayList<>(List.of(drive(here, 0, false, before), drive(here, 1, false, before)));
        if (here.stretch() == end.stretch()) {
            drives.add(drive(here, end.along(), true, before));
        }
        drives.removeIf(drive -> Double.isInfinite(drive.cost()));
        return drives;
    }

    private Drive drive(Kerb here, double to, boolean arrives, @Nullable Drive before) {
        Stretch stretch = stretches.get(here.stretch());
        double share = to - here.along();
        double cost = share == 0 ? 0 : Math.abs(share) * (share > 0 ? stretch.forward() : stretch.backward());
        return new Drive(stretch, here.along(), to, before == null ? cost : before.cost() + cost, arrives, before);
    }

    private static List<Position> shapeOf(Drive last) {
        Deque<Drive> drives = new ArrayDeque<>();
        for (Drive drive = last; drive != null; drive = drive.before()) {
            drives.addFirst(drive);
        }
        List<Position> shape = new ArrayList<>();
        for (Drive drive : drives) {
            for (Position point : drive.stretch().shape().between(drive.from(), drive.to())) {
                if (shape.isEmpty() || !shape.get(shape.size() - 1).equals(point)) {
                    shape.add(point);
                }
            }
        }
        return List.copyOf(shape);
    }
}
