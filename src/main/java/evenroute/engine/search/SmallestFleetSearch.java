package evenroute.engine.search;

import evenroute.engine.archive.Archive;
import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.archive.FleetSizeArchive;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FrozenRoute;
import evenroute.engine.route.Penalties;
import evenroute.model.Goal;
import evenroute.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Looks for the shortest plan of the smallest fleet. Its valid plans are few and far apart, so most episodes start anew,
 * from stops that are squeezed into the vehicles for a penalty.
 */
final class SmallestFleetSearch implements Search {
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
    private static final LogUniform LENGTH_BESIDE_BALANCE = new LogUniform(0.15, 0.6);

    private static final double FROM_OWN_BEST_RATE = 0.3;
    private static final double FROM_NOTHING_RATE = 0.3;
    /** The share of episodes that try for one vehicle fewer still. */
    private static final double BOLD_RATE = 0.2;

    private final SearchContext context;
    private final Archive archive;
    private final SplittableRandom random;
    private final Annealing annealing;
    /** The fleet size that the episodes are counted for. */
    private int fleet;

    private int episodes;

    SmallestFleetSearch(SearchContext context) {
        this.context = context;
        this.archive = context.archive;
        this.random = context.random;
        this.annealing = new Annealing(context);
    }

    @Override
    public double weight(double progress) {
        Goal goal = context.goal;
        if (!goal.has(Objective.VEHICLES)
                || goal.useAll()
                || goal.hasAnchor()
                || context.focus.get().isPresent()) {
            return 0;
        }
        if (archive.shortestWithFewestVehicles().vehicles()
                >= archive.shortest().vehicles()) {
            return 0;
        }
        if (!context.caresForBalance()) {
            return MAIN_WEIGHT;
        }
        if (context.isLarge()) {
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
            context.recombination.shorten(archive.shortestWithFewestVehicles());
        }
        ArchivedPlan fewest = archive.shortestWithFewestVehicles();
        Draft draft = annealing.draft();
        draft.load(fewest.routes());
        draft.penalties = Penalties.scaledTo(context.instance, draft);
        boolean isBold = !context.caresForBalance()
                && fewest.vehicles() > context.fewestPossible
                && random.nextDouble() < BOLD_RATE;
        EpisodeObjective objective = EpisodeObjective.shortestWith(0, fewest.vehicles() - (isBold ? 1 : 0));
        if (!draft.penalties.areFirm()) {
            draft.load(cutTo(objective.mostVehicles, drawStart(fewest)));
            context.complete(draft, objective);
        }
        long length = (long) ((context.caresForBalance() ? LENGTH_BESIDE_BALANCE.draw(random) : LENGTH)
                * CoolingSchedule.usualLength(context.instance.stops));
        annealing.begin(
                objective,
                new CoolingSchedule(
                        HOTTEST,
                        COLDEST,
                        length,
                        progress,
                        context.caresForBalance() && progress < HANDOVER ? HANDOVER : 1));
    }

    private List<FrozenRoute> drawStart(ArchivedPlan fewest) {
        // Starting anew pays only where there is time for many episodes.
        double draw = episodes == 1 ? 0 : random.nextDouble();
        if (draw < FROM_OWN_BEST_RATE) {
            return fewest.routes();
        }
        if (draw < FROM_OWN_BEST_RATE + FROM_NOTHING_RATE) {
            return FrozenRoute.locked(context.instance);
        }
        FleetSizeArchive larger = archive.ofFleetSize(fewest.vehicles() + 1);
        return (larger != null && random.nextBoolean() ? larger.overall.plans().get(0) : archive.shortest()).routes();
    }

    /** Drops routes at random, the short ones more often, and no locked one. */
    private List<FrozenRoute> cutTo(int vehicles, List<FrozenRoute> routes) {
        List<FrozenRoute> kept = new ArrayList<>(routes);
        while (kept.size() > vehicles) {
            FrozenRoute one = kept.get(random.nextInt(kept.size()));
            FrozenRoute other = kept.get(random.nextInt(kept.size()));
            FrozenRoute shorter = one.stops.length < other.stops.length ? one : other;
            if (shorter.kind.locked.length == 0) {
                kept.remove(shorter);
            }
        }
        return kept;
    }
}
