package evenroute.published;

/** A figure of an ordered pair of nodes. */
interface PairFigure {
    double of(int one, int other);
}
