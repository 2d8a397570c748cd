package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.IntList;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import evenroute.evaluation.internal.Precision;
import java.util.SplittableRandom;

/**
 * Changes which vehicles are in use. One stop at a time never does: it cannot pay for a vehicle, nor does its going
 * save one.
 */
final class FleetChange {
    private final Instance instance;
    private final SplittableRandom random;
    private final GreedyInsertion insertion;
    private final Tour trial;

    FleetChange(TourFactory factory, SplittableRandom random, GreedyInsertion insertion) {
        this.instance = factory.instance;
        this.random = random;
        this.insertion = insertion;
        this.trial = factory.newTour(instance.kinds.get(0));
    }

    /** Empties up to so many tours, the nearest to the stop first. Returns how many. */
    int dissolveAround(int centre, int tours, Draft draft) {
        int dissolved = 0;
        for (int i = 0; i < instance.neighbours[centre].length && dissolved < tours; i++) {
            Tour tour = draft.tourOf(instance.neighbours[centre][i]);
            if (tour != null && tour.kind.locked.length == 0) {
                draft.remove(tour, 1, tour.size);
                dissolved++;
            }
        }
        return dissolved;
    }

    /** Starts up to so many tours, each on an idle vehicle of any kind and with any of the requests, which it takes off the list. */
    void startTours(int tours, IntList requests, Draft draft) {
        int started = 0;
        for (int attempt = 0; attempt < 4 * tours && started < tours && requests.size() > 0; attempt++) {
            int request = requests.pick(random);
            if (insertion.startTour(request, instance.kinds.get(random.nextInt(instance.kinds.size())), draft)) {
                requests.remove(request);
                started++;
            }
        }
    }

    /** Gives each changed tour to the idle vehicle that drives it for the least. */
    void takeCheapestVehicles(Draft draft) {
        for (int i = 0; i < draft.touchedCount(); i++) {
            Tour tour = draft.touched(i);
            for (VehicleKind kind : instance.kinds) {
                if (mayBeCheaperOn(kind, tour) && draft.hasIdle(kind) && kind.suitsAll(tour.nodes, 1, tour.size + 1)) {
                    trial.rewrite(kind, tour.nodes, 1, tour.size + 1);
                    if (trial.isValid() && Precision.exceeds(tour.cost(), trial.cost())) {
                        draft.rewrite(tour, kind, trial.nodes, 1, trial.size + 1);
                    }
                }
            }
        }
    }

    private static boolean mayBeCheaperOn(VehicleKind kind, Tour tour) {
        return tour.size > 0
                && kind.locked.length + tour.kind.locked.length == 0
                && kind.rates.of(tour.distance, kind.rates.dependOnTime ? tour.duration() : 0) < tour.cost()
                && tour.loads.peak(0) <= kind.capacity[0] + Precision.EPSILON;
    }
}
