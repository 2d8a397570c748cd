package evenroute.published.genetic;

import evenroute.solver.Parameter;
import java.util.ArrayList;
import java.util.List;

/** The four parameters that every genetic algorithm has, with one paper's values as their defaults. */
public record GeneticParameters(
        Parameter<Integer> population,
        Parameter<Integer> generations,
        Parameter<Double> crossoverRate,
        Parameter<Double> mutationRate) {
    public static final int LARGEST_POPULATION = 1000;

    public static GeneticParameters of(int population, int generations, double crossoverRate, double mutationRate) {
        return new GeneticParameters(
                new Parameter.Whole(
                        "population", "How many plans a generation has.", population, 2, LARGEST_POPULATION),
                new Parameter.Whole("generations", "How many generations are bred.", generations, 1, 1_000_000),
                new Parameter.Decimal(
                        "crossover-rate",
                        "The chance that two parents are crossed, and not copied.",
                        crossoverRate,
                        0,
                        1),
                new Parameter.Decimal("mutation-rate", "The chance that a child is mutated.", mutationRate, 0, 1));
    }

    public List<Parameter<?>> followedBy(Parameter<?>... others) {
        List<Parameter<?>> all = new ArrayList<>(List.of(population, generations, crossoverRate, mutationRate));
        all.addAll(List.of(others));
        return List.copyOf(all);
    }
}
