package evenroute.published.genetic;

import evenroute.published.plan.Individual;
import evenroute.solver.Parameter;
import java.util.List;

/**
 * Minocha's three ways to put distance and routes in one order. Stops missed and tolerances come before either.
 *
 * @param alpha the weight of a route in the weighted mean
 * @param beta the weight of a unit of distance in it
 */
public record FitnessRule(Kind kind, double alpha, double beta) implements Operators.Fitness {
    /** As the paper abbreviates them. */
    public enum Kind implements Parameter.Titled {
        DR("Distance, then routes"),
        RD("Routes, then distance"),
        WM("Weighted mean of both");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        @Override
        public String title() {
            return title;
        }
    }

    @Override
    public double[] of(List<Individual> population) {
        return FitnessOrder.placesIn(this::compare, population);
    }

    /** The fitter first. */
    int compare(Individual a, Individual b) {
        int shortfall = Individual.BY_SHORTFALL.compare(a, b);
        if (shortfall != 0) {
            return shortfall;
        }
        int distance = Double.compare(a.distance(), b.distance());
        int routes = Double.compare(a.vehicles(), b.vehicles());
        return switch (kind) {
            case DR -> distance != 0 ? distance : routes;
            case RD -> routes != 0 ? routes : distance;
            case WM -> Double.compare(weightedMean(a), weightedMean(b));
        };
    }

    double weightedMean(Individual plan) {
        return alpha * plan.vehicles() + beta * plan.distance();
    }
}
