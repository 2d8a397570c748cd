package evenroute.engine.search;

import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.route.Draft;
import java.util.List;

/** On a day under way, looks for the plan with the fewest changes, and for what each further change would save. */
final class ChangesSearch implements Search {
    private static final double WEIGHT = 1.5;

    /** The share of episodes that look for the fewest changes, whatever they cost. */
    private static final double CALMEST_RATE = 0.4;

    /** In mean legs, for the other episodes. */
    private static final LogUniform PRICE_OF_A_CHANGE = new LogUniform(0.1, 5);

    /** As shares of that price. */
    private static final LogUniform HOTTEST = new LogUniform(0.1, 1);

    private static final double COLDEST = 0.01;
    private static final long ITERATIONS_A_STOP = 4;

    private final SearchContext context;
    private final Draft draft;
    private EpisodeObjective objective = EpisodeObjective.shortestWith(0, 0);
    private CoolingSchedule cooling = new CoolingSchedule(1, 1, 1, 0, 1);
    private long iteration = 1;
    private double cost;

    ChangesSearch(SearchContext context) {
        this.context = context;
        this.draft = context.newDraft();
    }

    @Override
    public double weight(double progress) {
        return context.instance.countsChanges() ? WEIGHT : 0;
    }

    /** Unlike {@link Annealing}, it leaves the detours in its draft. */
    @Override
    public void step(double progress) {
        if (cooling.shareDone(iteration, progress) >= 1) {
            begin(progress);
        }
        double temperature = cooling.temperature(Math.min(1, cooling.shareDone(iteration++, progress)));
        double threshold = cost - temperature * Math.log(1 - context.random.nextDouble());
        if (!context.move(draft, objective, threshold) || draft.shortfallChange() > 0) {
            draft.undo();
            return;
        }
        context.byChanges.offer(draft, context.archive);
        if (draft.shortfallChange() < 0 || objective.cost(draft) < threshold) {
            draft.keep();
            cost = objective.cost(draft);
            context.offerIfPromising(draft);
        }
        draft.undo();
    }

    private void begin(double progress) {
        // The other searches may have found a way to serve more, or to spend less.
        draft.load(context.archive.shortest().routes());
        context.byChanges.offer(draft, context.archive);
        List<ArchivedPlan> plans = context.byChanges.plans();
        boolean isCalmest = context.random.nextDouble() < CALMEST_RATE;
        draft.load(
                plans.get(isCalmest ? 0 : context.random.nextInt(plans.size())).routes());
        objective = isCalmest
                ? context.calmestObjective()
                : context.objectiveAt(draft.meanLeg() * PRICE_OF_A_CHANGE.draw(context.random));
        double coldest = COLDEST * Math.min(objective.priceOfAMove, draft.meanLeg());
        cooling = new CoolingSchedule(
                objective.priceOfAMove * HOTTEST.draw(context.random),
                coldest,
                100 + ITERATIONS_A_STOP * context.instance.stops,
                progress,
                1);
        iteration = 0;
        cost = objective.cost(draft);
    }
}
