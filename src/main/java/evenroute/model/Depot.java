package evenroute.model;

/** Vehicles leave no earlier than a depot opens, and are back by the time it closes. */
public record Depot(Place place, Window hours) {
    public String id() {
        return place.id();
    }
}
