package evenroute.engine;

import evenroute.model.Goal;
import evenroute.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Looks for the shortest plan of the smallest fleet. Its valid plans are few and far apart, so most episodes start anew,
 * from stops that are squeezed into the vehicles for a fine.
 */
final class SqueezeSearch implements Search {
    private static final double MAIN_WEIGHT = 2;
    /** Beside balance, where not even one episode has time to cool. */
    private static final double WEIGHT_ON_A_LARGE_PROBLEM = 0.2;

    private static final double WEIGHT_BESIDE_BALANCE = 0.8;
    /** By this point of the run the plan should stand, for the fairer ones to be built on. */
    private static final double HANDOVER = 0.6;
    /** A fleet that is reached late gets so many all the same. */
    private static final int LEAST_EPISODES = 3;

    private static final double HOTTEST = 3;
    private static final double COLDEST = 0.12;
    /** As a multiple of the usual episode. */
    private static final double LENGTH = 3;

    /** Short, so that even a run of seconds gets several tries. */
    private static final Range LENGTH_BESIDE_BALANCE = new Range(0.15, 0.6);

    private static final double FROM_OWN_BEST_RATE = 0.3;
    private static final double FROM_NOTHING_RATE = 0.3;
    /** The share of episodes that try for one vehicle fewer still. */
    private static final double BOLD_RATE = 0.2;

    private final Toolkit toolkit;
    private final Archive archive;
    private final SplittableRandom random;
    private final Annealing annealing;
    /** The fleet size that the episodes are counted for. */
    private int fleet;

    private int episodes;

    SqueezeSearch(Toolkit toolkit) {
        this.toolkit = toolkit;
        this.archive = toolkit.archive;
        this.random = toolkit.random;
        this.annealing = new Annealing(toolkit);
    }

    @Override
    public double weight(double progress) {
        Goal goal = toolkit.goal;
        if (!goal.has(Objective.VEHICLES)
                || goal.useAll()
                || goal.hasAnchor()
                || toolkit.focus.get().isPresent()) {
            return 0;
        }
        if (archive.shortestWithFewestVehicles().vehicles()
                >= archive.shortest().vehicles()) {
            return 0;
        }
        if (!toolkit.caresForBalance()) {
            return MAIN_WEIGHT;
        }
        if (toolkit.isLarge()) {
            return progress < HANDOVER ? WEIGHT_ON_A_LARGE_PROBLEM : 0;
        }
        boolean isNewFleet = archive.shortestWithFewestVehicles().vehicles() != fleet || episodes <= LEAST_EPISODES;
        return progress < HANDOVER || isNewFleet ? WEIGHT_BESIDE_BALANCE : 0;
    }

    @Override
    public void step(double progress) {
        if (annealing.isOver()) {
            begin(progress);
        }
        annealing.step(progress);
    }

    private void begin(double progress) {
        if (archive.shortestWithFewestVehicles().vehicles() != fleet) {
            fleet = archive.shortestWithFewestVehicles().vehicles();
            episodes = 0;
        }
        if (episodes++ > 0) {
            toolkit.recombination.shorten(archive.shortestWithFewestVehicles());
        }
        Snapshot fewest = archive.shortestWithFewestVehicles();
        Draft draft = annealing.draft();
        draft.load(fewest.trips());
        draft.fines = Fines.scaledTo(toolkit.instance, draft);
        boolean isBold = !toolkit.caresForBalance()
                && fewest.vehicles() > toolkit.fewestPossible
                && random.nextDouble() < BOLD_RATE;
        Aim aim = Aim.shortestWith(0, fewest.vehicles() - (isBold ? 1 : 0));
        if (!draft.fines.areFirm()) {
            draft.load(cutTo(aim.mostVehicles, drawStart(fewest)));
            toolkit.complete(draft, aim);
        }
        long length = (long) ((toolkit.caresForBalance() ? LENGTH_BESIDE_BALANCE.draw(random) : LENGTH)
                * Cooling.usualLength(toolkit.instance.stops));
        annealing.begin(
                aim,
                new Cooling(
                        HOTTEST,
                        COLDEST,
                        length,
                        progress,
                        toolkit.caresForBalance() && progress < HANDOVER ? HANDOVER : 1));
    }

    private List<Trip> drawStart(Snapshot fewest) {
        // Starting anew pays only where there is time for many episodes.
        double draw = episodes == 1 ? 0 : random.nextDouble();
        if (draw < FROM_OWN_BEST_RATE) {
            return fewest.trips();
        }
        if (draw < FROM_OWN_BEST_RATE + FROM_NOTHING_RATE) {
            return toolkit.instance.lockedTrips();
        }
        Shelf larger = archive.shelf(fewest.vehicles() + 1);
        return (larger != null && random.nextBoolean() ? larger.overall.plans().get(0) : archive.shortest()).trips();
    }

    /** Drops trips at random, the short ones more often, and no locked one. */
    private List<Trip> cutTo(int vehicles, List<Trip> trips) {
        List<Trip> kept = new ArrayList<>(trips);
        while (kept.size() > vehicles) {
            Trip one = kept.get(random.nextInt(kept.size()));
            Trip other = kept.get(random.nextInt(kept.size()));
            Trip shorter = one.stops.length < other.stops.length ? one : other;
            if (shorter.kind.locked.length == 0) {
                kept.remove(shorter);
            }
        }
        return kept;
    }
}
