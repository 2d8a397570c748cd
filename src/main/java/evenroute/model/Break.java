package evenroute.model;

import evenroute.model.internal.Require;

/** A rest that a driver is due. It has no place: it may split a leg or fill a wait, but never splits a service. */
public sealed interface Break {
    /** The most that one vehicle may have. */
    int MOST = 8;

    double minutes();

    private static void requirePositive(double value, String what) {
        Require.that(value > 0 && Double.isFinite(value), "%s is %s. Give a number above 0.", what, value);
    }

    /** It starts within the window. It is not due on a route that is over by the window's end, or leaves late enough. */
    record Within(double minutes, Window start) implements Break {
        public Within {
            requirePositive(minutes, "The length of a break");
            Require.that(start.hasStart() && start.hasEnd(), "A break needs its earliest and its latest start.");
        }

        /** A driver who leaves then or later has had the break before. */
        public double earliestEnd() {
            return start.from() + minutes;
        }
    }

    /** No stretch on duty, waiting included, is longer than {@code work} without a break of this length. */
    record AfterWork(double minutes, double work) implements Break {
        public AfterWork {
            requirePositive(minutes, "The length of a break");
            requirePositive(work, "The work before a break");
        }
    }

    /** There is no more than so much {@code driving} without a break of this length. */
    record AfterDriving(double minutes, double driving) implements Break {
        public AfterDriving {
            requirePositive(minutes, "The length of a break");
            requirePositive(driving, "The driving before a break");
        }
    }
}
