package evenroute.model;

import java.util.List;

/** One vehicle's stops in order, by id, so that a plan outlives edits to its problem and can be judged again. */
public record Route(String vehicle, List<String> stops) {
    public Route {
        stops = List.copyOf(stops);
    }
}
