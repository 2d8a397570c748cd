package evenroute.solver;

/** A box on the chart of distance against the goal's balance, where the user wants more plans. */
public record Focus(double leastDistance, double mostDistance, double leastBalance, double mostBalance) {
    public Focus {
        if (!(leastDistance <= mostDistance && leastBalance <= mostBalance)) {
            throw new IllegalArgumentException("Each side of a box must run from its least to its most.");
        }
    }
}
