package evenroute.published.localsearch;

import evenroute.published.plan.Network;
import evenroute.published.plan.Solution;
import evenroute.published.plan.SolutionRoute;

import java.util.function.BooleanSupplier;

/** Reverses a stretch of a tour wherever that shortens it and breaks no rule. */
public record TwoOpt(BooleanSupplier interrupted) {
    /** A shorter one is done too soon to be worth looking at the clock. */
    private static final int LONG_TOUR = 50;

    /** Tries each pair of legs of each tour once. */
    public Solution improve(Solution plan) {
        return new Solution(
                plan.network(), plan.tours().stream().map(this::improve).toList(), plan.unserved());
    }

    private SolutionRoute improve(SolutionRoute original) {
        SolutionRoute tour = original;
        for (int first = 1; first < tour.size(); first++) {
            if (tour.size() > LONG_TOUR && interrupted.getAsBoolean()) {
                break;
            }
            tour = reverseFrom(first, tour);
        }
        return tour;
    }

    private static SolutionRoute reverseFrom(int first, SolutionRoute original) {
        Network network = original.network();
        SolutionRoute tour = original;
        // What driving the stretch backwards adds; 0 unless travel is asymmetric.
        double turning = 0;
        for (int last = first + 1; last <= tour.size(); last++) {
            turning += network.distance(tour.at(last), tour.at(last - 1))
                    - network.distance(tour.at(last - 1), tour.at(last));
            double change = turning
                    + network.distance(tour.at(first - 1), tour.at(last))
                    + network.distance(tour.at(first), tour.at(last + 1))
                    - network.distance(tour.at(first - 1), tour.at(first))
                    - network.distance(tour.at(last), tour.at(last + 1));
            if (change < -SolutionRoute.LEAST_SAVING) {
                SolutionRoute reversed = tour.reversing(first, last);
                if (reversed.isFeasible()) {
                    tour = reversed;
                    turning = -turning;
                }
            }
        }
        return tour;
    }
}
