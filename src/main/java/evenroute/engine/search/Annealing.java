package evenroute.engine.search;

import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.route.Draft;
import evenroute.evaluation.internal.Precision;

/** Episodes of simulated annealing, each towards one objective. The plans met on the way are offered to the archive. */
final class Annealing {
    private static final int ITERATIONS_AT_ONE_TEMPERATURE = 50;
    /** In mean legs: how close to the best of its episode a draft must be for its routes to be remembered. */
    private static final double NEAR_THE_BEST = 4;

    /** See {@link SearchContext#mayStraighten}. Only routes of some hundred stops use it up. */
    private static final int BALANCING_ALLOWANCE = 20_000;

    private final SearchContext context;
    private final Draft draft;
    private EpisodeObjective objective;
    private CoolingSchedule cooling = new CoolingSchedule(1, 1, 1, 0, 1);
    private long iteration;
    private boolean over = true;
    private double temperature;
    private double cost;
    private double leastCost;

    Annealing(SearchContext context) {
        this.context = context;
        this.draft = context.newDraft();
        this.objective = context.shortestObjective();
    }

    /** For the caller to load, before it begins an episode. */
    Draft draft() {
        return draft;
    }

    void begin(EpisodeObjective objective, CoolingSchedule cooling) {
        this.objective = objective;
        this.cooling = cooling;
        iteration = 0;
        over = false;
        leastCost = Double.POSITIVE_INFINITY;
    }

    EpisodeObjective objective() {
        return objective;
    }

    boolean isOver() {
        return over;
    }

    void step(double progress) {
        if (iteration++ % ITERATIONS_AT_ONE_TEMPERATURE == 0) {
            cool(progress);
        }
        // Drawn before the move, so that a hopeless one can be given up half way.
        double threshold = cost - temperature * Math.log(1 - context.random.nextDouble());
        int vehiclesBefore = draft.vehicles();
        if (!context.move(draft, objective, threshold) || draft.shortfallChange() > 0) {
            draft.undo();
            return;
        }
        boolean gains = draft.shortfallChange() < 0
                || (vehiclesBefore < objective.leastVehicles && draft.vehicles() > vehiclesBefore);
        boolean allowed = draft.vehicles() >= Math.min(vehiclesBefore, objective.leastVehicles);
        if (objective.isBalancing()
                && objective.cost(draft) < threshold
                && context.mayStraighten(BALANCING_ALLOWANCE)) {
            // Otherwise the search would settle on plans that only detours make fair.
            context.straightenAndOffer(draft);
        } else {
            context.offerIfPromising(draft);
        }
        double newCost = objective.cost(draft);
        if (gains || (allowed && newCost < threshold)) {
            accept(newCost);
        } else {
            draft.undo();
        }
    }

    private void accept(double newCost) {
        draft.keep();
        objective.recentre();
        leastCost = Math.min(leastCost, newCost);
        boolean hasChanged = Math.abs(newCost - cost) > Precision.EPSILON;
        if (hasChanged && newCost < leastCost + NEAR_THE_BEST * draft.meanLeg()) {
            context.recombination.remember(draft);
        }
        cost = newCost;
    }

    private void cool(double progress) {
        double shareDone = cooling.shareDone(iteration, progress);
        over = shareDone >= 1;
        temperature = draft.meanLeg() * cooling.temperature(Math.min(1, shareDone));
        objective.adaptPrices(draft);
        cost = objective.cost(draft);
        objective.recentre();
    }
}
