package evenroute.published;

import evenroute.solver.Parameter;
import java.util.Arrays;

/** Each parent is the fittest of so many plans drawn by chance. */
record Tournament(int size) implements Steps.Selection {
    static Parameter<Integer> sizeParameter(int usual) {
        return new Parameter.Whole("tournament-size", "How many plans compete to be each parent.", usual, 1, 100);
    }

    @Override
    public int[] parents(double[] fitness, int count, Dice dice) {
        int[] parents = new int[count];
        Arrays.setAll(parents, unused -> winner(fitness, dice));
        return parents;
    }

    private int winner(double[] fitness, Dice dice) {
        int winner = dice.below(fitness.length);
        for (int round = 1; round < size; round++) {
            int rival = dice.below(fitness.length);
            winner = fitness[rival] > fitness[winner] ? rival : winner;
        }
        return winner;
    }
}
