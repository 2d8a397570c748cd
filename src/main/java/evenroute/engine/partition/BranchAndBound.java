package evenroute.engine.partition;

import evenroute.evaluation.internal.Precision;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Branch and bound for a {@link SetPartitioning}, within a limit on the effort. */
final class BranchAndBound {
    private static final int FIRST_ROUTES = 200;
    private static final int MOST_ROUTES = 3000;

    private final SetPartitioning task;
    /** [route] */
    private final double[] surplus;

    private final int words;
    /** [route * words + word]: a bit for each of its stops. */
    private final long[] bits;

    private final int[] vehiclesLeft;
    private final int[] chosen;
    /** [stop]: how many routes that still fit pass through it. */
    private final int[] choices;
    /** [stop]: the least surplus for each stop among those routes. */
    private final double[] leastShare;

    private int[] best = {};
    /** The sum of surpluses that a plan must stay below. */
    private double allowance;

    private final double base;
    private final EffortBudget effort;

    BranchAndBound(SetPartitioning task, LpDuals prices, EffortBudget effort) {
        this.task = task;
        int routes = task.routes().length;
        surplus = IntStream.range(0, routes).mapToDouble(prices::surplus).toArray();
        base = prices.base();
        allowance = task.costToBeat() - base - Precision.EPSILON;
        words = (task.stops() + 63) / 64;
        bits = new long[routes * words];
        vehiclesLeft = task.atHand().clone();
        chosen = new int[task.stops()];
        choices = new int[task.stops()];
        leastShare = new double[task.stops()];
        this.effort = effort;
    }

    /** The routes of the shortest plan found; none if it found none shorter than the one to beat. */
    int[] solve() {
        int[] routes = IntStream.range(0, surplus.length)
                .filter(route -> surplus[route] < allowance)
                .boxed()
                .sorted(Comparator.comparingDouble(route -> surplus[route]))
                .limit(MOST_ROUTES)
                .mapToInt(Integer::intValue)
                .toArray();
        for (int route : routes) {
            for (int stop : task.routes()[route]) {
                bits[route * words + stop / 64] |= 1L << stop;
            }
        }
        // The likeliest routes first: a plan among them tightens the bound for the rest.
        int count = 0;
        while (count < routes.length && !effort.isUsedUp()) {
            count = Math.min(routes.length, Math.max(FIRST_ROUTES, 3 * count));
            branch(Arrays.copyOf(routes, count), 0, task.stops(), 0);
        }
        return best;
    }

    /** The routes are those that still fit, least surplus first. */
    private void branch(int[] routes, int depth, int stopsLeft, double spent) {
        if (stopsLeft == 0 && depth == task.vehicles()) {
            best = Arrays.copyOf(chosen, depth);
            allowance = Arrays.stream(best)
                            .mapToDouble(route -> task.costs()[route])
                            .sum()
                    - base
                    - Precision.EPSILON;
            return;
        }
        int stop = depth < task.vehicles() ? hardestStop(routes, stopsLeft, spent) : -1;
        for (int i = 0; stop >= 0 && i < routes.length && !effort.isUsedUp(); i++) {
            int route = routes[i];
            int kind = task.kinds()[route];
            if ((bits[route * words + stop / 64] & 1L << stop) != 0
                    && spent + surplus[route] < allowance
                    && vehiclesLeft[kind] > 0) {
                chosen[depth] = route;
                vehiclesLeft[kind]--;
                double total = spent + surplus[route];
                branch(fitting(routes, route, total), depth + 1, stopsLeft - task.routes()[route].length, total);
                vehiclesLeft[kind]++;
            }
        }
    }

    /** The open stop with the fewest routes; negative if no plan that is short enough can follow. */
    private int hardestStop(int[] routes, int stopsLeft, double spent) {
        Arrays.fill(choices, 0);
        Arrays.fill(leastShare, Double.POSITIVE_INFINITY);
        for (int route : routes) {
            int[] stops = task.routes()[route];
            double share = surplus[route] / stops.length;
            for (int stop : stops) {
                choices[stop]++;
                leastShare[stop] = Precision.min(leastShare[stop], share);
            }
            effort.spend(stops.length);
        }
        effort.spend(choices.length);
        int hardest = -1;
        int reached = 0;
        double bound = spent;
        for (int stop = 0; stop < choices.length; stop++) {
            if (choices[stop] > 0) {
                reached++;
                bound += leastShare[stop];
                hardest = hardest < 0 || choices[stop] < choices[hardest] ? stop : hardest;
            }
        }
        return reached == stopsLeft && bound < allowance ? hardest : -1;
    }

    private int[] fitting(int[] routes, int taken, double spent) {
        int[] fitting = new int[routes.length];
        int count = 0;
        for (int i = 0; i < routes.length && spent + surplus[routes[i]] < allowance; i++) {
            long shared = 0;
            for (int word = 0; word < words; word++) {
                shared |= bits[routes[i] * words + word] & bits[taken * words + word];
            }
            fitting[count] = routes[i];
            count += shared == 0 ? 1 : 0;
        }
        effort.spend(routes.length);
        return Arrays.copyOf(fitting, count);
    }
}
