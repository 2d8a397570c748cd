package evenroute.published;

import java.util.List;

/** The kinds of step that a genetic algorithm is assembled from. No step changes the plans that it is given. */
final class Steps {
    private Steps() {}

    /** Makes the members of the first generation. */
    interface Construction {
        Solution member(int number, Network network, Dice dice);
    }

    /** Rates each member of a population against the others. Higher is fitter. */
    interface Fitness {
        double[] of(List<Individual> population);
    }

    /** Gives the indexes of so many parents. Neighbours in the result mate. */
    interface Selection {
        int[] parents(double[] fitness, int count, Dice dice);
    }

    /** Makes one child. Its sibling comes from the same call with the parents' roles exchanged. */
    interface Crossover {
        Solution child(Solution parent, Solution mate, Dice dice);
    }

    /** Changes one plan, or gives it back if the change is not possible. */
    interface Mutation {
        Solution apply(Solution plan, Dice dice);
    }

    /** Improves some of a generation's children, by replacing them in the list. */
    interface LocalSearch {
        void improve(List<Solution> children, Dice dice);
    }

    /** Decides which of the parents and children make up the next generation. */
    interface Survival {
        List<Individual> next(
                List<Individual> parents, double[] parentsFitness, List<Individual> children, Fitness fitness);
    }
}
