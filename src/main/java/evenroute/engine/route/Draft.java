package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.IntList;
import evenroute.engine.instance.VehicleKind;
import evenroute.evaluation.internal.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plan that a search is changing. Changes since the last {@link #keep} can be undone, at the cost of the tours touched. */
public final class Draft {
    private final Instance instance;
    private final boolean useAll;
    /** The first {@code tourCount} belong to the plan; some may be empty until the next keep. The rest are spare. */
    private Tour[] tours = {};

    private int tourCount;
    private int vehicles;
    private final @Nullable Tour[] tourOf;
    private final int[] positionOf;
    /** [kind]: vehicles without a route. */
    private final int[] idle;
    /** The stops on no tour that are worth another try. */
    private final IntList unserved = new IntList();
    /** Unserved stops by rank, then the idle vehicles if all are to be used. Compared in order, less is better. */
    private final int[] shortfall;

    private Tour[] touched = {};
    /** [i]: what touched tour i was. */
    private Tour[] originals = {};

    private int touchedCount;

    private final IntList keptUnserved = new IntList();
    private final int[] keptShortfall;
    private double keptDistance;
    private double meanLeg;
    private double keptTimeWarp;
    private double keptOverload;

    /** Set before an episode. Under firm rules, every tour is valid after every move. */
    public Penalties penalties = Penalties.FIRM_RULES;

    public Draft(Instance instance, boolean useAll) {
        this.instance = instance;
        this.useAll = useAll;
        tourOf = new Tour[instance.stops];
        positionOf = new int[instance.stops];
        idle = new int[instance.kinds.size()];
        shortfall = new int[instance.ranks + 1];
        keptShortfall = new int[shortfall.length];
        load(instance.lockedTrips());
    }

    /** Becomes the plan of these valid trips, with nothing to undo. */
    public void load(List<FrozenRoute> trips) {
        tourCount = 0;
        vehicles = 0;
        Arrays.fill(tourOf, null);
        Arrays.setAll(idle, kind -> instance.kinds.get(kind).count());
        for (FrozenRoute trip : trips) {
            Tour tour = open(trip.kind);
            tour.rewrite(trip);
            claimStops(tour);
            countVehicle(tour, 1);
        }
        unserved.clear();
        Arrays.fill(shortfall, 0);
        for (int stop = 0; stop < instance.stops; stop++) {
            if (tourOf[stop] == null) {
                shortfall[instance.rank[stop]]++;
                if (instance.isWorthTrying(stop)) {
                    unserved.add(stop);
                }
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
        Arrays.setAll(more, i -> i < full.length ? full[i] : new Tour(instance, kind));
        return more;
    }

    public void insert(int stop, Tour tour, int after) {
        beforeChanging(tour);
        tour.insert(stop, after);
        countVehicle(tour, 1);
        tourOf[stop] = tour;
        number(tour, after + 1);
        unserved.remove(stop);
        shortfall[instance.rank[stop]]--;
    }

    /** The stops join the end of the unserved. */
    public void remove(Tour tour, int position, int count) {
        beforeChanging(tour);
        for (int i = position; i < position + count; i++) {
            int stop = tour.nodes[i];
            tourOf[stop] = null;
            unserved.add(stop);
            shortfall[instance.rank[stop]]++;
        }
        tour.remove(position, count);
        number(tour, position);
        countVehicle(tour, 1);
    }

    /** For passing stops that are served from tour to tour, or reordering them. The caller leaves none behind. */
    public void rewrite(Tour tour, VehicleKind kind, int[] stops, int from, int to) {
        beforeChanging(tour);
        tour.rewrite(kind, stops, from, to);
        countVehicle(tour, 1);
        claimStops(tour);
    }

    private void beforeChanging(Tour tour) {
        if (!tour.touched) {
            tour.touched = true;
            originals[touchedCount].copyFrom(tour);
            touched[touchedCount++] = tour;
        }
        countVehicle(tour, -1);
    }

    private void countVehicle(Tour tour, int sign) {
        if (tour.size > 0) {
            vehicles += sign;
            idle[tour.kind.index] -= sign;
        }
    }

    private void claimStops(Tour tour) {
        for (int i = 1; i <= tour.size; i++) {
            tourOf[tour.nodes[i]] = tour;
        }
        number(tour, 1);
    }

    private void number(Tour tour, int first) {
        for (int i = first; i <= tour.size; i++) {
            positionOf[tour.nodes[i]] = i;
        }
    }

    public void keep() {
        dropEmptyTours();
        keptUnserved.copyFrom(unserved);
        System.arraycopy(shortfall(), 0, keptShortfall, 0, shortfall.length);
        keptDistance = 0;
        keptTimeWarp = 0;
        keptOverload = 0;
        int legs = 0;
        for (int i = 0; i < tourCount; i++) {
            keptDistance += tours[i].distance;
            keptTimeWarp += tours[i].timeWarp;
            keptOverload += tours[i].overload();
            legs += tours[i].size + 1;
        }
        meanLeg = keptDistance > Precision.EPSILON ? keptDistance / legs : 1;
    }

    public void undo() {
        for (int i = 0; i < touchedCount; i++) {
            Tour tour = touched[i];
            countVehicle(tour, -1);
            tour.copyFrom(originals[i]);
            countVehicle(tour, 1);
            claimStops(tour);
        }
        unserved.copyFrom(keptUnserved);
        for (int i = 0; i < unserved.size(); i++) {
            tourOf[unserved.get(i)] = null;
        }
        System.arraycopy(keptShortfall, 0, shortfall, 0, shortfall.length);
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

    public double distance() {
        double distance = keptDistance;
        for (int i = 0; i < touchedCount; i++) {
            distance += touched[i].distance - originals[i].distance;
        }
        return distance;
    }

    public double timeWarp() {
        double lateness = keptTimeWarp;
        for (int i = 0; i < touchedCount; i++) {
            lateness += touched[i].timeWarp - originals[i].timeWarp;
        }
        return lateness;
    }

    public double overload() {
        double overload = keptOverload;
        for (int i = 0; i < touchedCount; i++) {
            overload += touched[i].overload() - originals[i].overload();
        }
        return overload;
    }

    public double distanceAndFines() {
        return penalties.areFirm() ? distance() : distance() + penalties.of(timeWarp(), overload());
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

    public IntList unserved() {
        return unserved;
    }

    /** The unserved as of the last keep. */
    public IntList keptUnserved() {
        return keptUnserved;
    }

    /** A live view; see the field. */
    public int[] shortfall() {
        shortfall[instance.ranks] = useAll ? instance.vehicles - vehicles : 0;
        return shortfall;
    }

    /** Negative if the changes have improved the shortfall, positive if they have made it worse. */
    public int shortfallChange() {
        return Arrays.compare(shortfall(), keptShortfall);
    }

    public int touchedCount() {
        return touchedCount;
    }

    public Tour touched(int index) {
        return touched[index];
    }

    /** The scale of distances, as of the last keep. Where all stops are at the depot, any will do. */
    public double meanLeg() {
        return meanLeg;
    }

    public List<FrozenRoute> routes() {
        List<FrozenRoute> trips = new ArrayList<>(vehicles);
        for (int i = 0; i < tourCount; i++) {
            if (tours[i].size > 0) {
                trips.add(tours[i].freeze());
            }
        }
        return trips;
    }
}
