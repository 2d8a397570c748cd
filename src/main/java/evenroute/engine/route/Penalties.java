package evenroute.engine.route;

import evenroute.engine.instance.Instance;

/**
 * What a draft pays, in cost, for being late and for too much of the first kind of load. With few vehicles, the
 * way from one valid plan to a better one mostly leads through invalid ones. All other rules stay firm.
 */
public final class Penalties {

    /** How much of the time the draft should be on time, and likewise within capacity. */
    private static final double VALID_SHARE = 0.6;

    private static final double RAISE = 1.1;
    private static final double CUT = Math.pow(RAISE, (VALID_SHARE - 1) / VALID_SHARE);
    // As multiples of the cost that the plan drives for a minute, or for a unit of load.
    private static final double LEAST_PENALTY = 0.5;
    private static final double FIRST_PENALTY_FOR_TIME_WARP = 3;
    private static final double FIRST_PENALTY_FOR_OVERLOAD = 10;
    private static final double MOST_PENALTY = 1000;
    /** In mean legs: the most that a ruined tour may owe before more stops come off it. */
    private static final double MOST_OWED = 2;

    /** No time warp and no overload at any price. */
    public static final Penalties FIRM_RULES = new Penalties(0, 0, 0);

    private final double drivingTimePerCost;
    private final double loadPerCost;
    private final double mostOwed;
    private double penaltyForTimeWarp = FIRST_PENALTY_FOR_TIME_WARP;
    private double penaltyForOverload = FIRST_PENALTY_FOR_OVERLOAD;

    private Penalties(double drivingTimePerCost, double loadPerCost, double mostOwed) {
        this.drivingTimePerCost = drivingTimePerCost;
        this.loadPerCost = loadPerCost;
        this.mostOwed = mostOwed;
    }

    /** Firm rules where the plan leaves stops out: a penalty would always buy them a place. Rich tours know no others. */
    public static Penalties scaledTo(Instance instance, Draft draft) {
        if (draft.unserved().requests.size() > 0 || instance.requests.haveFees || instance.rich != null) {
            return FIRM_RULES;
        }
        double time = 0;
        double load = 0;
        for (int i = 0; i < draft.tourCount(); i++) {
            Tour tour = draft.tour(i);
            load += tour.loads.carried();
            for (int position = 0; position <= tour.size; position++) {
                time += tour.kind.legs.time(tour.nodes[position], tour.nodes[position + 1]);
            }
        }
        double cost = Math.max(draft.meanLeg(), draft.cost());
        return new Penalties(time / cost, load / cost, MOST_OWED * draft.meanLeg());
    }

    public boolean areFirm() {
        return mostOwed == 0;
    }

    /** The time warp that a unit of cost pays for; 0 if none is to be had. */
    public double timeWarpPerCost() {
        return drivingTimePerCost / penaltyForTimeWarp;
    }

    /** Likewise. */
    public double overloadPerCost() {
        return loadPerCost / penaltyForOverload;
    }

    public double of(double timeWarp, double overload) {
        return (timeWarp > 0 ? timeWarp / timeWarpPerCost() : 0) + (overload > 0 ? overload / overloadPerCost() : 0);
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
            penaltyForTimeWarp = adapted(penaltyForTimeWarp, draft.timeWarp() > 0);
            penaltyForOverload = adapted(penaltyForOverload, draft.overload() > 0);
        }
    }

    private static double adapted(double penalty, boolean isOwed) {
        return Math.max(LEAST_PENALTY, Math.min(MOST_PENALTY, penalty * (isOwed ? RAISE : CUT)));
    }
}
