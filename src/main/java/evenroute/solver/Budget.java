package evenroute.solver;

/**
 * When a run ends: at whichever limit comes first. With neither, a method runs until its own parameters, such as
 * its generations, or the user end it.
 *
 * @param seconds infinite for no limit
 * @param iterations {@link #NO_ITERATION_LIMIT} for no limit; a genetic algorithm counts generations
 */
public record Budget(double seconds, long iterations) {
    public static final long NO_ITERATION_LIMIT = Long.MAX_VALUE;
    public static final Budget UNLIMITED = new Budget(Double.POSITIVE_INFINITY, NO_ITERATION_LIMIT);

    public Budget {
        if (!(seconds > 0) || iterations <= 0) {
            throw new IllegalArgumentException("A time limit and a number of iterations must be more than 0.");
        }
    }

    public static Budget ofSeconds(double seconds) {
        return new Budget(seconds, NO_ITERATION_LIMIT);
    }

    public static Budget ofIterations(long iterations) {
        return new Budget(Double.POSITIVE_INFINITY, iterations);
    }

    public boolean limitsTime() {
        return Double.isFinite(seconds);
    }

    public boolean limitsIterations() {
        return iterations != NO_ITERATION_LIMIT;
    }
}
