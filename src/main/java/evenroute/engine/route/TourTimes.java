package evenroute.engine.route;

/** The part of a tour that knows when it is where. The tour tells it of each change, and operators ask it. */
public sealed interface TourTimes permits PlainTimes, RichTimes, UnderWayTimes {
    /** After the tour has been given other calls, or another vehicle. */
    void rewritten();

    /** After the tour's tail has moved from one position to another, and the positions from first to last are new. */
    void changed(int tailFrom, int tailTo, int first, int last);

    void copyFrom(TourTimes other);

    /** False if there is no timetable, whatever {@link Penalties} are paid. */
    boolean keepsFirmRules();

    /** The shortest that the tour can take. */
    double duration();

    /** Driving, setup, service and reloading. */
    double work();

    /** The part of the duration that is neither work nor a break. */
    double waiting();

    /** The most that reordering can take off the duration, beside any driving that it spares. */
    double avoidableTime();

    /** False if the other tour, from one position on, surely cannot follow this one's cut with so little time warp. */
    boolean mayJoin(int cut, Tour other, int next, double grace);

    /** False if this order of the tour's nodes, which differs between two positions, is surely late. */
    boolean mayTake(int[] order, int first, int last);

    /** False if the last call is out of reach, so that no longer tour that begins like this one is valid. */
    boolean reachesLastCall();
}
