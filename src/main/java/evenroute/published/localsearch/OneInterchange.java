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
 * Descent by one-interchange, first best: between any two tours, moves one stop or exchanges two, each to its cheapest
 * place, and takes the first such move that shortens the plan.
 */
public final class OneInterchange implements Operators.Mutation {
    private static final int REMEMBERED_PAIRS = 1 << 16;

    private final int mostMoves;
    private final BooleanSupplier interrupted;

    /** Fingerprints of pairs of tours with no improving move. A population shares most of its tours, so most are here. */
    private final long[] exhausted = new long[REMEMBERED_PAIRS];

    public OneInterchange(int mostMoves, BooleanSupplier interrupted) {
        this.mostMoves = mostMoves;
        this.interrupted = interrupted;
    }

    @Override
    public Solution apply(Solution plan, SeededRandom random) {
        SolutionBuilder draft = new SolutionBuilder(plan);
        int moves = 0;
        while (moves < mostMoves && improveAnyPair(draft, random)) {
            moves++;
        }
        return draft.solution();
    }

    private boolean improveAnyPair(SolutionBuilder draft, SeededRandom random) {
        int[] order = random.permutation(draft.tourCount());
        long[] fingerprints = new long[order.length];
        Arrays.setAll(fingerprints, i -> fingerprint(draft.tour(order[i])));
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
                if (shift(draft, order[i], order[j])
                        || shift(draft, order[j], order[i])
                        || exchange(draft, order[i], order[j])) {
                    return true;
                }
                exhausted[slot] = pair;
            }
        }
        return false;
    }

    private static long fingerprint(SolutionRoute tour) {
        long hash = 0;
        for (int position = 1; position <= tour.size(); position++) {
            hash = (hash + tour.at(position)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    private static boolean shift(SolutionBuilder draft, int fromIndex, int toIndex) {
        SolutionRoute from = draft.tour(fromIndex);
        SolutionRoute to = draft.tour(toIndex);
        for (int position = 1; position <= from.size(); position++) {
            int stop = from.at(position);
            int place = to.cheapestPlace(stop, from.removalSaving(position) - SolutionRoute.LEAST_SAVING);
            if (place != SolutionRoute.NOWHERE && from.without(position).isFeasible()) {
                draft.set(fromIndex, from.without(position), toIndex, to.with(stop, place));
                return true;
            }
        }
        return false;
    }

    private static boolean exchange(SolutionBuilder draft, int index, int otherIndex) {
        Side one = new Side(draft.tour(index), draft.tour(otherIndex));
        Side other = new Side(draft.tour(otherIndex), draft.tour(index));
        for (int p = 1; p <= one.tour.size(); p++) {
            for (int q = 1; q <= other.tour.size(); q++) {
                double saving = one.savings[p] + other.savings[q] - SolutionRoute.LEAST_SAVING;
                double otherAtLeast = other.leastCost(q, p);
                if (one.leastCost(p, q) + otherAtLeast >= saving) {
                    continue;
                }
                int leaving = one.tour.at(p);
                int coming = other.tour.at(q);
                SolutionRoute rest = one.without(p);
                int place =
                        rest.isFeasible() ? rest.cheapestPlace(coming, saving - otherAtLeast) : SolutionRoute.NOWHERE;
                if (place == SolutionRoute.NOWHERE) {
                    continue;
                }
                SolutionRoute otherRest = other.without(q);
                int otherPlace = otherRest.cheapestPlace(leaving, saving - rest.insertionCost(coming, place));
                if (otherPlace != SolutionRoute.NOWHERE && otherRest.isFeasible()) {
                    draft.set(index, rest.with(coming, place), otherIndex, otherRest.with(leaving, otherPlace));
                    return true;
                }
            }
        }
        return false;
    }

    /** One tour of an exchange, with the figures that rule out most pairs of stops without building a tour. */
    private static final class Side {
        private final SolutionRoute tour;
        private final SolutionRoute partner;

        /** Entry {@code [p]} is what leaving out position p saves. */
        private final double[] savings;

        /** Entry {@code [q]} is the least that the partner's stop at q adds to this tour, whatever the rules. */
        private final double[] leastInsertions;

        private final @Nullable SolutionRoute[] remainders;

        Side(SolutionRoute tour, SolutionRoute partner) {
            this.tour = tour;
            this.partner = partner;
            remainders = new SolutionRoute[tour.size() + 1];
            savings = new double[tour.size() + 1];
            for (int p = 1; p <= tour.size(); p++) {
                savings[p] = tour.removalSaving(p);
            }
            RouteTimes schedule = tour.schedule();
            leastInsertions = new double[partner.size() + 1];
            for (int q = 1; q <= partner.size(); q++) {
                double least = Double.POSITIVE_INFINITY;
                for (int after = 0; after <= tour.size(); after++) {
                    double cost = schedule.insertionCost(partner.at(q), after);
                    least = cost < least ? cost : least;
                }
                leastInsertions[q] = least;
            }
        }

        /** A bound on what the partner's stop at one position adds to this tour without the stop at another. */
        double leastCost(int position, int partnerPosition) {
            return Math.min(
                    leastInsertions[partnerPosition], tour.replacementCost(partner.at(partnerPosition), position));
        }

        SolutionRoute without(int position) {
            SolutionRoute rest = remainders[position];
            if (rest == null) {
                rest = tour.without(position);
                remainders[position] = rest;
            }
            return rest;
        }
    }
}
