package evenroute.engine.route;

import evenroute.engine.instance.Instance;

/**
 * What a draft pays, in distance, for being late and for too much of the first kind of load. With few vehicles, the
 * way from one valid plan to a better one mostly leads through invalid ones. All other rules stay firm.
 */
public final class Penalties {

    /** How much of the time the draft should be on time, and likewise within capacity. */
    private static final double VALID_SHARE = 0.6;

    private static final double RAISE = 1.1;
    private static final double CUT = Math.pow(RAISE, (VALID_SHARE - 1) / VALID_SHARE);
    // As multiples of the distance that the plan drives for a minute, or for a unit of load.
    private static final double LEAST_FINE = 0.5;
    private static final double FIRST_FINE_FOR_LATENESS = 3;
    private static final double FIRST_FINE_FOR_OVERLOAD = 10;
    private static final double MOST_FINE = 1000;
    /** In mean legs: the most that a ruined tour may owe before more stops come off it. */
    private static final double MOST_OWED = 2;

    /** No lateness and no overload at any price. */
    public static final Penalties FIRM_RULES = new Penalties(0, 0, 0);

    private final double drivingTimePerDistance;
    private final double loadPerDistance;
    private final double mostOwed;
    private double fineForLateness = FIRST_FINE_FOR_LATENESS;
    private double fineForOverload = FIRST_FINE_FOR_OVERLOAD;

    private Penalties(double drivingTimePerDistance, double loadPerDistance, double mostOwed) {
        this.drivingTimePerDistance = drivingTimePerDistance;
        this.loadPerDistance = loadPerDistance;
        this.mostOwed = mostOwed;
    }

    /** Firm rules where the plan leaves stops out: a fine would always buy them a place. */
    public static Penalties scaledTo(Instance instance, Draft draft) {
        if (draft.unserved().size() > 0) {
            return FIRM_RULES;
        }
        double time = 0;
        double load = 0;
        for (int i = 0; i < draft.tourCount(); i++) {
            Tour tour = draft.tour(i);
            load += tour.load[0];
            for (int position = 0; position <= tour.size; position++) {
                time += instance.legs.time(tour.nodes[position], tour.nodes[position + 1]);
            }
        }
        double distance = Math.max(draft.meanLeg(), draft.distance());
        return new Penalties(time / distance, load / distance, MOST_OWED * draft.meanLeg());
    }

    public boolean areFirm() {
        return mostOwed == 0;
    }

    /** The lateness that a unit of distance pays for; 0 if none is to be had. */
    public double timeWarpPerCost() {
        return drivingTimePerDistance / fineForLateness;
    }

    /** Likewise. */
    public double overloadPerCost() {
        return loadPerDistance / fineForOverload;
    }

    public double of(double lateness, double overload) {
        return (lateness > 0 ? lateness / timeWarpPerCost() : 0) + (overload > 0 ? overload / overloadPerCost() : 0);
    }

    public double mostTimeWarp() {
        return mostOwed * timeWarpPerCost();
    }

    public boolean tolerate(Tour tour) {
        return tour.timeWarp <= mostTimeWarp()
                && tour.overload() <= mostOwed * overloadPerCost()
                && tour.keepsFirmRules();
    }

    public void adaptTo(Draft draft) {
        if (!areFirm()) {
            fineForLateness = adapted(fineForLateness, draft.timeWarp() > 0);
            fineForOverload = adapted(fineForOverload, draft.overload() > 0);
        }
    }

    private static double adapted(double fine, boolean isOwed) {
        return Math.max(LEAST_FINE, Math.min(MOST_FINE, fine * (isOwed ? RAISE : CUT)));
    }
}
