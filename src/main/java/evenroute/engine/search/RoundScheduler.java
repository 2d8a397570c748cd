package evenroute.engine.search;

import evenroute.solver.Budget;
import evenroute.solver.RunClock;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a run into rounds, between which the threads exchange their plans. A run with a limit on iterations is paced
 * by their count alone, so that it repeats exactly; any other, by the clock, so that no thread waits for another.
 */
final class RoundScheduler {
    private static final double SECONDS_A_ROUND = 0.05;
    private static final long ITERATIONS_A_ROUND = 4000;

    private final Budget budget;
    private final RunClock clock;
    private final int threads;
    private final double searchStarted;
    private boolean counts;
    private long rounds;

    RoundScheduler(Budget budget, RunClock clock, int threads) {
        this.budget = budget;
        this.clock = clock;
        this.threads = threads;
        this.searchStarted = clock.seconds();
        this.counts = budget.limitsIterations();
    }

    /** The next round, for each thread. */
    List<Round> nextRounds(long iterationsDone) {
        rounds++;
        double timeUsed = clock.seconds() / budget.seconds();
        if (timeUsed > 0.25 && (double) iterationsDone / budget.iterations() < timeUsed / 10) {
            // The time limit will end this run long before the iterations do.
            counts = false;
        }
        double end = counts ? Double.POSITIVE_INFINITY : clock.seconds() + SECONDS_A_ROUND;
        return IntStream.range(0, threads)
                .mapToObj(thread -> new Round(shareOf(thread), end))
                .toList();
    }

    private long shareOf(int thread) {
        return budget.iterations() / threads + (thread < budget.iterations() % threads ? 1 : 0);
    }

    /** What one thread does before it meets the others again. Iterations are that thread's, since the run began. */
    final class Round {
        private final long share;
        private final long lastIteration;
        private final double end;

        private Round(long share, double end) {
            this.share = share;
            this.lastIteration = counts ? Math.min(share, rounds * ITERATIONS_A_ROUND) : share;
            this.end = end;
        }

        long lastIteration() {
            return lastIteration;
        }

        boolean isOver(long iterations) {
            return iterations >= lastIteration || clock.isInterrupted() || clock.seconds() >= end;
        }

        double progress(long iterations) {
            if (counts) {
                return (double) iterations / share;
            }
            double seconds = clock.seconds() - searchStarted;
            // With no limit, the run goes through the stages of a one-minute run again and again.
            return budget.limitsTime() ? seconds / (budget.seconds() - searchStarted) : seconds / 60 % 1;
        }
    }
}
