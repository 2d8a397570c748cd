package evenroute.published.genetic;

import evenroute.published.plan.Individual;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The answer of a method whose fitness puts all plans in one order: the first plan that no later one has bettered. */
public final class FittestEver implements Operators.Answer {
    private final String name;
    private final Operators.Fitness fitness;
    private @Nullable Individual kept;

    public FittestEver(String name, Operators.Fitness fitness) {
        this.name = name;
        this.fitness = fitness;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void add(Individual fittest) {
        if (kept == null || Evolution.indexOfFittest(fitness.of(List.of(kept, fittest))) == 1) {
            kept = fittest;
        }
    }

    @Override
    public Individual fittest() {
        return Objects.requireNonNull(kept);
    }
}
