package evenroute.evaluation.internal;

import evenroute.model.Problem;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the answer to the last question, so that slow work is done once. Safe to share between threads. */
public final class Memo<T> {
    private @Nullable Problem problem;
    private @Nullable Figures figures;
    private @Nullable T answer;

    /** The problem must be the very same: comparing two would take as long as much of the work. */
    @SuppressWarnings("ReferenceEquality")
    public synchronized T get(Problem problem, Figures figures, Supplier<T> work) {
        if (answer == null || problem != this.problem || !figures.equals(this.figures)) {
            answer = work.get();
            this.problem = problem;
            this.figures = figures;
        }
        return answer;
    }
}
