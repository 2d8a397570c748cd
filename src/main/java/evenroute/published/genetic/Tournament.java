package evenroute.published.genetic;

import evenroute.published.plan.SeededRandom;
import evenroute.solver.Parameter;
import java.util.Arrays;

/** Each parent is the fittest of so many plans drawn by chance. */
public record Tournament(int size) implements Operators.Selection {
    public static Parameter<Integer> sizeParameter(int usual) {
        return new Parameter.Whole("tournament-size", "How many plans compete to be each parent.", usual, 1, 100);
    }

    @Override
    public int[] parents(double[] fitness, int count, SeededRandom random) {
        int[] parents = new int[count];
        Arrays.setAll(parents, unused -> winner(fitness, random));
        return parents;
    }

    private int winner(double[] fitness, SeededRandom random) {
        int winner = random.below(fitness.length);
        for (int round = 1; round < size; round++) {
            int rival = random.below(fitness.length);
            winner = fitness[rival] > fitness[winner] ? rival : winner;
        }
        return winner;
    }
}
