package evenroute.model;

/** What a front trades off. Less is better in each. A goal has one of distance, cost and time. */
public enum Objective {
    DISTANCE,
    VEHICLES,
    BALANCE,
    /** The vehicles' costs, and the fees of the stops that are left to a courier. */
    COST,
    /** The durations of all routes together. */
    TIME;

    /** Whether it is one of the three that add up over the routes, and by which a front is sorted. */
    public boolean isTotal() {
        return this != VEHICLES && this != BALANCE;
    }
}
