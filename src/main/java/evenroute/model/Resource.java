package evenroute.model;

/** What drivers' workloads are measured in. */
public enum Resource {
    DURATION,
    DISTANCE,
    /** All that is carried during the day, in the first kind of load. */
    LOAD,
    STOPS,
    /** The percentage of the vehicle's capacity in use when it is fullest, in its fullest kind of load. */
    LOAD_SHARE,
    /** The duration as a percentage of the vehicle's {@linkplain Vehicle#availableTime available time}. */
    SHIFT_SHARE,
    /** Driving, setup, service and reloading: the duration without waiting and breaks. */
    WORK,
    /** The work as a percentage of the vehicle's available time. */
    WORK_SHARE,
    /** The time on duty that is neither work nor a break. */
    WAITING
}
