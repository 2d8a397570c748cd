package evenroute.model;

import evenroute.model.internal.Require;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * One delivery.
 *
 * @param demand an amount for each of the problem's kinds of load; missing ones are 0
 * @param window when service may start
 * @param skills the vehicle must have them all
 * @param priority higher is left out last
 * @param details the input's other columns, in order, which exports pass on
 */
public record Stop(
        Place place,
        List<Double> demand,
        double service,
        Window window,
        Set<String> skills,
        int priority,
        Map<String, String> details) {
    public Stop {
        demand = List.copyOf(demand);
        skills = Collections.unmodifiableSet(new TreeSet<>(skills));
        details = details.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(details));
        demand.forEach(amount -> Require.amount(amount, "The demand of stop " + place.id()));
        Require.amount(service, "The service time of stop " + place.id());
    }

    /** A stop that takes no load and no time, and is always open. */
    public static Stop at(Place place) {
        return new Stop(place, List.of(), 0, Window.ALWAYS, Set.of(), 0, Map.of());
    }

    public String id() {
        return place.id();
    }

    public double demand(int kind) {
        return kind < demand.size() ? demand.get(kind) : 0;
    }

    public Stop withPlace(Place place) {
        return new Stop(place, demand, service, window, skills, priority, details);
    }

    public Stop withDemand(double... amounts) {
        return new Stop(place, DoubleStream.of(amounts).boxed().toList(), service, window, skills, priority, details);
    }

    public Stop withService(double service) {
        return new Stop(place, demand, service, window, skills, priority, details);
    }

    public Stop withWindow(Window window) {
        return new Stop(place, demand, service, window, skills, priority, details);
    }

    public Stop withSkills(Set<String> skills) {
        return new Stop(place, demand, service, window, skills, priority, details);
    }

    public Stop withPriority(int priority) {
        return new Stop(place, demand, service, window, skills, priority, details);
    }
}
