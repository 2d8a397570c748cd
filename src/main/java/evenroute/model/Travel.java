package evenroute.model;

/**
 * Distance and time between places. Either may be asymmetric and may break the triangle inequality. Both are
 * infinite where there is no way through.
 */
public sealed interface Travel permits StraightLines, GreatCircles, TravelTable {
    double distance(Place from, Place to);

    double time(Place from, Place to);

    /** Whether legs to and from the place can be measured. */
    boolean knows(Place place);
}
