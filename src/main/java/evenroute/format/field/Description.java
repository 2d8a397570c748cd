package evenroute.format.field;

import evenroute.model.Costs;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Collects what is said of one {@link Field}. */
final class Description {
    private static final Stop BLANK_STOP = Stop.at(Place.withoutPosition("blank"));
    private static final Vehicle BLANK_VEHICLE = Vehicle.basedAt("blank");

    final String label;
    final Set<ListKind> lists = EnumSet.noneOf(ListKind.class);
    final Map<ListKind, String> help = new EnumMap<>(ListKind.class);
    Optional<Property<Stop, ?>> ofStop = Optional.empty();
    Optional<Property<Vehicle, ?>> ofVehicle = Optional.empty();
    boolean repeats;
    boolean holdsNumbers;

    private ListKind lastNamed = ListKind.STOPS;

    private Description(String label) {
        this.label = label;
    }

    static Description column(String label) {
        return new Description(label);
    }

    Description inStops() {
        return in(ListKind.STOPS);
    }

    Description inPlaces() {
        return in(ListKind.DEPOTS).in(ListKind.STOPS);
    }

    Description inVehicles() {
        return in(ListKind.VEHICLES);
    }

    private Description in(ListKind kind) {
        lastNamed = kind;
        lists.add(kind);
        return this;
    }

    /** For the list that was named last. A column that has help is in that list's template. */
    Description help(String text) {
        help.put(lastNamed, text);
        return this;
    }

    Description repeated() {
        repeats = true;
        return this;
    }

    Description numeric() {
        holdsNumbers = true;
        return this;
    }

    <V> Description ofStop(String key, ValueType<V> type, Function<Stop, V> getter, BiFunction<Stop, V, Stop> setter) {
        return ofStop(Property.of(key, type, BLANK_STOP, getter, setter));
    }

    Description ofStop(Property<Stop, ?> property) {
        ofStop = Optional.of(property);
        holdsNumbers = property.type().isNumber();
        return this;
    }

    <V> Description ofVehicle(
            String key, ValueType<V> type, Function<Vehicle, V> getter, BiFunction<Vehicle, V, Vehicle> setter) {
        return ofVehicle(Property.of(key, type, BLANK_VEHICLE, getter, setter));
    }

    Description ofVehicle(Property<Vehicle, ?> property) {
        ofVehicle = Optional.of(property);
        holdsNumbers = property.type().isNumber();
        return this;
    }

    <V> Description ofCosts(
            String key, ValueType<V> type, Function<Costs, V> getter, BiFunction<Costs, V, Costs> setter) {
        return ofCosts(Property.of(key, type, Costs.NONE, getter, setter));
    }

    Description ofCosts(Property<Costs, ?> property) {
        return ofVehicle(property.within(Vehicle::costs, Vehicle::withCosts));
    }
}
