package evenroute.solver;

import evenroute.evaluation.JudgedPlan;
import java.util.List;
import java.util.Optional;

/**
 * How a method got to its front, for those who study methods. Each list is empty where it does not apply.
 *
 * @param population the present generation
 * @param phases the plan after each named phase. The last is the method's own answer, so a method that answers with a
 *     whole front has none
 */
public record Trace(List<Generation> generations, List<Member> population, List<Phase> phases) {
    public static final Trace NONE = new Trace(List.of(), List.of(), List.of());

    public Trace {
        generations = List.copyOf(generations);
        population = List.copyOf(population);
        phases = List.copyOf(phases);
    }

    public Optional<Phase> lastPhase() {
        return phases.stream().reduce((earlier, later) -> later);
    }

    /** The best and the mean of one figure in a population. */
    public record Level(double best, double mean) {
        public static final Level UNKNOWN = new Level(Double.NaN, Double.NaN);

        public boolean isKnown() {
            return !Double.isNaN(best);
        }
    }

    /** A population's figures. Its balance is the goal's, whether or not that is an objective. */
    public record Generation(long number, Level distance, Level vehicles, Level balance) {
        /** As the first release saved it: by distance alone. */
        public Generation(long number, double best, double mean) {
            this(number, new Level(best, mean), Level.UNKNOWN, Level.UNKNOWN);
        }
    }

    /** A member's place on the chart of the front; its balance is the goal's. */
    public record Member(double distance, double balance) {}

    /** The plan as a phase left it. */
    public record Phase(String name, JudgedPlan plan) {}
}
