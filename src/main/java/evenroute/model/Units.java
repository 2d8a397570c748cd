package evenroute.model;

import evenroute.model.internal.Require;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a problem's numbers mean.
 *
 * @param metric whether distances are km and times are minutes; benchmark files have bare numbers
 * @param date present if times are clock times, counted from this day's first midnight
 * @param loads a name for each kind of load, at least one; empty where it has no name
 */
public record Units(boolean metric, @Nullable LocalDate date, List<String> loads) {
    public static final Units BARE = new Units(false, null, List.of(""));
    public static final Units METRIC = new Units(true, null, List.of(""));

    public Units {
        loads = List.copyOf(loads);
        Require.that(!loads.isEmpty(), "A problem has at least one kind of load.");
        Require.that(metric || date == null, "Clock times need minutes and km.");
    }

    public static Units clockTimesOn(LocalDate date) {
        return new Units(true, date, List.of(""));
    }

    public boolean hasClockTimes() {
        return date != null;
    }

    public Units withLoads(List<String> loads) {
        return new Units(metric, date, loads);
    }
}
