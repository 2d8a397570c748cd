package evenroute.published.genetic;

import evenroute.published.plan.Individual;
import evenroute.published.plan.Network;
import evenroute.published.plan.SeededRandom;
import evenroute.published.plan.Solution;
import java.util.List;

/** The kinds of step that a genetic algorithm is assembled from. No step changes the plans that it is given. */
public final class Operators {
    private Operators() {}

    /** Makes the members of the first generation. */
    public interface Construction {
        Solution member(int number, Network network, SeededRandom random);
    }

    /** Rates each member of a population against the others. Higher is fitter. */
    public interface Fitness {
        double[] of(List<Individual> population);
    }

    /** Gives the indexes of so many parents. Neighbours in the result mate. */
    interface Selection {
        int[] parents(double[] fitness, int count, SeededRandom random);
    }

    /** Makes one child. Its sibling comes from the same call with the parents' roles exchanged. */
    public interface Crossover {
        Solution child(Solution parent, Solution mate, SeededRandom random);
    }

    /** Changes one plan, or gives it back if the change is not possible. */
    public interface Mutation {
        Solution apply(Solution plan, SeededRandom random);
    }

    /** Improves some of a generation's children, by replacing them in the list. */
    public interface LocalSearch {
        void improve(List<Solution> children, SeededRandom random);
    }

    /** Decides which of the parents and children make up the next generation. */
    interface Survival {
        List<Individual> next(
                List<Individual> parents, double[] parentsFitness, List<Individual> children, Fitness fitness);
    }

    /** Is shown the fittest plan of each generation, and keeps the one that the paper would report. */
    public interface Answer {
        String name();

        void add(Individual fittest);

        Individual fittest();
    }
}
