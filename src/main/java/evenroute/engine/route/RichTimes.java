package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.VehicleKind;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.timetable.Itinerary;
import evenroute.evaluation.internal.timetable.TimetableSearch;
import evenroute.model.Vehicle;
import java.util.Arrays;

/**
 * Times with breaks, reloads, setups, late goods and several windows. Only a {@link TimetableSearch} can say for sure
 * whether a tour keeps them, so bounds are kept beside it, by which a {@link Splice} rejects most changes at once.
 * Both are worked out only when something asks.
 */
public final class RichTimes implements TourTimes {
    private final Tour tour;
    private final TourFactory factory;
    private final Instance instance;
    private final RichTerms terms;

    private boolean isSearched;
    private boolean isFeasible;

    /** Not a number until it is known. */
    private double duration;

    /** Likewise. */
    private double totalWork;

    /** Likewise. */
    private double waiting;

    /** [i]: the earliest that the vehicle can leave position i, breaks included. */
    double[] firstLeave = new double[0];

    private boolean hasBounds;

    /** [i]: leaving position i any later is too late, even with no break. */
    double[] lastLeave = new double[0];

    /** [i]: driving and stays from the departure until leaving position i. */
    double[] work = new double[0];

    /** [i]: the latest departure that keeps the windows up to position i. */
    double[] lastDeparture = new double[0];

    /** [i]: the earliest finish that the windows after position i allow. */
    double[] firstFinish = new double[0];

    /** [i]: the position of the start or the reload that begins the trip on which the vehicle leaves position i. */
    int[] tripStart = new int[0];

    /** [i]: when the goods of that trip are ready, for its stops up to position i. */
    double[] readyUpTo = new double[0];

    /** [i]: likewise, for its stops after position i. */
    double[] readyAfter = new double[0];

    /** [i]: the driving from the departure to position i. */
    double[] driving = new double[0];

    RichTimes(Tour tour, TourFactory factory, RichTerms terms) {
        this.tour = tour;
        this.factory = factory;
        this.instance = factory.instance;
        this.terms = terms;
    }

    @Override
    public void rewritten() {
        isSearched = false;
        hasBounds = false;
        duration = Double.NaN;
        totalWork = Double.NaN;
        waiting = Double.NaN;
    }

    @Override
    public void changed(int tailFrom, int tailTo, int first, int last) {
        rewritten();
    }

    @Override
    public void copyFrom(TourTimes times) {
        RichTimes other = (RichTimes) times;
        isSearched = other.isSearched;
        isFeasible = other.isFeasible;
        duration = other.duration;
        totalWork = other.totalWork;
        waiting = other.waiting;
        hasBounds = false;
        makeRoom();
        if (isSearched && isFeasible) {
            System.arraycopy(other.firstLeave, 0, firstLeave, 0, tour.size + 1);
        }
    }

    private void makeRoom() {
        if (work.length < tour.size + 2) {
            int length = tour.nodes.length;
            firstLeave = Arrays.copyOf(firstLeave, length);
            lastLeave = new double[length];
            work = new double[length];
            driving = new double[length];
            lastDeparture = new double[length];
            firstFinish = new double[length];
            tripStart = new int[length];
            readyUpTo = new double[length];
            readyAfter = new double[length];
        }
    }

    @Override
    public boolean keepsFirmRules() {
        if (!isSearched) {
            VehicleKind kind = tour.kind;
            TimetableSearch search = factory.searchFor(kind);
            Itinerary itinerary = itinerary();
            if (factory.goalNeedsDurations || kind.rates.dependOnTime || kind.maxDuration != Vehicle.NO_LIMIT) {
                duration = search.shortestDuration(itinerary);
            }
            isFeasible = tour.size == 0
                    || (Double.isNaN(duration) ? search.isFeasible(itinerary) : Double.isFinite(duration));
            isSearched = true;
            firstLeave[0] = Math.max(kind.earliestStart, readyAfter[0]);
            for (int i = 1; isFeasible && i <= tour.size; i++) {
                firstLeave[i] = search.firstLeave(i - 1);
            }
        }
        return isFeasible;
    }

    @Override
    public double duration() {
        if (keepsFirmRules() && Double.isNaN(duration)) {
            duration = factory.searchFor(tour.kind).shortestDuration(itinerary());
        }
        return isFeasible ? duration : Double.POSITIVE_INFINITY;
    }

    @Override
    public double work() {
        if (Double.isNaN(totalWork)) {
            totalWork = driveAfter(tour.size);
            for (int i = 1; i <= tour.size; i++) {
                totalWork += driveAfter(i - 1) + stayAt(tour.nodes[i - 1], tour.nodes[i]);
            }
        }
        return totalWork;
    }

    @Override
    public double waiting() {
        if (Double.isNaN(waiting)) {
            // Only the timetable itself tells waiting from breaks.
            waiting = tour.kind.breaks.isEmpty() || tour.size == 0 || !keepsFirmRules()
                    ? duration() - work()
                    : factory.searchFor(tour.kind).timetable(itinerary()).waiting();
        }
        return waiting;
    }

    private Itinerary itinerary() {
        findReadyTimes();
        VehicleKind kind = tour.kind;
        int[] nodes = tour.nodes;
        Itinerary itinerary = factory.itinerary;
        itinerary.begin(Math.max(kind.earliestStart, readyAfter[0]));
        for (int i = 1; i <= tour.size; i++) {
            itinerary.add(
                    kind.legs.time(nodes[i - 1], nodes[i]),
                    stayAt(nodes[i - 1], nodes[i]),
                    readyAt(i),
                    terms.windows[nodes[i]]);
        }
        itinerary.end(driveAfter(tour.size), kind.latestFinish);
        return itinerary;
    }

