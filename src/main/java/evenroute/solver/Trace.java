package evenroute.solver;

import evenroute.evaluation.JudgedPlan;
import java.util.List;

/**
 * How a method got to its front, for those who study methods. Each list is empty where it does not apply.
 *
 * @param population the present generation
 * @param phases the plan after each named phase of a method that has phases
 */
public record Trace(List<Generation> generations, List<Member> population, List<Phase> phases) {
    public static final Trace NONE = new Trace(List.of(), List.of(), List.of());

    public Trace {
        generations = List.copyOf(generations);
        population = List.copyOf(population);
        phases = List.copyOf(phases);
    }

    /** The least and the mean distance in one generation. */
    public record Generation(long number, double best, double mean) {}

    /** A member's place on the chart of the front; its balance is the goal's. */
    public record Member(double distance, double balance) {}

    /** The plan as a phase left it. */
    public record Phase(String name, JudgedPlan plan) {}
}
