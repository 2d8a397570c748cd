package evenroute.published;

import java.util.function.BooleanSupplier;

/** Reverses a stretch of a tour wherever that shortens it and breaks no rule. */
record TwoOpt(BooleanSupplier interrupted) {
    /** A shorter one is done too soon to be worth looking at the clock. */
    private static final int LONG_TOUR = 50;

    /** Tries each pair of legs of each tour once. */
    Solution improve(Solution plan) {
        return new Solution(
                plan.network(), plan.tours().stream().map(this::improve).toList(), plan.unserved());
    }

    private Tour improve(Tour original) {
        Tour tour = original;
        for (int first = 1; first < tour.size(); first++) {
            if (tour.size() > LONG_TOUR && interrupted.getAsBoolean()) {
                break;
            }
            tour = reverseFrom(first, tour);
        }
        return tour;
    }

    private static Tour reverseFrom(int first, Tour original) {
        Network network = original.network();
        Tour tour = original;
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
            if (change < -Tour.LEAST_SAVING) {
                Tour reversed = tour.reversing(first, last);
                if (reversed.isFeasible()) {
                    tour = reversed;
                    turning = -turning;
                }
            }
        }
        return tour;
    }
}
