package evenroute.engine.partition;

import evenroute.evaluation.internal.Precision;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Prices each stop, and a vehicle, so that no route costs less than it is worth and all together are worth the most.
 * These are the duals of a {@link SetPartitioning} that may take routes in fractions, found by the simplex method.
 */
final class LpDuals {
    /** Stops are over-served by unequal amounts up to this, which keeps the method from stalling. */
    private static final double JITTER = 0.02;

    private static final double GOLDEN_RATIO = 1.618033988749895;
    /** For each row, so many routes join the shortlist in a round, and so many stay on it. */
    private static final int SHORTLISTED_A_ROW = 2;

    private final SetPartitioning task;
    private final EffortBudget effort;
    private final SimplexBasis basis;
    /** One for each stop, then the vehicle's. */
    private final double[] prices;

    private final double noise;

    /** Starts with each row met by a stand-in that is as dear as a whole route. */
    private LpDuals(SetPartitioning task, EffortBudget effort) {
        this.task = task;
        this.effort = effort;
        double[] amounts = new double[task.stops() + 1];
        Arrays.setAll(amounts, row -> 1 + JITTER * (row * GOLDEN_RATIO % 1));
        amounts[task.stops()] = task.vehicles() * (1 + JITTER / 2);
        basis = new SimplexBasis(amounts);
        prices = new double[amounts.length];
        Arrays.fill(prices, task.costToBeat() / task.vehicles());
        noise = 1e-7 * task.costToBeat();
    }

    /** If the effort runs out first, some routes still cost less than they are worth. */
    static LpDuals of(SetPartitioning task, EffortBudget effort) {
        LpDuals prices = new LpDuals(task, effort);
        int[] shortlist = prices.refreshed(new int[0]);
        while (prices.pivotAmong(shortlist) && !effort.isUsedUp()) {
            shortlist = prices.refreshed(shortlist);
        }
        return prices;
    }

    /** What the route costs beyond the prices of its stops and its vehicle. */
    double surplus(int route) {
        return task.costs()[route] - sumOver(route, prices);
    }

    /** A plan is as long as this and its routes' surpluses together. */
    double base() {
        return Arrays.stream(prices).sum() + prices[task.stops()] * (task.vehicles() - 1);
    }

    private double sumOver(int route, double[] byRow) {
        int[] stops = task.routes()[route];
        double sum = byRow[task.stops()];
        for (int stop : stops) {
            sum += byRow[stop];
        }
        effort.spend(stops.length);
        return sum;
    }

    /** Looking at every route for each pivot would be too dear, so pivots choose from a shortlist. */
    private int[] refreshed(int[] shortlist) {
        int places = SHORTLISTED_A_ROW * prices.length;
        double[] surpluses = Arrays.stream(shortlist).mapToDouble(this::surplus).toArray();
        double[] sorted = Arrays.stream(surpluses).sorted().toArray();
        double most = sorted.length > places ? sorted[places] : Double.POSITIVE_INFINITY;
        IntStream staying = IntStream.range(0, shortlist.length)
                .filter(i -> surpluses[i] >= -noise && surpluses[i] <= most)
                .map(i -> shortlist[i]);
        return IntStream.concat(staying, bestBargains(places)).toArray();
    }

    /** From each of so many groups of routes, the one that is furthest below its worth. */
    private IntStream bestBargains(int groups) {
        int[] best = new int[groups];
        double[] least = new double[groups];
        Arrays.fill(best, -1);
        Arrays.fill(least, -noise);
        for (int route = 0, group = 0; route < task.routes().length; route++) {
            double surplus = surplus(route);
            if (surplus < least[group]) {
                least[group] = surplus;
                best[group] = route;
            }
            group = group + 1 < groups ? group + 1 : 0;
        }
        return Arrays.stream(best).filter(route -> route >= 0);
    }

    /** One round of pivots, by the Devex rule (Harris, 1973). False if no further round can help. */
    private boolean pivotAmong(int[] routes) {
        double[] surpluses = Arrays.stream(routes).mapToDouble(this::surplus).toArray();
        double[] weights = new double[routes.length];
        Arrays.fill(weights, 1);
        for (int pivots = 0; pivots < prices.length; pivots++) {
            int entering = steepest(surpluses, weights);
            if (entering < 0) {
                return pivots > 0;
            }
            if (!basis.enter(task.routes()[routes[entering]])) {
                return false;
            }
            effort.spend((long) prices.length * prices.length / 4);
            double surplus = surpluses[entering];
            double weight = weights[entering];
            SimplexBasis.addTo(prices, surplus, basis.pivotRow);
            for (int i = 0; i < routes.length; i++) {
                double change = sumOver(routes[i], basis.pivotRow);
                surpluses[i] -= surplus * change;
                weights[i] = Precision.max(weights[i], change * change * weight);
            }
        }
        return true;
    }

    private int steepest(double[] surpluses, double[] weights) {
        int steepest = -1;
        double slope = 0;
        for (int i = 0; i < surpluses.length; i++) {
            if (surpluses[i] < -noise && surpluses[i] * surpluses[i] > slope * weights[i]) {
                slope = surpluses[i] * surpluses[i] / weights[i];
                steepest = i;
            }
        }
        return steepest;
    }
}
