package evenroute.workspace.firm;

import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.internal.SizeLimit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** The firm's customers, with those seen most lately last. */
public record Customers(List<Customer> all) {
    public static final Customers NONE = new Customers(List.of());

    public Customers {
        all = List.copyOf(all);
    }

    /** Slow to make, so keep it for a day's stops. */
    public CustomerIndex index() {
        return new CustomerIndex(all);
    }

    /** The day with each stop as its customer's corrections have it. */
    public Problem correct(Problem day) {
        CustomerIndex index = index();
        List<Stop> stops = day.stops().stream()
                .map(stop -> index.find(Customer.of(stop, day.isGeographic()))
                        .map(known -> known.correct(stop, day.units().hasClockTimes()))
                        .orElse(stop))
                .toList();
        return stops.equals(day.stops()) ? day : day.withStops(stops);
    }

    /** With all of the day's customers that have a name or a number. */
    public Customers learning(Problem day) {
        return changing(
                day.stops().stream()
                        .map(stop -> Customer.of(stop, day.isGeographic()))
                        .filter(order ->
                                !order.name().isEmpty() || !order.number().isEmpty())
                        .toList(),
                Customer::seenAs);
    }

    /** With the stops' customers put at these positions, or with none back where their orders have them. */
    public Customers moving(Map<Stop, Optional<Position>> moves, boolean geographic) {
        Map<Customer, Optional<Position>> byOrder = new LinkedHashMap<>();
        moves.forEach((stop, position) -> byOrder.put(Customer.of(stop, geographic), position));
        byOrder.keySet().removeIf(order -> order.label().isEmpty());
        return changing(byOrder.keySet(), (known, order) -> {
            // Where the orders have had a new position since the last correction, that is the one to replace.
            boolean isNew = order.position().filter(at -> !known.isAt(at)).isPresent()
                    && known.listed().position().isPresent();
            Customer current = isNew ? known.movedTo(Optional.empty()).seenAs(order) : known;
            return current.movedTo(byOrder.getOrDefault(order, Optional.empty()));
        });
    }

    /** Changes the customer as it is known now, or adds it. */
    public Customers changing(Customer customer, UnaryOperator<Customer> change) {
        return changing(List.of(customer), (known, same) -> change.apply(known));
    }

    public Customers without(Customer customer) {
        Optional<Customer> known = index().find(customer);
        return new Customers(
                all.stream().filter(other -> !known.equals(Optional.of(other))).toList());
    }

    private Customers changing(Collection<Customer> orders, BinaryOperator<Customer> change) {
        CustomerIndex index = index();
        Set<Customer> kept = new LinkedHashSet<>(all);
        for (Customer order : orders) {
            Customer known = index.find(order).orElse(order);
            Customer changed = change.apply(known, order);
            index.remove(known);
            kept.remove(known);
            index.add(changed);
            kept.add(changed);
        }
        // Past the limit, those go that were seen longest ago and that a list can bring back.
        kept.stream()
                .filter(customer -> !customer.isCorrected())
                .limit(Math.max(0, kept.size() - SizeLimit.CUSTOMERS.most()))
                .toList()
                .forEach(kept::remove);
        return new Customers(List.copyOf(kept));
    }
}
