package evenroute.evaluation;

import evenroute.model.Place;
import evenroute.model.Stop;
import java.util.List;
import java.util.Optional;

/**
 * One thing that a driver does. Before it the vehicle drives until its arrival, and waits until its start. Only the
 * judge makes these, and later versions may add methods. Amounts are lists with an entry for each kind of load.
 */
public interface Activity {
    /** The kinds of activity. A route that ends at its last stop has no {@code END}. */
    enum Type {
        START,
        STOP,
        BREAK,
        RELOAD,
        END,

        /** Goods are taken off a vehicle that is out of action, at the place where it stands. */
        FETCH,

        /** A call at a stop that could not be served. */
        FAILED
    }

    Type type();

    /** The stop's or the depot's. A break has none. */
    Optional<Place> place();

    /** Present for a {@code STOP}. */
    Optional<Stop> stop();

    /** The minutes of driving since the activity before. A break may split a leg. */
    double driving();

    double arrival();

    /** At a stop, when its setup begins, or else its service. */
    double start();

    double end();

    /** What comes off here: a delivery, or at a depot what has been collected. */
    List<Double> unloaded();

    /** What goes on here: a collection, or at a depot the goods of the next trip. */
    List<Double> loaded();

    /** What the vehicle carries afterwards. */
    List<Double> onBoard();

    /** The distance from the place before; 0 for a break. */
    double leg();

    /** The distance so far, up to this place or the last one before it. */
    double distance();

    default double waiting() {
        return start() - arrival();
    }

    /** Whether the day's progress has it as done. */
    default boolean isDone() {
        return false;
    }

    /** For a {@code FETCH}: the ids of the stops whose goods go on board. */
    default List<String> fetched() {
        return List.of();
    }
}
