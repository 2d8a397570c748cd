package evenroute.engine;

import evenroute.evaluation.Precision;
import evenroute.model.Goal;
import evenroute.model.Objective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Looks for a plan that leaves no stop out: with the whole fleet until there is one, then with one vehicle fewer than
 * any so far. It goes on while the stops left out are those least often left out before, so the hard ones get in.
 */
final class FleetSearch implements Search {
    private static final double WEIGHT = 0.5;
    private static final double PATIENCE = 300;

    private final Toolkit toolkit;
    private final Instance instance;
    private final Draft draft;
    /** [stop]: the iterations in which it was left out. */
    private final long[] absences;

    private final int servableAlone;
    private final int fewestByCapacity;
    private Aim aim = Aim.shortestWith(0, -1);
    private int mostVehicles;
    private long iterations;

    FleetSearch(Toolkit toolkit) {
        this.toolkit = toolkit;
        this.instance = toolkit.instance;
        this.draft = toolkit.newDraft();
        this.absences = new long[instance.stops];
        this.servableAlone = (int)
                IntStream.range(0, instance.stops).filter(instance::canGoAlone).count();
        this.fewestByCapacity = IntStream.range(0, instance.loads)
                .map(this::fewestToCarry)
                .max()
                .orElseThrow();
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
        Snapshot fewest = toolkit.archive.shortestWithFewestVehicles();
        boolean servesAll =
                fewest.trips().stream().mapToInt(trip -> trip.stops.length).sum() >= servableAlone;
        Goal goal = toolkit.goal;
        boolean smallerFleetsMatter = !goal.useAll()
                && (goal.objectives().size() > 1 || !goal.tolerances().isEmpty());
        mostVehicles = servesAll ? fewest.vehicles() - 1 : toolkit.archive.largestFleet();
        if (mostVehicles < fewestByCapacity || (servesAll && !smallerFleetsMatter)) {
            return 0;
        }
        long tried = mostVehicles == aim.mostVehicles() ? iterations : 0;
        double weight = goal.has(Objective.BALANCE) || !goal.tolerances().isEmpty() ? WEIGHT : 3 * WEIGHT;
        return weight / (1 + tried / (PATIENCE * instance.stops));
    }

    @Override
    public void step(double progress) {
        if (mostVehicles != aim.mostVehicles()) {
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
            int stop = draft.unserved().get(i);
            absences[stop] += instance.canGoAlone(stop) ? 1 : 0;
        }
    }

    private void begin() {
        List<Trip> trips =
                new ArrayList<>(toolkit.archive.shortestWithFewestVehicles().trips());
        if (trips.size() > mostVehicles) {
            trips.remove(Collections.min(trips, Comparator.comparingInt(trip -> trip.stops.length)));
        }
        draft.load(trips);
        aim = Aim.shortestWith(toolkit.shortestAim().leastVehicles(), mostVehicles);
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
