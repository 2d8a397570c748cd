package evenroute.published.localsearch;

import evenroute.published.plan.RouteTimes;
import evenroute.published.plan.SolutionRoute;
import org.jspecify.annotations.Nullable;

/**
 * Two routes after a stop has moved from one to the other, or two stops have changed routes, each to its cheapest place.
 *
 * @param saving the distance that this saves; negative if it adds some
 */
record Interchange(SolutionRoute one, SolutionRoute other, double saving) {
    /** The first feasible move that saves more than so much. */
    static @Nullable Interchange first(SolutionRoute one, SolutionRoute other, double floor) {
        Interchange there = shift(one, other, floor);
        if (there != null) {
            return there;
        }
        Interchange back = shift(other, one, floor);
        return back != null
                ? new Interchange(/* one= */ back.other, /* other= */ back.one, back.saving)
                : exchange(one, other, floor);
    }

    private static @Nullable Interchange shift(SolutionRoute from, SolutionRoute to, double floor) {
        for (int position = 1; position <= from.size(); position++) {
            int stop = from.at(position);
            int place = to.cheapestPlace(stop, from.removalSaving(position) - floor);
            if (place != SolutionRoute.NOWHERE && from.without(position).isFeasible()) {
                return new Interchange(
                        from.without(position),
                        to.with(stop, place),
                        from.removalSaving(position) - to.insertionCost(stop, place));
            }
        }
        return null;
    }

    private static @Nullable Interchange exchange(SolutionRoute route, SolutionRoute otherRoute, double floor) {
        Side one = new Side(route, otherRoute);
        Side other = new Side(otherRoute, route);
        for (int p = 1; p <= route.size(); p++) {
            for (int q = 1; q <= otherRoute.size(); q++) {
                double freed = one.savings[p] + other.savings[q];
                double allowed = freed - floor;
                double otherAtLeast = other.leastCost(q, p);
                if (one.leastCost(p, q) + otherAtLeast >= allowed) {
                    continue;
                }
                int leaving = route.at(p);
                int coming = otherRoute.at(q);
                SolutionRoute rest = one.without(p);
                int place =
                        rest.isFeasible() ? rest.cheapestPlace(coming, allowed - otherAtLeast) : SolutionRoute.NOWHERE;
                if (place == SolutionRoute.NOWHERE) {
                    continue;
                }
                SolutionRoute otherRest = other.without(q);
                double cost = rest.insertionCost(coming, place);
                int otherPlace = otherRest.cheapestPlace(leaving, allowed - cost);
                if (otherPlace != SolutionRoute.NOWHERE && otherRest.isFeasible()) {
                    return new Interchange(
                            rest.with(coming, place),
                            otherRest.with(leaving, otherPlace),
                            freed - cost - otherRest.insertionCost(leaving, otherPlace));
                }
            }
        }
        return null;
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
