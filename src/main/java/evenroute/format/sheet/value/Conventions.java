package evenroute.format.sheet.value;

/**
 * How to read what a sheet does not say itself. A unit in a column's title or in a cell comes before these.
 *
 * @param distance of x and y, limits on distance and the distance table
 * @param service of service times
 * @param travelTime of the time table
 */
public record Conventions(
        DecimalMark decimal,
        DistanceUnit distance,
        DurationUnit service,
        DurationUnit travelTime,
        TimeNumbers timeNumbers,
        WindowEnd windowEnd,
        Unloading unloading,
        DateOrder dateOrder) {

    public static final Conventions USUAL = new Conventions(
            DecimalMark.AUTO,
            DistanceUnit.KM,
            DurationUnit.MINUTES,
            DurationUnit.MINUTES,
            TimeNumbers.AUTO,
            WindowEnd.AUTO,
            Unloading.AUTO,
            DateOrder.AUTO);

    public Conventions withUnloading(Unloading chosen) {
        return new Conventions(decimal, distance, service, travelTime, timeNumbers, windowEnd, chosen, dateOrder);
    }

    public Conventions withDateOrder(DateOrder chosen) {
        return new Conventions(decimal, distance, service, travelTime, timeNumbers, windowEnd, unloading, chosen);
    }

    /** What 01/02/2027 is, where no other date of its list shows it. */
    public enum DateOrder {
        AUTO,
        DAY_FIRST,
        MONTH_FIRST
    }

    public enum DecimalMark {
        /** Whichever the other numbers show. */
        AUTO,
        POINT,
        COMMA
    }

    /** What a bare number means as a time of day. */
    public enum TimeNumbers {
        /** Only the plain cases: 9, 0930 and 9.30. */
        AUTO,
        /** 930 is 09:30. */
        HHMM,
        /** Since midnight, as are the next two. */
        HOURS,
        MINUTES,
        SECONDS,
        /** There is no clock, and driving takes as long as it is far, as in benchmark files. */
        PLAIN
    }

    /** What must have happened when a window closes. */
    public enum WindowEnd {
        /** As {@link #START}, with a warning for a sheet from a tool that means the other. */
        AUTO,
        START,
        FINISH
    }

    /** What the service time is for, where a customer has several rows. */
    public enum Unloading {
        /** For the visit if a column names the customers and each one's rows agree; otherwise for each line. */
        AUTO,
        VISIT,
        LINE
    }
}
