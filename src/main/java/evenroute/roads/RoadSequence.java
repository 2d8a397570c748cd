package evenroute.roads;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Some roads in a row: one road, or two sequences joined. They share their parts, so a million legs take little room. */
final class RoadSequence {
    final DrivingCost cost;

    private final int edge;
    private final @Nullable RoadSequence one;
    private final @Nullable RoadSequence other;
    private boolean marked;

    /** Along all or part of a road. */
    RoadSequence(int road, DrivingCost cost) {
        this.cost = cost;
        edge = road;
        one = null;
        other = null;
    }

    RoadSequence(RoadSequence one, RoadSequence other) {
        cost = one.cost.plus(other.cost);
        edge = -1;
        this.one = one;
        this.other = other;
    }

    /** Always give the same set: a part that has been marked once is passed over. */
    void markOn(BitSet edges) {
        if (marked) {
            return;
        }
        marked = true;
        if (one == null || other == null) {
            edges.set(edge);
        } else {
            one.markOn(edges);
            other.markOn(edges);
        }
    }
}
