package evenroute.engine;

import evenroute.evaluation.internal.Precision;

/** Episodes of simulated annealing, each towards one aim. The plans met on the way are offered to the archive. */
final class Annealing {
    private static final int ITERATIONS_AT_ONE_TEMPERATURE = 50;
    /** In mean legs: how close to the best of its episode a draft must be for its routes to be remembered. */
    private static final double NEAR_THE_BEST = 4;

    private final Toolkit toolkit;
    private final Draft draft;
    private Aim aim;
    private Cooling cooling = new Cooling(1, 1, 1, 0, 1);
    private long iteration;
    private boolean over = true;
    private double temperature;
    private double cost;
    private double leastCost;

    Annealing(Toolkit toolkit) {
        this.toolkit = toolkit;
        this.draft = toolkit.newDraft();
        this.aim = toolkit.shortestAim();
    }

    /** For the caller to load, before it begins an episode. */
    Draft draft() {
        return draft;
    }

    void begin(Aim aim, Cooling cooling) {
        this.aim = aim;
        this.cooling = cooling;
        iteration = 0;
        over = false;
        leastCost = Double.POSITIVE_INFINITY;
    }

    Aim aim() {
        return aim;
    }

    boolean isOver() {
        return over;
    }

    void step(double progress) {
        if (iteration++ % ITERATIONS_AT_ONE_TEMPERATURE == 0) {
            cool(progress);
        }
        // Drawn before the move, so that a hopeless one can be given up half way.
        double threshold = cost - temperature * Math.log(1 - toolkit.random.nextDouble());
        int vehiclesBefore = draft.vehicles();
        if (!toolkit.move(draft, aim, threshold) || draft.shortfallChange() > 0) {
            draft.undo();
            return;
        }
        boolean gains = draft.shortfallChange() < 0
                || (vehiclesBefore < aim.leastVehicles && draft.vehicles() > vehiclesBefore);
        boolean allowed = draft.vehicles() >= Math.min(vehiclesBefore, aim.leastVehicles);
        if (aim.isBalancing() && aim.cost(draft) < threshold) {
            // Otherwise the search would settle on plans that only detours make fair.
            toolkit.straightenAndOffer(draft);
        } else {
            toolkit.offerIfPromising(draft);
        }
        double newCost = aim.cost(draft);
        if (gains || (allowed && newCost < threshold)) {
            accept(newCost);
        } else {
            draft.undo();
        }
    }

    private void accept(double newCost) {
        draft.keep();
        aim.recentre();
        leastCost = Math.min(leastCost, newCost);
        boolean hasChanged = Math.abs(newCost - cost) > Precision.EPSILON;
        if (hasChanged && newCost < leastCost + NEAR_THE_BEST * draft.meanLeg()) {
            toolkit.recombination.remember(draft);
        }
        cost = newCost;
    }

    private void cool(double progress) {
        double shareDone = cooling.shareDone(iteration, progress);
        over = shareDone >= 1;
        temperature = draft.meanLeg() * cooling.temperature(Math.min(1, shareDone));
        aim.adaptPrices(draft);
        cost = aim.cost(draft);
        aim.recentre();
    }
}
