package evenroute.benchmark;

import evenroute.evaluation.internal.Figures;
import java.util.List;

/**
 * One run of one solver.
 *
 * @param task the problem and the goal, in words
 */
record Trial(String task, String solver, double seconds, int threads, int seed) {
    static final List<String> HEADER = List.of("task", "solver", "seconds", "threads", "seed");

    List<String> cells() {
        return List.of(task, solver, Figures.number(seconds, 3), Integer.toString(threads), Integer.toString(seed));
    }
}
