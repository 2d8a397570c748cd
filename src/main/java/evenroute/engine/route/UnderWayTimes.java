package evenroute.engine.route;

import evenroute.engine.instance.CostRates;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.RouteHead;
import evenroute.engine.instance.TravelMatrix;
import evenroute.engine.instance.UnderWay;
import evenroute.engine.instance.VehicleKind;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.timetable.Duty;
import evenroute.evaluation.internal.timetable.Itinerary;
import evenroute.model.Window;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The times and the way of a tour on a day under way. It goes on from its vehicle's {@link RouteHead}, and may fetch goods. */
public final class UnderWayTimes implements TourTimes {
    private static final double[] ALWAYS = Itinerary.flatten(List.of(Window.ALWAYS));

    private final Tour tour;
    private final TourFactory factory;
    private final Instance instance;
    private final RichTerms terms;
    private final UnderWay day;
    private final OpenGaps gaps;

    // Each is not a number until it is known. The duration is infinite if there is no timetable.
    private double duration;
    private double work;
    private double waiting;

    UnderWayTimes(Tour tour, TourFactory factory) {
        this.tour = tour;
        this.factory = factory;
        this.instance = factory.instance;
        this.terms = Objects.requireNonNull(instance.rich);
        this.day = Objects.requireNonNull(instance.underWay);
        this.gaps = new OpenGaps(tour, instance);
    }

    private RouteHead head() {
        return Objects.requireNonNull(tour.kind.head);
    }

    /** Present if the tour does no more than what is done and locked. */
    static @Nullable JudgedRoute bareRouteOf(Tour tour) {
        return tour.size > 0 && tour.unlocked() == 0 ? Objects.requireNonNull(tour.kind.head).bare : null;
    }

    @Override
    public void rewritten() {
        duration = Double.NaN;
        work = Double.NaN;
        waiting = Double.NaN;
        gaps.forget();
    }

    @Override
    public void changed(int tailFrom, int tailTo, int first, int last) {
        rewritten();
    }

    @Override
    public void copyFrom(TourTimes times) {
        UnderWayTimes other = (UnderWayTimes) times;
        duration = other.duration;
        work = other.work;
        waiting = other.waiting;
        gaps.forget();
    }

    public OpenGaps gaps() {
        gaps.find();
        return gaps;
    }

    double distance() {
        JudgedRoute bare = bareRouteOf(tour);
        if (bare != null || tour.size == 0) {
            return bare != null ? bare.distance() : 0;
        }
        RouteHead head = head();
        TravelMatrix legs = tour.kind.legs;
        double distance = head.distance;
        int here = head.stand;
        for (int i = head.done + 1; i <= tour.size + 1; i++) {
            if (day.fetchesBefore(tour.nodes, i, head.done)) {
                distance += legs.distance(here, day.fetchedAt[tour.nodes[i]]);
                here = day.fetchedAt[tour.nodes[i]];
            }
            distance += legs.distance(here, tour.nodes[i]);
            here = tour.nodes[i];
        }
        return distance;
    }

    /** False if the vehicle drives other legs than those between the tour's nodes. */
    boolean followsItsNodes() {
        RouteHead head = head();
        return head.stand == tour.nodes[head.done]
                && IntStream.rangeClosed(head.done + 1, tour.size)
                        .noneMatch(i -> day.fetchesBefore(tour.nodes, i, head.done));
    }

    @Override
    public boolean keepsFirmRules() {
        return Double.isFinite(duration());
    }

    @Override
    public double duration() {
        if (Double.isNaN(duration) && !takeKnownFigures()) {
            duration = head().duration + factory.searchFor(tour.kind).shortestDuration(itinerary());
        }
        return duration;
    }

    @Override
    public double work() {
        duration();
        return work;
    }

    @Override
    public double waiting() {
        if (keepsFirmRules() && Double.isNaN(waiting)) {
            waiting = head().waiting
                    + factory.searchFor(tour.kind).timetable(itinerary()).waiting();
        }
        return keepsFirmRules() ? waiting : Double.POSITIVE_INFINITY;
    }

