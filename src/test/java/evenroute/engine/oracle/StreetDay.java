package evenroute.engine.oracle;

import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded tiny day along one street, where every time is a whole minute, with its rules written out afresh from
 * their definitions. A route is the ids of its calls, with the depot's for a reload.
 */
final class StreetDay {
    private static final String DEPOT = "0";
    private static final int END_OF_DAY = 60;

    final Problem problem;
    private final SplittableRandom random;
    private final Map<String, Stop> stops = new LinkedHashMap<>();

    StreetDay(int seed, int count) {
        random = new SplittableRandom(seed);
        IntStream.range(0, count).forEach(i -> stops.put("s" + i, drawStop("s" + i)));
        List<VehicleType> fleet = List.of(
                new VehicleType(drawVehicle().withId("a"), 1),
                new VehicleType(drawVehicle().withId("b"), 1));
        problem = SmallProblems.problem(fleet, List.copyOf(stops.values()))
                .withMargin(sometimes() ? 2 : 0)
                .withShipments(sometimes() ? List.of(new Shipment("s0", "s1", List.of(2.0))) : List.of());
    }

    private Stop drawStop(String id) {
        Stop stop = SmallProblems.stop(id, random.nextInt(-4, 5) * 2 + 1, 0)
                .withDemand(random.nextInt(4))
                .withService(random.nextInt(5))
                .withSetup(sometimes() ? 2 : 0)
                .withPickup(sometimes() ? random.nextInt(4) : 0)
                .withWindows(
                        random.nextBoolean()
                                ? List.of()
                                : sometimes() ? List.of(window(0, 15), window(28, 45)) : List.of(window(0, 45)));
        stop = sometimes() ? stop.withReady(random.nextInt(20)) : stop;
        return sometimes() ? stop.withFee(random.nextInt(5, 40)) : stop;
    }

    private Vehicle drawVehicle() {
        List<Break> breaks = new ArrayList<>();
        while (breaks.size() < 3 && random.nextInt(10) < 6) {
            int minutes = random.nextInt(2, 6);
            breaks.add(
                    switch (random.nextInt(3)) {
                        case 0 -> new Break.Within(minutes, window(8, 35));
                        case 1 -> new Break.AfterWork(minutes, random.nextInt(7, 25));
                        default -> new Break.AfterDriving(minutes, random.nextInt(5, 18));
                    });
        }
        return SmallProblems.VAN
                .withCapacity(random.nextInt(3, 8))
                .withShift(new Window(random.nextInt(6), END_OF_DAY))
                .withEnd(sometimes() ? null : DEPOT)
                .withBreaks(breaks)
                .withReload(
                        random.nextBoolean() ? new Reload(random.nextInt(4), List.of(), random.nextInt(1, 3)) : null)
                .withMaxDuration(sometimes() ? random.nextInt(25, 50) : Vehicle.NO_LIMIT)
                .withMaxStops(random.nextInt(2, 7))
                .withCosts(new Costs(random.nextInt(2), 60, random.nextInt(10))
                        .withPaidMinutes(random.nextInt(15))
                        .withOvertimeAfter(30)
                        .withPerOvertimeHour(120));
    }

    private Window window(int earliest, int latest) {
        int opens = random.nextInt(earliest, latest);
        return new Window(opens, opens + random.nextInt(12));
    }

    private boolean sometimes() {
        return random.nextInt(10) < 3;
    }

    /** Every order of every set of stops, with and without a reload between any two. */
    List<List<String>> allRoutes() {
        List<List<String>> routes = new ArrayList<>();
        stops.keySet().forEach(id -> routes.add(List.of(id)));
        for (int i = 0; i < routes.size(); i++) {
            List<String> start = routes.get(i);
            for (String id : stops.keySet()) {
                if (!start.contains(id)) {
                    routes.add(Stream.concat(start.stream(), Stream.of(id)).toList());
                    routes.add(
                            Stream.concat(start.stream(), Stream.of(DEPOT, id)).toList());
                }
            }
        }
        return routes;
    }

