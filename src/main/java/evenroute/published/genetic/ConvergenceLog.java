package evenroute.published.genetic;

import evenroute.published.plan.Individual;
import evenroute.solver.Trace;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The best and mean distance by generation. A long run keeps every second entry, then every fourth, and so on. */
final class ConvergenceLog {
    private static final int MOST_ENTRIES = 2000;

    private final List<Trace.Generation> entries = new ArrayList<>();
    private long stride = 1;

    void add(long generation, List<Individual> population) {
        if (!entries.isEmpty() && entries.get(entries.size() - 1).number() % stride != 0) {
            entries.remove(entries.size() - 1);
        }
        DoubleSummaryStatistics distances =
                population.stream().mapToDouble(Individual::distance).summaryStatistics();
        if (entries.size() == MOST_ENTRIES) {
            stride *= 2;
            entries.removeIf(entry -> entry.number() % stride != 0);
        }
        entries.add(new Trace.Generation(generation, distances.getMin(), distances.getAverage()));
    }

    List<Trace.Generation> entries() {
        return List.copyOf(entries);
    }
}
