package evenroute.engine.route;

/** The part of a tour that knows what is on board. The tour tells it of each change, and operators ask it. */
public sealed interface TourLoads permits DeliveryLoads, RichLoads, UnderWayLoads {
    /** After any change. */
    void recount();

    /** After one more call, which is quicker. */
    void add(int node);

    void copyFrom(TourLoads other);

    /** False if it is overloaded in a way that no {@link Penalties} allow. */
    boolean keepsFirmRules();

    /**
     * The position of a call that has no business on the tour, or 0: a part of a request without the rest, a stop whose
     * goods are elsewhere, or a reload that is not allowed or begins no trip.
     */
    int stray();

    /** All that goes on board during the day, in the first kind of load. */
    double carried();

    /** The most that is on board at once. */
    double peak(int kindOfLoad);

    /** How many of the tour's calls are reloads. */
    int reloads();
}
