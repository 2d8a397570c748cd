package evenroute.model;

import evenroute.model.internal.Internal;
import evenroute.model.internal.Require;
import evenroute.model.internal.Term;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the dispatcher has settled, and every plan must keep. Immutable. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
public final class Pins {
    public static final Pins NONE = new Pins(Map.of(), Map.of());

    /**
     * A route begins with these stops, in this order.
     *
     * @param whole whether it also ends with them, and takes no other stop
     */
    public record Lock(List<String> stops, boolean whole, Terms terms) {
        private static final Term<List<Route.DepotCall>> RELOADS = Term.remark("reloads", List.of());

        public Lock {
            stops = List.copyOf(stops);
        }

        /** With no reload among its stops. */
        public Lock(List<String> stops, boolean whole) {
            this(stops, whole, Terms.NONE);
        }

        /** Locks the route's stops, and the reloads between them. */
        public static Lock of(Route route, boolean whole) {
            return new Lock(
                    route.stops(),
                    whole,
                    Terms.NONE.with(RELOADS, route.keeping(stop -> true).reloads()));
        }

        /** What is locked, as the vehicle's route. */
        public Route on(String vehicle) {
            return new Route(vehicle, stops).withReloads(terms.get(RELOADS));
        }
    }

    private final Map<String, String> vehicleByStop;
    private final Map<String, Lock> locks;
    /** By stop: the vehicle of its lock, or else of its pin. */
    private final Map<String, String> ties = new HashMap<>();

    /**
     * Takes copies.
     *
     * @param vehicleByStop each of these stops may be served only by its vehicle, and is left out last of all
     * @param locks by vehicle; a lock overrides a pin on one of its stops
     */
    public Pins(Map<String, String> vehicleByStop, Map<String, Lock> locks) {
        this.vehicleByStop = Collections.unmodifiableMap(new TreeMap<>(vehicleByStop));
        this.locks = Collections.unmodifiableMap(new TreeMap<>(locks));
        locks.forEach((vehicle, lock) -> lock.stops()
                .forEach(stop -> Require.that(
                        ties.put(stop, vehicle) == null, "Stop %s is locked twice. Lock it on one route.", stop)));
        vehicleByStop.forEach(ties::putIfAbsent);
    }

    public Map<String, String> vehicleByStop() {
        return vehicleByStop;
    }

    public Map<String, Lock> locks() {
        return locks;
    }

    public boolean isEmpty() {
        return vehicleByStop.isEmpty() && locks.isEmpty();
    }

    /** The vehicle that a pin or a lock ties the stop to. */
    public Optional<String> vehicleOf(String stop) {
        return Optional.ofNullable(ties.get(stop));
    }

    public Optional<Lock> lockOf(String vehicle) {
        return Optional.ofNullable(locks.get(vehicle));
    }

    /**
     * Whether a pin or a lock names the vehicle, which sets it apart from others like it.
     *
     * @hidden
     */
    @Internal
    public boolean concern(String vehicle) {
        return locks.containsKey(vehicle) || vehicleByStop.containsValue(vehicle);
    }

    /** False if the stop is tied to another vehicle, or this one's whole route is locked without it. */
    public boolean allow(String stop, String vehicle) {
        Lock lock = locks.get(vehicle);
        return ties.getOrDefault(stop, vehicle).equals(vehicle)
                && (lock == null || !lock.whole() || lock.stops().contains(stop));
    }

    public Pins withPin(String stop, String vehicle) {
        Map<String, String> changed = new HashMap<>(vehicleByStop);
        changed.put(stop, vehicle);
        return new Pins(changed, locks);
    }

    public Pins withoutPin(String stop) {
        Map<String, String> changed = new HashMap<>(vehicleByStop);
        changed.remove(stop);
        return new Pins(changed, locks);
    }

    /** Other locks give up the stops that this one takes. */
    public Pins withLock(String vehicle, Lock lock) {
        Map<String, Lock> changed = locksOf(stop -> !lock.stops().contains(stop), other -> true);
        changed.put(vehicle, lock);
        return new Pins(vehicleByStop, changed);
    }

    public Pins withoutLock(String vehicle) {
        return new Pins(vehicleByStop, locksOf(stop -> true, other -> !other.equals(vehicle)));
    }

    /** A cancelled stop, or a vehicle that has left the fleet, takes its pins and its part of the locks with it. So does a depot. */
    Pins within(Set<String> stops, Set<String> vehicles, Set<String> depots) {
        Map<String, String> pins = new HashMap<>(vehicleByStop);
        pins.entrySet().removeIf(pin -> !stops.contains(pin.getKey()) || !vehicles.contains(pin.getValue()));
        Map<String, Lock> kept = locksOf(stops::contains, vehicles::contains);
        kept.replaceAll((vehicle, lock) -> Lock.of(lock.on(vehicle).reloadingOnlyAt(depots), lock.whole()));
        return new Pins(pins, kept);
    }

    private Map<String, Lock> locksOf(Predicate<String> keptStop, Predicate<String> keptVehicle) {
        Map<String, Lock> kept = new HashMap<>();
        locks.forEach((vehicle, lock) -> {
            Route left = lock.on(vehicle).keeping(keptStop);
            if (keptVehicle.test(vehicle) && !left.stops().isEmpty()) {
                kept.put(vehicle, Lock.of(left, lock.whole()));
            }
        });
        return kept;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pins pins && vehicleByStop.equals(pins.vehicleByStop) && locks.equals(pins.locks);
    }

    @Override
    public int hashCode() {
        return 31 * vehicleByStop.hashCode() + locks.hashCode();
    }

    @Override
    public String toString() {
        return "Pins[" + vehicleByStop + ", " + locks + "]";
    }
}
