package evenroute.app.firm;

import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.workspace.firm.Customer;
import evenroute.workspace.firm.CustomerIndex;
import evenroute.workspace.firm.Customers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Carries a correction between the open day and the firm's customers, in either direction. */
public final class CustomerChanges {
    private CustomerChanges() {}

    /** Each stop that was moved, as it was, with where it is now. One with a new name or address is another customer. */
    public static Map<Stop, Optional<Position>> movesBetween(Problem before, Problem after) {
        Map<String, Place> now = after.stops().stream().collect(Collectors.toMap(Stop::id, Stop::place));
        Map<Stop, Optional<Position>> moves = new LinkedHashMap<>();
        for (Stop stop : before.stops()) {
            Place place = now.getOrDefault(stop.id(), stop.place());
            if (!place.equals(stop.place()) && place.equals(stop.place().withPosition(place.position()))) {
                moves.put(stop, Optional.ofNullable(place.position()));
            }
        }
        return moves;
    }

    /** The day with what has changed about a customer, in each of their orders. */
    public static Problem following(Problem day, Customer before, Customer after) {
        CustomerIndex theirs = new Customers(List.of(before)).index();
        return day.withStops(day.stops().stream()
                .map(stop -> theirs.find(Customer.of(stop, day.isGeographic())).isPresent()
                        ? changed(stop, before, after)
                        : stop)
                .toList());
    }

    private static Stop changed(Stop stop, Customer before, Customer after) {
        Stop result = stop;
        if (!after.position().equals(before.position()) && after.position().isPresent()) {
            result = result.withPlace(stop.place().withPosition(after.position().get()));
        }
        if (!after.hours().equals(before.hours())) {
            result = result.withWindows(after.hours());
        }
        Map<String, String> details = new LinkedHashMap<>(stop.details());
        details.compute(Customer.NOTES, (title, old) -> after.notes().isEmpty() ? null : after.notes());
        return result.withDetails(details);
    }
}
