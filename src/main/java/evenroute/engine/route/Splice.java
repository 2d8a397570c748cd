package evenroute.engine.route;

import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.VehicleKind;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.timetable.Itinerary;

/**
 * Follows a rich tour up to some position, then any calls, then the tour's own tail, in constant time for each call.
 * It errs only on the hopeful side: what it finds late is late, and no timetable is shorter than its bound.
 */
public final class Splice {
    private final RichTerms terms;
    private Tour tour;
    private RichTimes times;

    private int node;

    /** The earliest that the vehicle leaves that node; infinite once it is late. */
    private double leave;

    private double work;
    private double driving;
    private double lastDeparture;

    public Splice(Tour anyTour, RichTerms terms) {
        this.terms = terms;
        this.tour = anyTour;
        this.times = (RichTimes) anyTour.times;
    }

    public void copyFrom(Splice other) {
        tour = other.tour;
        times = other.times;
        node = other.node;
        leave = other.leave;
        work = other.work;
        driving = other.driving;
        lastDeparture = other.lastDeparture;
    }

    /** As the vehicle leaves a position, on a trip whose goods are now ready at this time. */
    public void startAt(Tour tour, int position, double ready) {
        this.tour = tour;
        this.times = (RichTimes) tour.times;
        times.findBounds();
        int tripStart = times.tripStart[position];
        if (ready < times.readyAfter[tripStart]) {
            replayTrip(tripStart, position, ready);
            return;
        }
        standAt(position);
        if (ready > times.readyAfter[tripStart]) {
            double loaded = ready + (tripStart == 0 ? 0 : tour.kind.reloadMinutes);
            leave = Precision.max(leave, loaded + work - times.work[tripStart]);
        }
    }

    private void standAt(int position) {
        node = tour.nodes[position];
        leave = times.firstLeave[position];
        work = times.work[position];
        driving = times.driving[position];
        lastDeparture = times.lastDeparture[position];
    }

    /** The trip may now leave earlier than the tour's own times say. */
    private void replayTrip(int tripStart, int position, double ready) {
        standAt(Math.max(0, tripStart - 1));
        if (tripStart == 0) {
            leave = Precision.max(tour.kind.earliestStart, ready);
        } else {
            callAt(tour.nodes[tripStart], ready);
        }
        for (int i = tripStart + 1; i <= position; i++) {
            serve(tour.nodes[i]);
        }
    }

    public void serve(int stop) {
        callAt(stop, Double.NEGATIVE_INFINITY);
    }

    /** Goes on to the tour's own call at this position. */
    public void follow(int position) {
        callAt(tour.nodes[position], times.readyAt(position));
    }

    public void callAt(int next, double ready) {
        double[] windows = terms.windows[next];
        double drive = tour.kind.legs.time(node, next);
        double stay = times.stayAt(node, next);
        leave = Itinerary.earliestIn(windows, Precision.max(leave + drive, ready)) + stay;
        lastDeparture = Precision.min(lastDeparture, windows[windows.length - 1] - work - drive);
        work += drive + stay;
        driving += drive;
        node = next;
    }

    public boolean isLate() {
        return leave == Double.POSITIVE_INFINITY;
    }

    /** Whether the tour's own calls after this position can no longer be kept, once the splice has followed it. */
    public boolean isTooLateAfter(int position) {
        return isLate() || Precision.exceeds(leave, times.lastLeave[position]);
    }

    /** Goes on with the tour from this position to its end. Returns a bound on the duration; infinite if it is late. */
    public double rejoinAt(int position) {
        VehicleKind kind = tour.kind;
        int end = tour.size + 1;
        if (position < end) {
            follow(position);
        } else {
            double drive = kind.legs.time(node, kind.end);
            leave += drive;
            work += drive;
            driving += drive;
        }
        if (isTooLateAfter(position)) {
            return Double.POSITIVE_INFINITY;
        }
        double rest = times.work[end] - times.work[position];
        double departure = Precision.min(lastDeparture, times.lastLeave[position] - work);
        double finish = Precision.max(leave + rest, times.firstFinish[position]);
        double busy = work + rest;
        if (!kind.breaks.isEmpty()) {
            busy += kind.breaks.leastRest(
                    busy, driving + times.driving[end] - times.driving[position], departure, finish);
        }
        double duration = Precision.max(busy, finish - departure);
        return Precision.exceeds(duration, kind.availableTime) ? Double.POSITIVE_INFINITY : duration;
    }
}
