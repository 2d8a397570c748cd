package evenroute.model.internal;

import evenroute.model.Position;
import evenroute.model.internal.RoadPaths.Kerb;
import evenroute.model.internal.RoadPaths.Stretch;
import evenroute.model.internal.RoadPaths.Turn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Dijkstra's search over a day's own roads and their turns, for the shape of one leg. */
final class PathSearch {
    /** A drive along one stretch between two shares of its length, with the cost of the whole way so far. */
    private record Drive(
            int stretch,
            double from,
            double to,
            double cost,
            boolean arrives,
            @Nullable Drive before) {}

    private final List<Stretch> stretches;
    private final Map<Turn, Double> turns;
    private final Map<Integer, List<Integer>> stretchesAtJunction = new HashMap<>();

    PathSearch(List<Stretch> stretches, Map<Turn, Double> turns) {
        this.stretches = stretches;
        this.turns = turns;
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
        BitSet driven = new BitSet();
        offer(open, drive(start, 0, 0, false, null));
        offer(open, drive(start, 1, 0, false, null));
        offerArrival(open, start, end, 0, null);
        while (!open.isEmpty()) {
            Drive drive = open.remove();
            int junction = junctionAt(drive.stretch(), drive.to());
            if (drive.arrives() || isAt(end, junction)) {
                return Optional.of(shapeOf(drive));
            }
            int heading = 2 * drive.stretch() + (int) drive.to();
            if (!driven.get(heading)) {
                driven.set(heading);
                for (int next : stretchesAtJunction.getOrDefault(junction, List.of())) {
                    Turn turn = new Turn(drive.stretch(), junction, next);
                    double cost = drive.cost() + turns.getOrDefault(turn, turn.usualCost());
                    Kerb entry = new Kerb(next, stretches.get(next).from() == junction ? 0 : 1);
                    offer(open, drive(entry, 1 - entry.along(), cost, false, drive));
                    offerArrival(open, entry, end, cost, drive);
                }
            }
        }
        return Optional.empty();
    }

    private int junctionAt(int stretch, double end) {
        return end == 0 ? stretches.get(stretch).from() : stretches.get(stretch).to();
    }

    /** A kerb at a junction is reached by any road. */
    private boolean isAt(Kerb kerb, int junction) {
        return (kerb.along() == 0 || kerb.along() == 1) && junctionAt(kerb.stretch(), kerb.along()) == junction;
    }

    private void offerArrival(PriorityQueue<Drive> open, Kerb here, Kerb end, double cost, @Nullable Drive before) {
        if (stretches.get(here.stretch()).isCopyOf(stretches.get(end.stretch()))) {
            offer(open, drive(here, end.along(), cost, true, before));
        }
    }

    private static void offer(PriorityQueue<Drive> open, Drive drive) {
        if (Double.isFinite(drive.cost())) {
            open.add(drive);
        }
    }

    private Drive drive(Kerb here, double to, double costBefore, boolean arrives, @Nullable Drive before) {
        Stretch stretch = stretches.get(here.stretch());
        double share = to - here.along();
        double cost = share == 0 ? 0 : Math.abs(share) * (share > 0 ? stretch.forward() : stretch.backward());
        return new Drive(here.stretch(), here.along(), to, costBefore + cost, arrives, before);
    }

    private List<Position> shapeOf(Drive last) {
        Deque<Drive> drives = new ArrayDeque<>();
        for (Drive drive = last; drive != null; drive = drive.before()) {
            drives.addFirst(drive);
        }
        List<Position> shape = new ArrayList<>();
        for (Drive drive : drives) {
            for (Position point : stretches.get(drive.stretch()).shape().between(drive.from(), drive.to())) {
                if (shape.isEmpty() || !shape.get(shape.size() - 1).equals(point)) {
                    shape.add(point);
                }
            }
        }
        return List.copyOf(shape);
    }
}
