package evenroute.evaluation.internal.timetable;

import evenroute.evaluation.internal.Precision;
import evenroute.model.Window;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a route must fit into a timetable: its calls in order, of which the last is its end. It can be used again. */
public final class Itinerary {
    double earliestDeparture;
    int calls;

    /** Present for a driver who is on the road, and goes on exactly at the earliest departure. */
    @Nullable
    Duty duty;

    /** [call]: the driving time to it. */
    double[] drive = new double[16];

    /** [call]: how long it takes, with no break in it. */
    double[] stay = new double[16];

    /** [call]: it starts no earlier, whatever its windows. */
    double[] ready = new double[16];

    /** [call]: see {@link #flatten}. */
    double[][] windows = new double[16][];

    private final double[] untilTheEnd = {Double.NEGATIVE_INFINITY, 0};

    /** The opening and the closing of each window in turn. */
    public static double[] flatten(List<Window> inOrder) {
        double[] ends = new double[2 * inOrder.size()];
        for (int i = 0; i < inOrder.size(); i++) {
            ends[2 * i] = inOrder.get(i).from();
            ends[2 * i + 1] = inOrder.get(i).to();
        }
        return ends;
    }

    /** The latest time within the flattened windows that is not after the limit; minus infinity if there is none. */
    public static double latestIn(double[] windows, double limit) {
        for (int i = windows.length - 2; i >= 0; i -= 2) {
            if (!Precision.exceeds(windows[i], limit)) {
                return limit < windows[i + 1] ? limit : windows[i + 1];
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** The earliest time within them that is not before the arrival; infinite if there is none. */
    public static double earliestIn(double[] windows, double arrival) {
        for (int i = 0; i < windows.length; i += 2) {
            if (!Precision.exceeds(arrival, windows[i + 1])) {
                return arrival > windows[i] ? arrival : windows[i];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    public void begin(double earliestDeparture) {
        this.earliestDeparture = earliestDeparture;
        duty = null;
        calls = 0;
    }

    /** Begins with the rest of a day. Durations then count from this time. */
    public void resume(double time, Duty duty) {
        begin(time);
        this.duty = duty;
    }

    public void add(double drive, double stay, double ready, double[] windows) {
        if (calls == this.drive.length) {
            this.drive = Arrays.copyOf(this.drive, 2 * calls);
            this.stay = Arrays.copyOf(this.stay, 2 * calls);
            this.ready = Arrays.copyOf(this.ready, 2 * calls);
            this.windows = Arrays.copyOf(this.windows, 2 * calls);
        }
        this.drive[calls] = drive;
        this.stay[calls] = stay;
        this.ready[calls] = ready;
        this.windows[calls++] = windows;
    }

    /** The drive is 0 for a route that ends at its last stop. */
    public void end(double drive, double latestFinish) {
        untilTheEnd[1] = latestFinish;
        add(drive, 0, Double.NEGATIVE_INFINITY, untilTheEnd);
    }

    /** With no break; infinite if it is late. */
    public double earliestFinish() {
        double time = earliestDeparture;
        for (int call = 0; call < calls; call++) {
            time = earliestIn(windows[call], Precision.max(time + drive[call], ready[call])) + stay[call];
        }
        return time;
    }

    double lastOpening(int call) {
        return Math.max(ready[call], windows[call][windows[call].length - 2]);
    }

    double driving() {
        return sumOf(drive);
    }

    double work() {
        return sumOf(drive) + sumOf(stay);
    }

    private double sumOf(double[] byCall) {
        double sum = 0;
        for (int call = 0; call < calls; call++) {
            sum += byCall[call];
        }
        return sum;
    }
}
