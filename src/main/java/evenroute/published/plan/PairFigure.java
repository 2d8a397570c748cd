package evenroute.published.plan;

/** A figure of an ordered pair of nodes. */
public interface PairFigure {
    double of(int one, int other);
}
