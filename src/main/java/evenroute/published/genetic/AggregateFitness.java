package evenroute.published.genetic;

import evenroute.model.Objective;
import evenroute.published.plan.Individual;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Kumar's aggregate fitness value: the mean over the objectives of a plan's place between the population's worst (0)
 * and its best (1). A plan that falls short in stops or tolerances keeps only a part of that value.
 */
public final class AggregateFitness implements Operators.Fitness {
    private final List<ToDoubleFunction<Individual>> objectives;

    public AggregateFitness(Set<Objective> objectives) {
        this.objectives =
                objectives.stream().sorted().map(AggregateFitness::figureOf).toList();
    }

    private static ToDoubleFunction<Individual> figureOf(Objective objective) {
        return switch (objective) {
            case DISTANCE -> Individual::distance;
            case VEHICLES -> Individual::vehicles;
            case BALANCE -> Individual::balance;
            case COST, TIME -> throw new IllegalArgumentException("The paper minimises distance.");
        };
    }

    @Override
    public double[] of(List<Individual> population) {
        double[] fitness = new double[population.size()];
        for (ToDoubleFunction<Individual> objective : objectives) {
            double[] places = places(population, objective);
            Arrays.setAll(fitness, i -> fitness[i] + places[i] / objectives.size());
        }
        discount(fitness, population);
        return fitness;
    }

    /** Where all are equal the formula divides by zero; all then count as the best. */
    private static double[] places(List<Individual> population, ToDoubleFunction<Individual> objective) {
        double[] figures = new double[population.size()];
        double best = Double.POSITIVE_INFINITY;
        double worst = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < figures.length; i++) {
            figures[i] = objective.applyAsDouble(population.get(i));
            best = Math.min(best, figures[i]);
            worst = Math.max(worst, figures[i]);
        }
        for (int i = 0; i < figures.length; i++) {
            figures[i] = worst > best ? (worst - figures[i]) / (worst - best) : 1;
        }
        return figures;
    }

    /** Divides each value by one more than the number of plans that fall less short. */
    private static void discount(double[] fitness, List<Individual> population) {
        if (population.stream().allMatch(plan -> plan.missed() == 0 && plan.excess() == 0)) {
            return;
        }
        for (int i = 0; i < fitness.length; i++) {
            int closer = 0;
            for (Individual other : population) {
                closer += Individual.BY_SHORTFALL.compare(other, population.get(i)) < 0 ? 1 : 0;
            }
            fitness[i] /= 1 + closer;
        }
    }
}
