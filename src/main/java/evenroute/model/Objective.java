package evenroute.model;

/** What a front trades off. Less is better in each. */
public enum Objective {
    DISTANCE,
    VEHICLES,
    BALANCE
}
