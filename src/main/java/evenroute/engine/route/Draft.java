package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.UnderWay;
import evenroute.engine.instance.VehicleKind;
import evenroute.evaluation.internal.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plan that a search is changing. Changes since the last {@link #keep} can be undone, at the cost of the tours touched. */
public final class Draft {
    private final TourFactory factory;
    private final Instance instance;
    private final LoneRoutes lone;

    /** The first {@code tourCount} belong to the plan; some may be empty until the next keep. The rest are spare. */
    private Tour[] tours = {};

    private int tourCount;
    private int vehicles;

    /** [node]; it means nothing for a depot. */
    private final @Nullable Tour[] tourOf;

    private final int[] positionOf;

    /** [kind]: vehicles without a route. */
    private final int[] idle;

    private final Unserved unserved;

    private Tour[] touched = {};

    /** [i]: what touched tour i was. */
    private Tour[] originals = {};

    private int touchedCount;
    private final Unserved keptUnserved;
    private double keptCost;
    private double keptTimeWarp;
    private double keptOverload;
    private double meanLeg;

    /** Set before an episode. Under firm rules, every tour is valid after every move. */
    public Penalties penalties = Penalties.FIRM_RULES;

    public Draft(TourFactory factory, LoneRoutes lone) {
        this.factory = factory;
        this.instance = factory.instance;
        this.lone = lone;
        tourOf = new Tour[instance.legs.openEnd()];
        positionOf = new int[tourOf.length];
        idle = new int[instance.kinds.size()];
        unserved = new Unserved(instance);
        keptUnserved = new Unserved(instance);
        load(FrozenRoute.locked(instance));
    }

    /** Becomes the plan of these valid routes, with nothing to undo. */
    public void load(List<FrozenRoute> routes) {
        tourCount = 0;
        vehicles = 0;
        Arrays.fill(tourOf, null);
        Arrays.setAll(idle, kind -> instance.kinds.get(kind).count());
        for (FrozenRoute route : routes) {
            Tour tour = open(route.kind);
            tour.rewrite(route);
            afterChanging(tour);
        }
        unserved.clear();
        for (int stop = 0; stop < instance.stops; stop++) {
            if (tourOf[stop] == null) {
                unserved.add(stop, lone.isWorthTrying(stop));
            }
        }
        keep();
    }

    /** An empty tour, for a kind with an idle vehicle. */
    public Tour open(VehicleKind kind) {
        if (tourCount == tours.length) {
            tours = withSpares(tours, kind);
            originals = withSpares(originals, kind);
            touched = Arrays.copyOf(touched, tours.length);
        }
        Tour tour = tours[tourCount++];
        tour.rewrite(kind, tour.nodes, 0, 0);
        return tour;
    }

    private Tour[] withSpares(Tour[] full, VehicleKind kind) {
        Tour[] more = new Tour[2 * full.length + 4];
        Arrays.setAll(more, i -> i < full.length ? full[i] : factory.newTour(kind));
        return more;
    }

    public void insert(int stop, Tour tour, int after) {
        beforeChanging(tour);
        tour.insert(stop, after);
        countVehicle(tour, 1);
        tourOf[stop] = tour;
        number(tour, after + 1);
        unserved.remove(stop);
    }

    /** The tour becomes a copy of one that serves the request besides. */
    public void insert(int request, Tour tour, Tour withIt) {
        beforeChanging(tour);
        tour.copyFrom(withIt);
        afterChanging(tour);
        for (int stop : instance.requests.stopsOf[request]) {
            unserved.remove(stop);
        }
    }

    /** The stops join the end of the unserved. The caller sees to it that the rest of their requests follows. */
    public void remove(Tour tour, int position, int count) {
        beforeChanging(tour);
        for (int i = position; i < position + count; i++) {
            int node = tour.nodes[i];
            if (instance.isStop(node)) {
                tourOf[node] = null;
                unserved.add(node, true);
            }
        }
        tour.remove(position, count);
        number(tour, position);
        countVehicle(tour, 1);
    }

    /** For passing stops that are served from tour to tour, or reordering them. The caller leaves none behind. */
    public void rewrite(Tour tour, VehicleKind kind, int[] calls, int from, int to) {
        beforeChanging(tour);
        tour.rewrite(kind, calls, from, to);
        afterChanging(tour);
    }

    private void beforeChanging(Tour tour) {
        if (!tour.touched) {
            tour.touched = true;
            originals[touchedCount].copyFrom(tour);
            touched[touchedCount++] = tour;
        }
        countVehicle(tour, -1);
    }

    private void afterChanging(Tour tour) {
        countVehicle(tour, 1);
        for (int i = 1; i <= tour.size; i++) {
            tourOf[tour.nodes[i]] = tour;
        }
        number(tour, 1);
    }

    private void countVehicle(Tour tour, int sign) {
        if (tour.size > 0) {
            vehicles += sign;
            idle[tour.kind.index] -= sign;
        }
    }

    private void number(Tour tour, int first) {
        for (int i = first; i <= tour.size; i++) {
            positionOf[tour.nodes[i]] = i;
        }
    }

    public void keep() {
        dropEmptyTours();
        shortfall();
        keptUnserved.copyFrom(unserved);
        keptCost = 0;
        keptTimeWarp = 0;
        keptOverload = 0;
        double driving = 0;
        int legs = 0;
        for (int i = 0; i < tourCount; i++) {
            Tour tour = tours[i];
            keptCost += tour.cost();
            keptTimeWarp += tour.timeWarp;
            keptOverload += tour.overload();
            driving += tour.distance * tour.kind.rates.driving;
            legs += tour.size + 1;
        }
        meanLeg = driving > Precision.EPSILON ? driving / legs : 1;
    }

    public void undo() {
        // Whatever is on a touched tour now and was served before is claimed again below.
        for (int i = 0; keptUnserved.requests.size() > 0 && i < touchedCount; i++) {
            for (int position = 1; position <= touched[i].size; position++) {
                tourOf[touched[i].nodes[position]] = null;
            }
        }
        for (int i = 0; i < touchedCount; i++) {
            Tour tour = touched[i];
            countVehicle(tour, -1);
            tour.copyFrom(originals[i]);
            afterChanging(tour);
        }
        unserved.copyFrom(keptUnserved);
        dropEmptyTours();
    }

    private void dropEmptyTours() {
        while (touchedCount > 0) {
            touched[--touchedCount].touched = false;
        }
        for (int i = tourCount - 1; tourCount > vehicles; i--) {
            if (tours[i].size == 0) {
                Tour empty = tours[i];
                tours[i] = tours[--tourCount];
                tours[tourCount] = empty;
            }
        }
    }

    /** In what the goal minimises, with the fees. */
    public double cost() {
        double cost = keptCost;
        for (int i = 0; i < touchedCount; i++) {
            cost += touched[i].cost() - originals[i].cost();
        }
        return cost + unserved.fees;
    }

    public double fees() {
        return unserved.fees;
    }

    public double timeWarp() {
        double timeWarp = keptTimeWarp;
        for (int i = 0; i < touchedCount; i++) {
            timeWarp += touched[i].timeWarp - originals[i].timeWarp;
        }
        return timeWarp;
    }

    public double overload() {
        double overload = keptOverload;
        for (int i = 0; i < touchedCount; i++) {
            overload += touched[i].overload() - originals[i].overload();
        }
        return overload;
    }

    public double costWithPenalties() {
        return penalties.areFirm() ? cost() : cost() + penalties.of(timeWarp(), overload());
    }

    public boolean isValid() {
        for (int i = 0; !penalties.areFirm() && i < tourCount; i++) {
            if (tours[i].isPenalised()) {
                return false;
            }
        }
        return true;
    }

    /** How many of the anchor's stops are not on their vehicle. */
    public int moved() {
        int moved = instance.anchored;
        for (int i = 0; instance.anchored > 0 && i < tourCount; i++) {
            moved -= tours[i].stopsAtHome();
        }
        return moved;
    }

    /** Against the plan that the drivers hold; 0 if they hold none. */
    public int changes() {
        UnderWay underWay = instance.underWay;
        if (underWay == null || !underWay.countsChanges) {
            return 0;
        }
        int changes = underWay.callsHeld;
        for (int i = 0; i < tourCount; i++) {
            changes -= tours[i].changesSaved();
        }
        return changes;
    }

    public int vehicles() {
        return vehicles;
    }

    public int tourCount() {
        return tourCount;
    }

    public Tour tour(int index) {
        return tours[index];
    }

    public @Nullable Tour tourOf(int stop) {
        return tourOf[stop];
    }

    /** On its tour, for a stop that has one. */
    public int positionOf(int stop) {
        return positionOf[stop];
    }

    public boolean hasIdle(VehicleKind kind) {
        return idle[kind.index] > 0;
    }

    public VehicleKind[] kindsWithCarried() {
        return instance.kindsWithCarried;
    }

    public Unserved unserved() {
        return unserved;
    }

    /** As of the last keep. */
    public Unserved keptUnserved() {
        return keptUnserved;
    }

    /** A live view of {@link Unserved#shortfall}. */
    public int[] shortfall() {
        unserved.shortfall[instance.ranks] = instance.goal.useAll() ? instance.vehicles - vehicles : 0;
        return unserved.shortfall;
    }

    /** Negative if the changes have improved the shortfall, positive if they have made it worse. */
    public int shortfallChange() {
        return Arrays.compare(shortfall(), keptUnserved.shortfall);
    }

    public int touchedCount() {
        return touchedCount;
    }

    public Tour touched(int index) {
        return touched[index];
    }

    /** The scale of costs: that of driving a mean leg, as of the last keep. Where all stops are at the depot, any will do. */
    public double meanLeg() {
        return meanLeg;
    }

    public List<FrozenRoute> routes() {
        List<FrozenRoute> routes = new ArrayList<>(vehicles);
        for (int i = 0; i < tourCount; i++) {
            if (tours[i].size > 0) {
                routes.add(tours[i].freeze());
            }
        }
        return routes;
    }
}
