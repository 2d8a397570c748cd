package evenroute.evaluation.internal;

/** What people are shown distances in. Problems, plans and files keep them in km. */
public enum DistanceScale {
    KM("km", 1),
    MILES("mi", 1.609344);

    final String symbol;
    final double km;

    DistanceScale(String symbol, double km) {
        this.symbol = symbol;
        this.km = km;
    }
}
