package evenroute.published.genetic;

import evenroute.model.Balance;
import evenroute.published.plan.Individual;
import evenroute.solver.Trace;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The best and mean figures by generation. A long run keeps every second entry, then every fourth, and so on. */
final class ConvergenceLog {
    private static final int MOST_ENTRIES = 2000;

    private final List<Trace.Generation> entries = new ArrayList<>();
    private final Balance balance;
    private long stride = 1;

    ConvergenceLog(Balance balance) {
        this.balance = balance;
    }

    void add(long generation, List<Individual> population) {
        if (!entries.isEmpty() && entries.get(entries.size() - 1).number() % stride != 0) {
            entries.remove(entries.size() - 1);
        }
        if (entries.size() == MOST_ENTRIES) {
            stride *= 2;
            entries.removeIf(entry -> entry.number() % stride != 0);
        }
        entries.add(new Trace.Generation(
                generation,
                levelOf(population, Individual::distance),
                levelOf(population, plan -> plan.solution().routes().size()),
                levelOf(population, plan -> plan.solution().balance(balance.resource(), balance.measure()))));
    }

    private static Trace.Level levelOf(List<Individual> population, ToDoubleFunction<Individual> figure) {
        DoubleSummaryStatistics figures =
                population.stream().mapToDouble(figure).summaryStatistics();
        return new Trace.Level(figures.getMin(), figures.getAverage());
    }

    List<Trace.Generation> entries() {
        return List.copyOf(entries);
    }
}
