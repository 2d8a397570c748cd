package evenroute.engine.search;

import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.objective.EpisodeObjective;

/** Looks for the shortest plan, with any number of vehicles and no regard to balance. */
final class ShortestSearch implements Search {
    /** The first episode is a quick sketch, so that a decent plan shows early. It ends by this point of the run. */
    private static final double SKETCH_DEADLINE = 0.1;
    /** Where there is a front to fill in, its short end should stand by this point of the run. */
    static final double HANDOVER = 0.4;

    /** After the sketch and one full episode. */
    private static final double LATER_WEIGHT = 0.4;

    private static final double LAST_WEIGHT = 0.1;

    /** The share of later episodes that start from other vehicles, where those cost more than any temperature overcomes. */
    private static final double OTHER_FLEET_RATE = 0.7;

    private static final double HOTTEST = 2;
    private static final double COLDEST = 0.06;
    private static final long SKETCH_ITERATIONS_A_STOP = 30;

    private final SearchContext context;
    private final Annealing annealing;
    private int episodes;

    ShortestSearch(SearchContext context) {
        this.context = context;
        this.annealing = new Annealing(context);
    }

    @Override
    public double weight(double progress) {
        if (progress >= HANDOVER || context.focus.get().isPresent()) {
            return LAST_WEIGHT;
        }
        return episodes > 2 ? LATER_WEIGHT : 1;
    }

    @Override
    public void step(double progress) {
        if (annealing.isOver()) {
            begin(progress);
        }
        annealing.step(progress);
    }

    private void begin(double progress) {
        if (episodes > 1) {
            recombine();
        }
        int stops = context.instance.stops;
        double deadline = context.hasTradeOffs() && progress < HANDOVER ? HANDOVER : 1;
        CoolingSchedule cooling = episodes++ == 0
                ? new CoolingSchedule(
                        HOTTEST / 10, COLDEST, SKETCH_ITERATIONS_A_STOP * stops, progress, SKETCH_DEADLINE)
                : new CoolingSchedule(HOTTEST, COLDEST, CoolingSchedule.usualLength(stops), progress, deadline);
        EpisodeObjective objective = context.shortestObjective();
        annealing.draft().load(context.archive.shortest().routes());
        if (episodes > 2 && context.instance.hasFleetCosts() && context.random.nextDouble() < OTHER_FLEET_RATE) {
            context.shakeFleet(annealing.draft(), objective);
        }
        annealing.begin(objective, cooling);
    }

    /** For the fleet of the best plan, of the last episode, or one larger or smaller. */
    private void recombine() {
        ArchivedPlan shortest = context.archive.shortest();
        int vehicles = switch (context.random.nextInt(6)) {
            case 0 -> shortest.vehicles() - 1;
            case 1 -> shortest.vehicles() + 1;
            case 2, 3 -> annealing.draft().vehicles();
            default -> shortest.vehicles();
        };
        context.recombination.improve(shortest, vehicles, shortest.cost(), route -> true);
    }
}
