package evenroute.engine;

import evenroute.evaluation.Precision;
import evenroute.model.Goal;
import evenroute.model.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Looks for a plan that leaves no stop out: with the whole fleet until there is one, then with one vehicle fewer than
 * any so far. It goes on while the stops left out are those least often left out before, so the hard ones get in.
 */
final class FleetSearch implements Search {
    private static final double WEIGHT = 0.5;
    private static final double MAIN_WEIGHT = 2;
    /** Iterations for each stop, after which the weight has halved. */
    private static final double PATIENCE = 300;

    private final Toolkit toolkit;
    private final Instance instance;
    private final Draft draft;
    /** [stop]: the iterations in which it was left out. */
    private final long[] absences;

    private final int worthTrying;
    private final int fewestPossible;
    private Aim aim = Aim.shortestWith(0, -1);
    private int mostVehicles;
    private long iterations;

    FleetSearch(Toolkit toolkit) {
        this.toolkit = toolkit;
        this.instance = toolkit.instance;
        this.draft = toolkit.newDraft();
        this.absences = new long[instance.stops];
        this.worthTrying = (int) IntStream.range(0, instance.stops)
                .filter(instance::isWorthTrying)
                .count();
        this.fewestPossible = Math.max(
                instance.lockedTrips().size(),
                IntStream.range(0, instance.loads)
                        .map(this::fewestToCarry)
                        .max()
                        .orElseThrow());
    }

    /** More than the fleet has, if even all of it is too small. */
    private int fewestToCarry(int load) {
        double left = IntStream.range(0, instance.stops)
                .filter(instance::canGoAlone)
                .mapToDouble(stop -> instance.demand[stop * instance.loads + load])
                .sum();
        double[] capacities = instance.kinds.stream()
                .flatMapToDouble(kind -> kind.vehicles.stream().mapToDouble(vehicle -> vehicle.capacity(load)))
                .sorted()
                .toArray();
        int vehicles = 0;
        while (Precision.exceeds(left, 0) && vehicles < capacities.length) {
            left -= capacities[capacities.length - ++vehicles];
        }
        return Precision.exceeds(left, 0) ? vehicles + 1 : Math.max(1, vehicles);
    }

    /** Also settles the fleet size to try next. The longer that one resists, the less time it gets. */
    @Override
    public double weight(double progress) {
        Goal goal = toolkit.goal;
        Snapshot fewest = toolkit.archive.shortestWithFewestVehicles();
        boolean mayServeMore =
                fewest.trips().stream().mapToInt(trip -> trip.stops.length).sum() < worthTrying;
        boolean maySaveOne =
                toolkit.hasTradeOffs() && !goal.useAll() && !goal.hasAnchor() && fewest.vehicles() > fewestPossible;
        if (!mayServeMore && !maySaveOne) {
            return 0;
        }
        // Some stops may never fit, so the second half of a run turns to saving a vehicle all the same.
        boolean saves = maySaveOne && (!mayServeMore || progress > 0.5);
        mostVehicles = saves ? fewest.vehicles() - 1 : toolkit.archive.largestFleet();
        long tried = mostVehicles == aim.mostVehicles ? iterations : 0;
        boolean isMainWork = saves
                ? !goal.has(Objective.BALANCE) && goal.tolerances().isEmpty()
                : fewestPossible <= instance.vehicles;
        return (isMainWork ? MAIN_WEIGHT : WEIGHT) / (1 + tried / (PATIENCE * instance.stops));
    }

    @Override
    public void step(double progress) {
        if (mostVehicles != aim.mostVehicles) {
            begin();
        }
        iterations++;
        toolkit.move(draft, aim, Double.POSITIVE_INFINITY);
        toolkit.offerIfPromising(draft);
        if (draft.shortfallChange() < 0 || absencesOf(draft.unserved()) < absencesOf(draft.keptUnserved())) {
            draft.keep();
        } else {
            draft.undo();
        }
        for (int i = 0; i < draft.unserved().size(); i++) {
            absences[draft.unserved().get(i)]++;
        }
    }

    private void begin() {
        List<Trip> trips =
                new ArrayList<>(toolkit.archive.shortestWithFewestVehicles().trips());
        if (trips.size() > mostVehicles) {
            trips.stream()
                    .filter(trip -> trip.kind.locked.length == 0)
                    .min(Comparator.comparingInt(trip -> trip.stops.length))
                    .ifPresent(trips::remove);
        }
        draft.load(trips);
        aim = Aim.shortestWith(toolkit.shortestAim().leastVehicles, mostVehicles);
        iterations = 0;
    }

    private long absencesOf(IntList stops) {
        long sum = 0;
        for (int i = 0; i < stops.size(); i++) {
            sum += absences[stops.get(i)];
        }
        return sum;
    }
}