    /** No timetable makes the tour cheaper. Much quicker to find than its cost. */
    public double leastCost() {
        CostRates rates = tour.kind.rates;
        if (!rates.dependOnTime || tour.unlocked() <= 0 || !Double.isNaN(duration)) {
            return tour.cost();
        }
        RouteHead head = head();
        double finish = itinerary().earliestFinish();
        double busy = head.duration + work - head.work;
        Duty duty = head.duty;
        if (!Double.isFinite(finish)) {
            return finish;
        }
        return rates.of(
                tour.distance,
                duty == null
                        ? busy + tour.kind.breaks.leastRest(busy, 0, tour.kind.latestFinish - busy, finish)
                        : Math.max(busy + duty.leastRest(finish), head.duration + finish - head.free));
    }

    private boolean takeKnownFigures() {
        JudgedRoute bare = bareRouteOf(tour);
        if (bare == null && tour.size > 0) {
            return false;
        }
        duration = bare != null ? bare.duration() : 0;
        work = bare != null ? bare.work() : 0;
        waiting = bare != null ? bare.waiting() : 0;
        return true;
    }

    /** Of the rest of the day. Adds up the work on the way. */
    private Itinerary itinerary() {
        RouteHead head = head();
        VehicleKind kind = tour.kind;
        Itinerary itinerary = factory.itinerary;
        Duty duty = head.duty;
        if (duty != null) {
            itinerary.resume(head.free, duty);
        } else {
            itinerary.begin(Math.max(head.free, readyAfter(0)));
        }
        work = head.work;
        int here = head.stand;
        boolean isFirstLeg = true;
        boolean isAtAStop = head.standsAtAStop;
        for (int i = head.done + 1; i <= tour.size; i++) {
            int node = tour.nodes[i];
            if (day.fetchesBefore(tour.nodes, i, head.done)) {
                add(drive(here, day.fetchedAt[node], isFirstLeg), kind.reloadMinutes, Double.NEGATIVE_INFINITY, ALWAYS);
                here = day.fetchedAt[node];
                isFirstLeg = false;
                isAtAStop = false;
            }
            if (instance.isStop(node)) {
                double setup = isAtAStop ? terms.setupAfter(here, node) : terms.setup[node];
                add(
                        drive(here, node, isFirstLeg),
                        setup + instance.service[node],
                        Double.NEGATIVE_INFINITY,
                        day.windows[node]);
            } else {
                add(drive(here, node, isFirstLeg), kind.reloadMinutes, readyAfter(i), day.windows[node]);
            }
            here = node;
            isFirstLeg = false;
            isAtAStop = instance.isStop(node);
        }
        double home = drive(here, kind.end, isFirstLeg);
        work += home;
        itinerary.end(home, kind.latestFinish);
        return itinerary;
    }

    private void add(double drive, double stay, double ready, double[] windows) {
        work += drive + stay;
        factory.itinerary.add(drive, stay, ready, windows);
    }

    private double drive(int from, int to, boolean isFirstLeg) {
        double whole = tour.kind.legs.time(from, to);
        return isFirstLeg ? head().driveTo(to, whole) : whole;
    }

    /** When the goods of the trip that begins at this position are ready. */
    private double readyAfter(int position) {
        double ready = Double.NEGATIVE_INFINITY;
        for (int i = position + 1; i <= tour.size && instance.isStop(tour.nodes[i]); i++) {
            ready = day.isAtDepot[tour.nodes[i]] ? Precision.max(ready, terms.ready[tour.nodes[i]]) : ready;
        }
        return ready;
    }

    @Override
    public double avoidableTime() {
        RouteHead head = head();
        double fixed = head.duration - head.headStart;
        for (int i = head.done + 1; i <= tour.size + 1; i++) {
            fixed += tour.kind.legs.time(tour.nodes[i - 1], tour.nodes[i]) + instance.service[tour.nodes[i]];
        }
        return followsItsNodes() ? duration() - fixed : duration();
    }

    @Override
    public boolean mayJoin(int cut, Tour other, int next, double grace) {
        return true;
    }

    @Override
    public boolean mayTake(int[] order, int first, int last) {
        return gaps.reaches(order, last);
    }

    @Override
    public boolean reachesLastCall() {
        return gaps.reaches(tour.nodes, tour.size);
    }
}
