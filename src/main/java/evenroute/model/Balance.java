package evenroute.model;

/** Which unfairness to reduce. */
public record Balance(Resource resource, Measure measure) {
    public static Balance gapOf(Resource resource) {
        return new Balance(resource, Measure.GAP);
    }
}
