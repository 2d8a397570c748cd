package evenroute.published.localsearch;

import evenroute.published.genetic.Operators;
import evenroute.published.plan.RouteTimes;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionBuilder;
import evenroute.published.plan.SolutionRoute;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Descent by one-interchange, first best: between any two routes, moves one stop or exchanges two, each to its cheapest
 * place, and takes the first such move that shortens the plan.
 */
public final class OneInterchange implements Operators.Mutation {
    private static final int REMEMBERED_PAIRS = 1 << 16;

    private final int mostMoves;
    private final BooleanSupplier interrupted;

    /** Fingerprints of pairs of routes with no improving move. A population shares most of its routes, so most are here. */
    private final long[] exhausted = new long[REMEMBERED_PAIRS];

    public OneInterchange(int mostMoves, BooleanSupplier interrupted) {
        this.mostMoves = mostMoves;
        this.interrupted = interrupted;
    }

    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        SolutionBuilder builder = new SolutionBuilder(plan);
        int moves = 0;
        while (moves < mostMoves && improveAnyPair(builder, random)) {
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
                if (shift(builder, order[i], order[j])
                        || shift(builder, order[j], order[i])
                        || exchange(builder, order[i], order[j])) {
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

    private static boolean shift(SolutionBuilder builder, int fromIndex, int toIndex) {
        SolutionRoute from = builder.route(fromIndex);
        SolutionRoute to = builder.route(toIndex);
        for (int position = 1; position <= from.size(); position++) {
            int stop = from.at(position);
            int place = to.cheapestPlace(stop, from.removalSaving(position) - SolutionRoute.LEAST_SAVING);
            if (place != SolutionRoute.NOWHERE && from.without(position).isFeasible()) {
                builder.set(fromIndex, from.without(position), toIndex, to.with(stop, place));
                return true;
            }
        }
        return false;
    }

    private static boolean exchange(SolutionBuilder builder, int index, int otherIndex) {
        Side one = new Side(builder.route(index), builder.route(otherIndex));
        Side other = new Side(builder.route(otherIndex), builder.route(index));
        for (int p = 1; p <= one.route.size(); p++) {
            for (int q = 1; q <= other.route.size(); q++) {
                double saving = one.savings[p] + other.savings[q] - SolutionRoute.LEAST_SAVING;
                double otherAtLeast = other.leastCost(q, p);
                if (one.leastCost(p, q) + otherAtLeast >= saving) {
                    continue;
                }
                int leaving = one.route.at(p);
                int coming = other.route.at(q);
                SolutionRoute rest = one.without(p);
                int place =
                        rest.isFeasible() ? rest.cheapestPlace(coming, saving - otherAtLeast) : SolutionRoute.NOWHERE;
                if (place == SolutionRoute.NOWHERE) {
                    continue;
                }
                SolutionRoute otherRest = other.without(q);
                int otherPlace = otherRest.cheapestPlace(leaving, saving - rest.insertionCost(coming, place));
                if (otherPlace != SolutionRoute.NOWHERE && otherRest.isFeasible()) {
                    builder.set(index, rest.with(coming, place), otherIndex, otherRest.with(leaving, otherPlace));
                    return true;
                }
            }
        }
        return false;
    }

    /** One route of an exchange, with the figures that rule out most pairs of stops without building a route. */
    private static final class Side {
        private final SolutionRoute route;
        private final SolutionRoute partner;

        /** Entry {@code [p]} is what leaving out position p saves. */
        private final double[] savings;

        /** Entry {@code [q]} is the least that the partner's stop at q adds to this route, whatever the rules. */
        private final double[] leastInsertions;

        private final @Nullable SolutionRoute[] remainders;

        Side(SolutionRoute route, SolutionRoute partner) {
            this.route = route;
            this.partner = partner;
            remainders = new SolutionRoute[route.size() + 1];
            savings = new double[route.size() + 1];
            for (int p = 1; p <= route.size(); p++) {
                savings[p] = route.removalSaving(p);
            }
            RouteTimes times = route.times();
            leastInsertions = new double[partner.size() + 1];
            for (int q = 1; q <= partner.size(); q++) {
                double least = Double.POSITIVE_INFINITY;
                for (int after = 0; after <= route.size(); after++) {
                    double cost = times.insertionCost(partner.at(q), after);
                    least = cost < least ? cost : least;
                }
                leastInsertions[q] = least;
            }
        }

        /** A bound on what the partner's stop at one position adds to this route without the stop at another. */
        double leastCost(int position, int partnerPosition) {
            return Math.min(
                    leastInsertions[partnerPosition], route.replacementCost(partner.at(partnerPosition), position));
        }

        SolutionRoute without(int position) {
            SolutionRoute rest = remainders[position];
            if (rest == null) {
                rest = route.without(position);
                remainders[position] = rest;
            }
            return rest;
        }
    }
}
