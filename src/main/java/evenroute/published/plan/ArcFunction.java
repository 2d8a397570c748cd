package evenroute.published.plan;

/** A figure of an ordered pair of nodes. */
public interface ArcFunction {
    double of(int one, int other);
}
