package evenroute.roads;

import evenroute.roads.UpwardSearch.Reach;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The legs from any snapped point to a set of them, by the buckets of Knopp and others (<i>Computing many-to-many shortest paths
 * using highway hierarchies</i>, 2007): each target leaves a note at the headings that its search reaches.
 */
final class ManyToManySearch {
    /** The notes at one heading, in arrays, since scanning them is nearly all the work. */
    private static final class Bucket {
        private int[] targets = new int[2];
        private double[] weights = new double[2];
        private final List<RoadSequence> sequences = new ArrayList<>(2);

        void add(int target, RoadSequence sequence) {
            int size = sequences.size();
            if (size == targets.length) {
                targets = Arrays.copyOf(targets, 2 * size);
                weights = Arrays.copyOf(weights, 2 * size);
            }
            targets[size] = target;
            weights[size] = sequence.cost.weight();
            sequences.add(sequence);
        }
    }

    private final UpwardSearch upward;
    private final List<SnappedPoint> targets;
    private final BitSet driven;
    private final Map<Integer, Bucket> buckets = new HashMap<>();

    /** Every road of every leg that is asked for is marked in {@code driven}. */
    ManyToManySearch(UpwardSearch upward, List<SnappedPoint> targets, BitSet driven) {
        this.upward = upward;
        this.targets = targets;
        this.driven = driven;
        for (int target = 0; target < targets.size(); target++) {
            for (Reach reach : upward.towards(targets.get(target))) {
                buckets.computeIfAbsent(reach.heading(), unused -> new Bucket()).add(target, reach.sequence());
            }
        }
    }

    /** In the order of the targets. */
    DrivingCost[] legsFrom(SnappedPoint start) {
        DrivingCost[] legs =
                targets.stream().map(end -> upward.alongOneRoad(start, end)).toArray(DrivingCost[]::new);
        double[] best = Stream.of(legs).mapToDouble(DrivingCost::weight).toArray();
        RoadSequence[] up = new RoadSequence[legs.length];
        RoadSequence[] down = new RoadSequence[legs.length];
        for (Reach reach : upward.from(start)) {
            Bucket bucket = buckets.get(reach.heading());
            double weight = reach.sequence().cost.weight();
            for (int note = 0; bucket != null && note < bucket.sequences.size(); note++) {
                int target = bucket.targets[note];
                if (weight + bucket.weights[note] < best[target]) {
                    best[target] = weight + bucket.weights[note];
                    up[target] = reach.sequence();
                    down[target] = bucket.sequences.get(note);
                }
            }
        }
        for (int target = 0; target < legs.length; target++) {
            if (up[target] != null) {
                legs[target] = up[target].cost.plus(down[target].cost);
                up[target].markOn(driven);
                down[target].markOn(driven);
            }
        }
        return legs;
    }
}
