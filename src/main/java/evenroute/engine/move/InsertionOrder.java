package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.IntList;
import evenroute.engine.route.LoneRoutes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Picks the order in which stops go back: random, or the hardest to place first, by one of several senses. */
final class InsertionOrder {
    private static final int MANY = 300;

    private final Instance instance;
    private final LoneRoutes lone;
    private final SplittableRandom random;
    /** Sort keys by stop, each as often as it should be drawn. */
    private final List<double[]> keys = new ArrayList<>();

    private final double[] lightestFirst;
    private final double[] byRank;

    InsertionOrder(Instance instance, LoneRoutes lone, SplittableRandom random) {
        this.instance = instance;
        this.lone = lone;
        this.random = random;
        lightestFirst = key(stop -> instance.demand[stop * instance.loads]);
        byRank = key(stop -> instance.rank[stop]);
        draw(4, key(stop -> 0));
        draw(4, key(stop -> -lightestFirst[stop]));
        draw(2, key(stop -> -lone.cost[stop]));
        draw(1, lone.cost);
        if (instance.hasWindows) {
            draw(2, key(stop -> instance.closes[stop] - instance.opens[stop]));
            draw(1, instance.opens);
            draw(1, key(stop -> -instance.closes[stop]));
        }
    }

    private double[] key(IntToDoubleFunction ofStop) {
        return IntStream.range(0, instance.stops).mapToDouble(ofStop).toArray();
    }

    private void draw(int times, double[] key) {
        keys.addAll(Collections.nCopies(times, key));
    }

    /** When not all stops may fit, it often pays to let those of high priority, or the small ones, go first. */
    void arrange(IntList stops, boolean someMayNotFit) {
        if (stops.size() > MANY) {
            arrangeByDistrict(stops);
        } else {
            stops.shuffle(random);
            stops.sortBy(
                    someMayNotFit && random.nextInt(5) == 0 ? lightestFirst : keys.get(random.nextInt(keys.size())));
        }
        if (someMayNotFit && instance.ranks > 1 && random.nextInt(5) > 0) {
            stops.sortBy(byRank);
        }
    }

    /** By priority, and then so that as many as possible fit. */
    void arrangeEasiestFirst(IntList stops) {
        int[] inOrder = Arrays.stream(stops.toArray())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(stop -> instance.rank[stop])
                        .thenComparingDouble(stop -> lightestFirst[stop]))
                .mapToInt(stop -> stop)
                .toArray();
        stops.clear();
        stops.add(inOrder, 0, inOrder.length);
    }

    /** The farthest stop that is left and its neighbours, again and again, so that most stops find a route close by. */
    private void arrangeByDistrict(IntList stops) {
        boolean[] isWaiting = new boolean[instance.stops];
        List<Integer> farthestFirst = Arrays.stream(stops.toArray())
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> -lone.cost[stop]))
                .toList();
        farthestFirst.forEach(stop -> isWaiting[stop] = true);
        stops.clear();
        for (int centre : farthestFirst) {
            if (!isWaiting[centre]) {
                continue;
            }
            for (int stop : instance.neighbours[centre]) {
                if (isWaiting[stop]) {
                    isWaiting[stop] = false;
                    stops.add(stop);
                }
            }
        }
    }
}
