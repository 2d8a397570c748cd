package evenroute.published.localsearch;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Descent by one-interchange, first best: between any two routes, moves one stop or exchanges two, each to its cheapest
 * place, and takes the first such move that shortens the plan.
 */
public final class OneInterchange implements Operators.Mutation {
    private static final int REMEMBERED_PAIRS = 1 << 16;

    private final int mostMoves;
    private final boolean uphill;
    private final BooleanSupplier interrupted;

    /** Fingerprints of pairs of routes with no improving move. A population shares most of its routes, so most are here. */
    private final long[] exhausted = new long[REMEMBERED_PAIRS];

    /** With {@code uphill}, the best move is made where none shortens the plan, as in Ghoseiri's section 3.2. */
    public OneInterchange(int mostMoves, boolean uphill, BooleanSupplier interrupted) {
        this.uphill = uphill;
        this.mostMoves = mostMoves;
        this.interrupted = interrupted;
    }

    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        SolutionBuilder builder = new SolutionBuilder(plan);
        int moves = 0;
        while (moves < mostMoves && (improveAnyPair(builder, random) || (uphill && takeBestMove(builder)))) {
            moves++;
        }
        return builder.solution();
    }

    private boolean improveAnyPair(SolutionBuilder builder, SeededRandom random) {
        int[] order = random.permutation(builder.routeCount());
        long[] fingerprints = new long[order.length];
        Arrays.setAll(fingerprints, i -> fingerprint(builder.route(order[i])));
        for (int i = 1; i < order.length; i++) {
            for (int j = 0; j < i; j++) {
                long pair = fingerprints[i] + fingerprints[j];
                int slot = Long.hashCode(pair) & (REMEMBERED_PAIRS - 1);
                if (exhausted[slot] == pair) {
                    continue;
                }
                if (interrupted.getAsBoolean()) {
                    return false;
                }
                Interchange move =
                        Interchange.first(builder.route(order[i]), builder.route(order[j]), SolutionRoute.LEAST_SAVING);
                if (move != null) {
                    making(move, builder, order[i], order[j]).run();
                    return true;
                }
                exhausted[slot] = pair;
            }
        }
        return false;
    }

    private static long fingerprint(SolutionRoute route) {
        long hash = 0;
        for (int position = 1; position <= route.size(); position++) {
            hash = (hash + route.at(position)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    /** The move that adds the least distance, where none saves any. */
    private boolean takeBestMove(SolutionBuilder builder) {
        Runnable best = null;
        double floor = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < builder.routeCount() && !interrupted.getAsBoolean(); i++) {
            for (int j = 0; j < i; j++) {
                Interchange move;
                while ((move = Interchange.first(builder.route(i), builder.route(j), floor)) != null) {
                    floor = move.saving() + SolutionRoute.LEAST_SAVING;
                    best = making(move, builder, i, j);
                }
            }
        }
        if (best != null) {
            best.run();
        }
        return best != null;
    }

    private static Runnable making(Interchange move, SolutionBuilder builder, int index, int otherIndex) {
        return () -> builder.set(index, move.one(), otherIndex, move.other());
    }
}