    /** Empty if the vehicle cannot drive the route. */
    Optional<MinuteByMinute.Hours> hoursOf(Vehicle vehicle, List<String> route) {
        int reloads = Collections.frequency(route, DEPOT);
        if (reloads > vehicle.reload().map(Reload::max).orElse(0)
                || route.size() - reloads > vehicle.maxStops()
                || !carries(vehicle, route)) {
            return Optional.empty();
        }
        List<MinuteByMinute.Call> calls = new ArrayList<>();
        for (int i = 0; i < route.size(); i++) {
            Stop stop = stops.get(route.get(i));
            int drive = legTo(vehicle, route, i);
            boolean isThere = drive == 0 && i > 0 && stops.containsKey(route.get(i - 1));
            calls.add(
                    stop == null
                            ? new MinuteByMinute.Call(
                                    drive,
                                    (int) vehicle.reload().orElseThrow().minutes(),
                                    readyFrom(route, i + 1),
                                    List.of(Window.ALWAYS))
                            : new MinuteByMinute.Call(
                                    drive, (int) (stop.service() + (isThere ? 0 : stop.setup())), 0, windowsOf(stop)));
        }
        calls.add(new MinuteByMinute.Call(legTo(vehicle, route, route.size()), 0, 0, List.of(Window.ALWAYS)));
        return MinuteByMinute.shortest(
                        calls,
                        vehicle.breaks(),
                        (int) Math.max(vehicle.shift().from(), readyFrom(route, 0)),
                        END_OF_DAY)
                .filter(hours -> hours.duration() <= vehicle.maxDuration());
    }

    private List<Window> windowsOf(Stop stop) {
        return stop.windows().stream()
                .map(window -> new Window(window.from(), Math.max(window.from(), window.to() - problem.margin())))
                .toList();
    }

    private int legTo(Vehicle vehicle, List<String> route, int call) {
        return (call == route.size() && vehicle.end() == null)
                ? 0
                : Math.abs(houseAt(route, call) - houseAt(route, call - 1));
    }

    private int houseAt(List<String> route, int call) {
        Stop stop = (call < 0 || call == route.size()) ? null : stops.get(route.get(call));
        return stop == null ? 0 : (int) stop.place().position().x();
    }

    private Stream<Stop> tripFrom(List<String> route, int call) {
        return route.stream().skip(call).takeWhile(stops::containsKey).map(stops::get);
    }

    private double readyFrom(List<String> route, int call) {
        return tripFrom(route, call).mapToDouble(Stop::ready).reduce(0, Math::max);
    }

    private boolean carries(Vehicle vehicle, List<String> route) {
        double load = 0;
        double riding = 0;
        for (int i = -1; i < route.size(); i++) {
            Stop stop = i < 0 ? null : stops.get(route.get(i));
            load = stop == null
                    ? tripFrom(route, i + 1).mapToDouble(each -> each.demand(0)).sum()
                    : load - stop.demand(0) + stop.pickup(0);
            for (Shipment shipment : stop == null ? List.<Shipment>of() : problem.shipments()) {
                riding += shipment.load(0)
                        * (stop.id().equals(shipment.pickup()) ? 1 : stop.id().equals(shipment.delivery()) ? -1 : 0);
            }
            if (riding < 0 || load + riding > vehicle.capacity(0)) {
                return false;
            }
        }
        return riding == 0;
    }

    /** The fewest stops without a fee that a plan leaves out, and then its least cost. */
    record Outcome(long missed, double cost) {}

    Outcome bestOutcome() {
        List<Outcome> outcomes = new ArrayList<>();
        Map<Set<String>, Double> second = cheapestByStops(problem.vehicles().get(1));
        cheapestByStops(problem.vehicles().get(0))
                .forEach((ours, cost) -> second.forEach((theirs, theirCost) -> {
                    List<Stop> left = stops.values().stream()
                            .filter(stop -> !ours.contains(stop.id()) && !theirs.contains(stop.id()))
                            .toList();
                    if (Collections.disjoint(ours, theirs)) {
                        outcomes.add(new Outcome(
                                left.stream()
                                        .filter(stop -> stop.fee().isEmpty())
                                        .count(),
                                cost
                                        + theirCost
                                        + left.stream()
                                                .mapToDouble(stop -> stop.fee().orElse(0))
                                                .sum()));
                    }
                }));
        return Collections.min(
                outcomes, Comparator.comparingLong(Outcome::missed).thenComparingDouble(Outcome::cost));
    }

    private Map<Set<String>, Double> cheapestByStops(Vehicle vehicle) {
        Map<Set<String>, Double> cheapest = new HashMap<>(Map.of(Set.of(), 0.0));
        Costs costs = vehicle.costs();
        for (List<String> route : allRoutes()) {
            hoursOf(vehicle, route).ifPresent(hours -> {
                double paid = Math.max(hours.duration(), costs.paidMinutes());
                int distance = IntStream.rangeClosed(0, route.size())
                        .map(call -> legTo(vehicle, route, call))
                        .sum();
                // A minute costs 1, and 2 in overtime.
                double cost = costs.perVehicle()
                        + costs.perDistance() * distance
                        + paid
                        + Math.max(0, paid - costs.overtimeAfter());
                cheapest.merge(route.stream().filter(stops::containsKey).collect(Collectors.toSet()), cost, Math::min);
            });
        }
        return cheapest;
    }
}