    private void findReadyTimes() {
        makeRoom();
        readyAfter[tour.size] = Double.NEGATIVE_INFINITY;
        for (int i = tour.size; i >= 1; i--) {
            int node = tour.nodes[i];
            readyAfter[i - 1] =
                    instance.isStop(node) ? Precision.max(readyAfter[i], terms.ready[node]) : Double.NEGATIVE_INFINITY;
        }
    }

    /** A reload waits for its trip's goods, and a stop for nothing. */
    double readyAt(int position) {
        return instance.isStop(tour.nodes[position]) ? Double.NEGATIVE_INFINITY : readyAfter[position];
    }

    double stayAt(int previous, int node) {
        return instance.isStop(node)
                ? terms.setupAfter(previous, node) + instance.service[node]
                : tour.kind.reloadMinutes;
    }

    public double driveAfter(int position) {
        return tour.size == 0 ? 0 : tour.kind.legs.time(tour.nodes[position], tour.nodes[position + 1]);
    }

    /** Brings the arrays up to date, for a tour that keeps the rules. */
    public void findBounds() {
        if (!hasBounds) {
            updateBounds();
        }
    }

    private void updateBounds() {
        hasBounds = true;
        keepsFirmRules();
        findReadyTimes();
        int[] nodes = tour.nodes;
        int end = tour.size + 1;
        lastDeparture[0] = Double.POSITIVE_INFINITY;
        readyUpTo[0] = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < end; i++) {
            int node = nodes[i];
            double[] windows = terms.windows[node];
            double drive = driveAfter(i - 1);
            driving[i] = driving[i - 1] + drive;
            work[i] = work[i - 1] + drive + stayAt(nodes[i - 1], node);
            lastDeparture[i] = Precision.min(lastDeparture[i - 1], windows[windows.length - 1] - work[i - 1] - drive);
            tripStart[i] = instance.isStop(node) ? tripStart[i - 1] : i;
            readyUpTo[i] = instance.isStop(node)
                    ? Precision.max(readyUpTo[i - 1], terms.ready[node])
                    : Double.NEGATIVE_INFINITY;
        }
        driving[end] = driving[end - 1] + driveAfter(end - 1);
        work[end] = work[end - 1] + driveAfter(end - 1);
        lastLeave[end] = tour.kind.latestFinish;
        firstFinish[end] = Double.NEGATIVE_INFINITY;
        for (int i = end; i >= 1; i--) {
            double drive = driving[i] - driving[i - 1];
            double stay = work[i] - work[i - 1] - drive;
            double lastStart =
                    i == end ? lastLeave[i] : Itinerary.latestIn(terms.windows[nodes[i]], lastLeave[i] - stay);
            double firstStart =
                    i == end ? Double.NEGATIVE_INFINITY : Precision.max(terms.windows[nodes[i]][0], readyAt(i));
            lastLeave[i - 1] = lastStart - drive;
            firstFinish[i - 1] = Precision.max(firstFinish[i], firstStart + stay + work[end] - work[i]);
        }
    }

    /** No timetable of the tour with so much more work is shorter. */
    public double leastDurationWith(double moreWork) {
        findBounds();
        double total = work[tour.size + 1] + moreWork;
        VehicleKind kind = tour.kind;
        return total
                + kind.breaks.leastRest(
                        total, driving[tour.size + 1], kind.latestFinish - total, kind.earliestStart + total);
    }

    /** The node of the depot that the vehicle has last called at when it leaves this position. */
    public int depotBefore(int position) {
        return tour.nodes[tripStart[position]];
    }

    /** When the goods of a trip are ready, for its stops up to this position. */
    public double readyUpTo(int position) {
        return readyUpTo[position];
    }

    /** Likewise, for its stops after this position. */
    public double readyAfter(int position) {
        return readyAfter[position];
    }

    @Override
    public double avoidableTime() {
        return duration() - leastDurationWith(-avoidableSetup());
    }

    /** All but the least setup at each position. */
    private double avoidableSetup() {
        double avoidable = 0;
        for (int i = 1; i <= tour.size; i++) {
            int stop = tour.nodes[i];
            double paid = instance.isStop(stop) ? terms.setupAfter(tour.nodes[i - 1], stop) : 0;
            double least = paid;
            for (int other = 1; least > 0 && other <= tour.size; other++) {
                if (terms.areAtOnePosition(tour.nodes[other], stop)) {
                    least = other < i ? 0 : Math.min(least, terms.setup[tour.nodes[other]]);
                }
            }
            avoidable += paid - least;
        }
        return avoidable;
    }

    @Override
    public boolean mayJoin(int cut, Tour other, int next, double grace) {
        RichTimes theirs = (RichTimes) other.times;
        findBounds();
        theirs.findBounds();
        int stop = other.nodes[next];
        double start =
                Itinerary.earliestIn(terms.windows[stop], firstLeave[cut] + tour.kind.legs.time(tour.nodes[cut], stop));
        return start + stayAt(tour.nodes[cut], stop) <= theirs.lastLeave[next] + grace;
    }

    @Override
    public boolean mayTake(int[] order, int first, int last) {
        return reaches(order, last);
    }

    @Override
    public boolean reachesLastCall() {
        return reaches(tour.nodes, tour.size);
    }

    /** With no break, and all goods ready. */
    private boolean reaches(int[] nodes, int last) {
        double time = tour.kind.earliestStart;
        for (int i = 1; i <= last && time < Double.POSITIVE_INFINITY; i++) {
            time = Itinerary.earliestIn(terms.windows[nodes[i]], time + tour.kind.legs.time(nodes[i - 1], nodes[i]))
                    + stayAt(nodes[i - 1], nodes[i]);
        }
        return time < Double.POSITIVE_INFINITY && !Precision.exceeds(time, tour.kind.latestFinish);
    }
}
