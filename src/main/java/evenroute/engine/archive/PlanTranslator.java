package evenroute.engine.archive;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.route.FrozenRoute;
import evenroute.engine.route.Tour;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import java.util.ArrayList;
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

/** Turns the engine's trips into the model's routes and back, and has plans judged. For one thread. */
public final class PlanTranslator {
    private final Instance instance;
    private final Judge judge;
    private IdentityHashMap<ArchivedPlan, JudgedPlan> judged = new IdentityHashMap<>();
    private final Map<Route, JudgedRoute> driven = new HashMap<>();

    /** Plans are judged for the problem as it was given, whose stops may be in another order. */
    public PlanTranslator(Instance instance, Problem given) {
        this.instance = instance;
        this.judge = new Judge(given);
    }

    /** Judges only what is new since the last call. */
    public List<JudgedPlan> judge(List<ArchivedPlan> plans) {
        IdentityHashMap<ArchivedPlan, JudgedPlan> earlier = judged;
        judged = new IdentityHashMap<>();
        for (ArchivedPlan plan : plans) {
            JudgedPlan known = earlier.get(plan);
            judged.put(plan, known != null ? known : judge.judge(planOf(plan.trips()), driven));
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

    /** Like vehicles take their trips in the order of each trip's first-listed stop, so that they mostly keep them. */
    public Plan planOf(List<FrozenRoute> trips) {
        int[] taken = new int[instance.kinds.size()];
        List<Route> routes = new ArrayList<>();
        List<FrozenRoute> inOrder = new ArrayList<>(trips);
        inOrder.sort(Comparator.<FrozenRoute>comparingInt(trip -> trip.kind.index)
                .thenComparingInt(trip -> trip.firstListed));
        for (FrozenRoute trip : inOrder) {
            List<String> stops = Arrays.stream(trip.stops)
                    .mapToObj(stop -> instance.problem.stops().get(stop).id())
                    .toList();
            routes.add(
                    new Route(trip.kind.vehicles.get(taken[trip.kind.index]++).id(), stops));
        }
        return new Plan(routes);
    }

    /** What can be kept of a plan that may have been made for other stops, vehicles, limits or pins. */
    public List<FrozenRoute> validTripsOf(Plan plan) {
        Map<String, FrozenRoute> trips = new LinkedHashMap<>();
        Set<Integer> served = new HashSet<>();
        for (FrozenRoute locked : instance.lockedTrips()) {
            trips.put(locked.kind.vehicles.get(0).id(), locked);
            Arrays.stream(locked.stops).forEach(served::add);
        }
        Set<String> working = new HashSet<>();
        for (Route route : plan.routes()) {
            VehicleKind kind = instance.kindOfVehicle.get(route.vehicle());
            if (kind != null && working.add(route.vehicle())) {
                IntStream stops = route.stops().stream()
                        .mapToInt(stop -> instance.nodeOfPlace.getOrDefault(stop, instance.stops))
                        .filter(stop -> stop < instance.stops && kind.suits[stop] && served.add(stop));
                Tour tour = new Tour(instance, kind);
                tour.rewrite(new FrozenRoute(
                        kind,
                        IntStream.concat(Arrays.stream(kind.locked), stops).toArray()));
                while (!tour.isValid() && tour.unlocked() > 0) {
                    tour.remove(tour.size, 1);
                }
                if (tour.size > 0) {
                    trips.put(route.vehicle(), tour.freeze());
                }
            }
        }
        return List.copyOf(trips.values());
    }
}
