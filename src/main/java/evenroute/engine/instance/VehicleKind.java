package evenroute.engine.instance;

import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.timetable.BreakRules;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.internal.Commitments;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Vehicles that the search need not tell apart: see {@link LikeVehicles}. */
public final class VehicleKind {
    public final int index;
    public final List<Vehicle> vehicles;
    public final TravelMatrix legs;
    public final CostRates rates;
    public final int start;
    public final int end;
    public final double earliestStart;
    public final double latestFinish;
    public final double maxDuration;
    public final double maxDistance;
    public final int maxStops;
    public final double availableTime;

    /** False if it is hired, which fairness leaves out. */
    public final boolean isOwn;

    /** [vehicle]: how far its driver is ahead of a fair share from earlier days. Empty if they are hired. */
    private final Map<Resource, double[]> carried = new EnumMap<>(Resource.class);

    public final BreakRules breaks;

    /** As nodes; none if it makes one trip. */
    public final int[] reloadDepots;

    public final int maxReloads;
    public final double reloadMinutes;

    /** [kind of load] */
    public final double[] capacity;

    /** [stop]: whether the pins allow it, and the vehicle has the skills, the goods and, when empty, the capacity. */
    public final boolean[] suits;

    /** The calls that its tour must begin with. Such a tour always exists, and they never move. */
    public final int[] locked;

    /** Present on a day {@link UnderWay}. */
    public final @Nullable RouteHead head;

    /** The nodes are by the id of each place; the end of an open route comes after them. */
    VehicleKind(
            int index,
            List<Vehicle> vehicles,
            Problem problem,
            Goal goal,
            Map<String, Integer> nodes,
            TravelMatrix usualLegs,
            Commitments commitments,
            @Nullable RouteHead head) {
        Vehicle vehicle = vehicles.get(0);
        ToIntFunction<String> nodeOf = id -> Objects.requireNonNull(nodes.get(id));
        String endDepot = vehicle.end();
        this.index = index;
        this.vehicles = List.copyOf(vehicles);
        legs = usualLegs.slowedBy(vehicle.slowdown());
        start = nodeOf.applyAsInt(vehicle.start());
        end = endDepot == null ? nodes.size() : nodeOf.applyAsInt(endDepot);
        rates = new CostRates(
                goal.minimised(),
                vehicle.costs(),
                () -> usualPace(problem.stops().size()));
        this.head = head;
        earliestStart = head != null ? head.free : vehicle.shift().from();
        latestFinish = vehicle.shift().to();
        maxDuration = vehicle.maxDuration();
        maxDistance = vehicle.maxDistance();
        maxStops = vehicle.maxStops();
        availableTime = vehicle.availableTime();
        isOwn = vehicle.isOwn();
        if (isOwn) {
            vehicle.carried()
                    .keySet()
                    .forEach(resource -> carried.put(
                            resource,
                            vehicles.stream()
                                    .mapToDouble(each -> each.carried(resource))
                                    .toArray()));
        }
        breaks = new BreakRules(vehicle.breaks());
        reloadDepots = vehicle.reloadDepots().stream().mapToInt(nodeOf).toArray();
        maxReloads = Math.max(
                0, vehicle.reload().map(Reload::max).orElse(0) - (head != null ? head.reloadsBefore.length : 0));
        reloadMinutes = vehicle.reload().map(Reload::minutes).orElse(0.0);
        capacity = IntStream.range(0, problem.units().loads().size())
                .mapToDouble(vehicle::capacity)
                .toArray();
        suits = new boolean[problem.stops().size()];
        for (int node = 0; node < suits.length; node++) {
            Stop stop = problem.stops().get(node);
            boolean isLoaded = !commitments.goods().isAtDepot(stop);
            suits[node] = vehicle.skills().containsAll(stop.skills())
                    && (isLoaded || hasRoomFor(stop))
                    && (isLoaded
                            || stop.depot().isEmpty()
                            || stop.depot().equals(vehicle.start())
                            || vehicle.reloadDepots().contains(stop.depot()))
                    && commitments.allow(stop.id(), vehicle.id());
        }
        locked = commitments.fixedOn(vehicle.id()).stream()
                .skip(head != null ? head.reloadsBefore.length : 0)
                .mapToInt(nodeOf)
                .toArray();
    }

    /** Time for a unit of distance, on the ways from its depot. */
    private double usualPace(int stops) {
        double time = 0;
        double distance = 0;
        for (int stop = 0; stop < stops; stop++) {
            if (Double.isFinite(legs.distance(start, stop))) {
                time += legs.time(start, stop);
                distance += legs.distance(start, stop);
            }
        }
        return distance > 0 ? time / distance : 1;
    }

    private boolean hasRoomFor(Stop stop) {
        return IntStream.range(0, capacity.length)
                .noneMatch(load -> Precision.exceeds(Math.max(stop.demand(load), stop.pickup(load)), capacity[load]));
    }

    /** Whether it suits the stops among the nodes from one index up to another. */
    public boolean suitsAll(int[] nodes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (nodes[i] < suits.length && !suits[nodes[i]]) {
                return false;
            }
        }
        return true;
    }

    public boolean mayReloadAt(int node) {
        for (int depot : reloadDepots) {
            if (depot == node) {
                return true;
            }
        }
        return false;
    }

    public int count() {
        return vehicles.size();
    }

    /** Of the vehicle whose turn it is, or else the last. */
    public double carried(Resource resource, int turn) {
        double[] amounts = carried.get(resource);
        return amounts == null ? 0 : amounts[Math.min(turn, amounts.length - 1)];
    }

    /** If so, fairness in this resource takes its vehicles into account even when they have no route. */
    public boolean carries(Resource resource) {
        return carried.containsKey(resource);
    }

    /** The calls of the model's route for a tour with these. */
    public IntStream wholeRoute(int[] calls) {
        return head == null
                ? Arrays.stream(calls)
                : IntStream.concat(Arrays.stream(head.reloadsBefore), Arrays.stream(calls));
    }
}
