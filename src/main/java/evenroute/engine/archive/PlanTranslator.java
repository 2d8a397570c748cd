package evenroute.engine.archive;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.route.FrozenRoute;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import evenroute.engine.route.Workloads;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Vehicle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns the engine's routes into the model's and back, and has plans judged. For one thread. */
public final class PlanTranslator {
    private final Instance instance;
    private final Judge judge;
    private final TourFactory factory;
    private IdentityHashMap<ArchivedPlan, JudgedPlan> judged = new IdentityHashMap<>();
    private final Map<Route, JudgedRoute> driven = new HashMap<>();

    /** Plans are judged for the problem as it was given, whose stops may be in another order. */
    public PlanTranslator(Instance instance, Problem given) {
        this.instance = instance;
        this.judge = new Judge(given);
        this.factory = new TourFactory(instance);
    }

    /** See {@link Judge#carriedOn}. */
    public JudgedPlan carriedOn() {
        return judge.judge(judge.carriedOn());
    }

    /** Judges only what is new since the last call. */
    public List<JudgedPlan> judge(List<ArchivedPlan> plans) {
        IdentityHashMap<ArchivedPlan, JudgedPlan> earlier = judged;
        judged = new IdentityHashMap<>();
        for (ArchivedPlan plan : plans) {
            JudgedPlan known = earlier.get(plan);
            judged.put(plan, known != null ? known : judge.judge(planOf(plan.routes()), driven));
        }
        driven.clear();
        List<JudgedPlan> result = plans.stream().map(judged::get).toList();
        for (JudgedPlan plan : result) {
            for (int i = 0; i < plan.routes().size(); i++) {
                driven.put(plan.plan().routes().get(i), plan.routes().get(i));
            }
        }
        return result;
    }

    /** Like vehicles take the hardest route if they are the most rested, and else go by each route's first-listed stop, so that they mostly keep theirs. */
    public Plan planOf(List<FrozenRoute> routes) {
        Map<FrozenRoute, Double> hardness = new HashMap<>();
        int[] taken = new int[instance.kinds.size()];
        return new Plan(routes.stream()
                .sorted(Comparator.<FrozenRoute>comparingInt(route -> route.kind.index)
                        .thenComparingDouble(route -> -hardness.computeIfAbsent(route, this::hardnessOf))
                        .thenComparingInt(route -> route.firstListed))
                .map(route -> routeOf(route, route.kind.vehicles.get(taken[route.kind.index]++)))
                .toList());
    }

    /** 0 where it makes no difference who drives it. */
    private double hardnessOf(FrozenRoute route) {
        List<Vehicle> vehicles = route.kind.vehicles;
        Resource resource = instance.handedOutBy;
        return vehicles.get(0).carried(resource)
                        == vehicles.get(vehicles.size() - 1).carried(resource)
                ? 0
                : Workloads.of(factory.tourOf(route), resource);
    }

    private Route routeOf(FrozenRoute route, Vehicle vehicle) {
        List<String> calls =
                route.kind.wholeRoute(route.calls).mapToObj(instance::idOf).toList();
        return route.stops.length == calls.size()
                ? new Route(vehicle.id(), calls)
                : Route.calling(vehicle.id(), calls, id -> !instance.isStop(nodeOf(id)));
    }

    /** For an id that the problem lacks, a node that is neither a stop nor a depot. */
    private int nodeOf(String id) {
        return instance.nodeOfPlace.getOrDefault(id, instance.legs.openEnd());
    }

    /** What can be kept of a plan that may have been made for other stops, vehicles, limits or pins. */
    public List<FrozenRoute> validRoutesOf(Plan plan) {
        Map<String, FrozenRoute> routes = new LinkedHashMap<>();
        Set<Integer> served = new HashSet<>();
        for (FrozenRoute locked : FrozenRoute.locked(instance)) {
            routes.put(locked.kind.vehicles.get(0).id(), locked);
            Arrays.stream(locked.stops).forEach(served::add);
        }
        Set<String> working = new HashSet<>();
        for (Route route : plan.routes()) {
            VehicleKind kind = instance.kindOfVehicle.get(route.vehicle());
            if (kind != null && working.add(route.vehicle())) {
                int[] calls = route.calls().stream()
                        .skip(kind.head != null ? kind.head.reloadsBefore.length : 0)
                        .mapToInt(this::nodeOf)
                        .toArray();
                int locked = Arrays.mismatch(calls, kind.locked) == kind.locked.length ? kind.locked.length : 0;
                IntStream free = Arrays.stream(calls)
                        .skip(locked)
                        .filter(node ->
                                instance.isStop(node) ? kind.suits[node] && served.add(node) : kind.mayReloadAt(node));
                Tour tour = factory.tourOf(new FrozenRoute(
                        kind, IntStream.concat(Arrays.stream(kind.locked), free).toArray()));
                while (!tour.isValid() && tour.unlocked() > 0) {
                    int stray = tour.loads.stray();
                    tour.remove(stray > kind.locked.length ? stray : tour.size, 1);
                }
                if (tour.size > 0) {
                    routes.put(route.vehicle(), tour.freeze());
                }
            }
        }
        return List.copyOf(routes.values());
    }
}
