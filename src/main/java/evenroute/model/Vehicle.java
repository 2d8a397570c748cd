package evenroute.model;

import evenroute.model.internal.Require;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle and its driver. A limit that does not apply is infinite.
 *
 * @param capacity an amount for each of the problem's kinds of load; missing ones have no limit
 * @param start the id of the depot that it leaves from
 * @param end the id of the depot that it returns to; absent if its route ends at the last stop
 */
public record Vehicle(
        String id,
        List<Double> capacity,
        String start,
        @Nullable String end,
        Window shift,
        double maxDuration,
        double maxDistance,
        Set<String> skills,
        Costs costs) {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    public Vehicle {
        capacity = List.copyOf(capacity);
        skills = Collections.unmodifiableSet(new TreeSet<>(skills));
        capacity.forEach(amount -> Require.limit(amount, "A vehicle's capacity"));
        Require.limit(maxDuration, "A vehicle's longest duration");
        Require.limit(maxDistance, "A vehicle's longest distance");
    }

    /** An unnamed vehicle with no limits, which returns to the depot that it leaves from. */
    public static Vehicle basedAt(String depot) {
        return new Vehicle("", List.of(), depot, depot, Window.ALWAYS, NO_LIMIT, NO_LIMIT, Set.of(), Costs.NONE);
    }

    public double capacity(int kind) {
        return kind < capacity.size() ? capacity.get(kind) : NO_LIMIT;
    }

    /** The longest that its route may take, by its shift and its limit on duration. */
    public double availableTime() {
        return Math.min(maxDuration, shift.to() - shift.from());
    }

    public Vehicle withId(String id) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs);
    }

    public Vehicle withCapacity(double... amounts) {
        List<Double> capacity = DoubleStream.of(amounts).boxed().toList();
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs);
    }

    public Vehicle withEnd(@Nullable String end) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs);
    }

    public Vehicle withShift(Window shift) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs);
    }

    public Vehicle withMaxDuration(double maxDuration) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs);
    }

    public Vehicle withMaxDistance(double maxDistance) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs);
    }

    public Vehicle withSkills(Set<String> skills) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs);
    }

    public Vehicle withCosts(Costs costs) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs);
    }
}
