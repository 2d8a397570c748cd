package evenroute.testing;

import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Balance;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded problems and goals, each with a random mix of the model's features. */
public final class RandomProblems {
    private final SplittableRandom random;

    public RandomProblems(long seed) {
        random = new SplittableRandom(seed);
    }

    public Problem problem(int stops) {
        int loads = random.nextInt(4) == 0 ? 2 : 1;
        boolean skills = sometimes();
        List<Depot> depots = IntStream.range(0, sometimes() ? 2 : 1)
                .mapToObj(i -> new Depot(place("depot" + i), sometimes() ? new Window(10, 600) : Window.ALWAYS))
                .toList();
        List<Stop> orders = stops(stops, loads, skills);
        List<VehicleType> fleet = IntStream.range(0, random.nextBoolean() ? 1 : random.nextInt(2, 4))
                .mapToObj(i -> new VehicleType(
                        vehicle(depots, loads, skills).withId("kind" + i), random.nextInt(1, 3 + stops / 4)))
                .toList();
        Travel lines = new StraightLines(pick(List.of(Rounding.values())), random.nextBoolean() ? 1 : 1.5);
        Units units = Units.METRIC.withLoads(List.of("kg", "pallets").subList(0, loads));
        Problem problem = new Problem("random", depots, orders, fleet, lines, units);
        return sometimes() ? problem.withTravel(crookedTable(problem)) : problem;
    }

    private List<Stop> stops(int count, int loads, boolean skills) {
        boolean windows = random.nextBoolean();
        boolean priorities = sometimes();
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double opens = random.nextInt(250);
            stops.add(Stop.at(place("s" + i))
                    .withDemand(random.ints(loads, 0, 60)
                            .mapToDouble(tenths -> tenths / 10.0)
                            .toArray())
                    .withService(random.nextInt(3) * 5)
                    .withWindow(
                            windows && random.nextInt(4) > 0
                                    ? new Window(opens, opens + random.nextInt(10, 150))
                                    : Window.ALWAYS)
                    .withSkills(skills && sometimes() ? Set.of("cold") : Set.of())
                    .withPriority(priorities ? random.nextInt(3) : 0));
        }
        return stops;
    }

    private Vehicle vehicle(List<Depot> depots, int loads, boolean skills) {
        Vehicle vehicle = Vehicle.basedAt(pick(depots).id())
                .withCapacity(random.ints(loads, 5, 16).asDoubleStream().toArray())
                .withShift(new Window(random.nextInt(3) * 30, sometimes() ? random.nextInt(200, 400) : 900))
                .withMaxDuration(sometimes() ? random.nextInt(100, 300) : Vehicle.NO_LIMIT)
                .withMaxDistance(sometimes() ? random.nextInt(80, 200) : Vehicle.NO_LIMIT)
                .withSkills(skills && random.nextBoolean() ? Set.of("cold") : Set.of());
        return sometimes()
                ? vehicle.withEnd(random.nextBoolean() ? null : pick(depots).id())
                : vehicle;
    }

    /** One-way, with no triangle inequality, and some ways closed. */
    private Travel crookedTable(Problem problem) {
        List<Place> places = problem.places();
        double[][] distances = new double[places.size()][places.size()];
        double[][] times = new double[places.size()][places.size()];
        for (int from = 0; from < places.size(); from++) {
            for (int to = 0; to < places.size(); to++) {
                double straight = problem.travel().distance(places.get(from), places.get(to));
                boolean closed = from != to && random.nextInt(10) == 0;
                distances[from][to] = closed ? Double.POSITIVE_INFINITY : straight * random.nextDouble(0.5, 2);
                times[from][to] = straight * random.nextDouble(0.3, 3);
            }
        }
        return new TravelTable(places.stream().map(Place::id).toList(), distances, times, false);
    }

    /** Most of the fleet is ahead or behind in what the goal measures. */
    public Problem withCarried(Problem problem, Goal goal) {
        List<VehicleType> fleet = new ArrayList<>();
        for (VehicleType type : problem.fleet()) {
            Map<Resource, Double> carried = new EnumMap<>(Resource.class);
            Stream.concat(Stream.of(goal.balance().resource()), goal.tolerances().keySet().stream())
                    .filter(unused -> !sometimes())
                    .forEach(resource -> carried.put(resource, (double) random.nextInt(-40, 40)));
            fleet.add(new VehicleType(type.vehicle().withCarried(carried), type.count()));
        }
        return problem.withFleet(fleet);
    }

    /** Pins and locks that agree with a valid plan, and one pin that may not. */
    public Pins pins(Problem problem, Plan plan) {
        Pins pins = Pins.NONE.withPin(
                pick(problem.stops()).id(), pick(problem.vehicles()).id());
        Judge judge = new Judge(problem);
        for (Route route : plan.routes()) {
            List<String> first =
                    route.stops().subList(0, random.nextInt(route.stops().size()) + 1);
            Route head = route.keeping(first::contains);
            if (random.nextBoolean() && judge.judge(new Plan(List.of(head))).isValid()) {
                pins = pins.withLock(route.vehicle(), Pins.Lock.of(head, sometimes()));
            } else if (sometimes()) {
                pins = pins.withPin(pick(first), route.vehicle());
            }
        }
        return pins;
    }

    /** Some stops on some vehicles, with no regard to any rule. */
    public Plan anyPlan(Problem problem) {
        Map<String, List<String>> stops = new TreeMap<>();
        problem.stops().stream()
                .filter(unused -> !sometimes())
                .forEach(stop -> stops.computeIfAbsent(pick(problem.vehicles()).id(), id -> new ArrayList<>())
                        .add(stop.id()));
        return new Plan(stops.entrySet().stream()
                .map(route -> new Route(route.getKey(), route.getValue()))
                .toList());
    }

    public Goal goal() {
        Set<Objective> objectives = EnumSet.of(Objective.DISTANCE);
        Stream.of(Objective.VEHICLES, Objective.BALANCE)
                .filter(unused -> !sometimes())
                .forEach(objectives::add);
        Map<Resource, Double> tolerances = new EnumMap<>(Resource.class);
        while (sometimes()) {
            Resource resource = pick(List.of(Resource.values()));
            boolean small = resource == Resource.LOAD || resource == Resource.STOPS;
            tolerances.put(resource, (double) random.nextInt(small ? 4 : 50));
        }
        Balance balance = new Balance(pick(List.of(Resource.values())), pick(List.of(Measure.values())));
        return new Goal(
                objectives, balance, tolerances, random.nextInt(6) == 0, sometimes() ? 1 : 0, random.nextInt(6) == 0);
    }

    private Place place(String id) {
        return Place.at(id, random.nextInt(60), random.nextInt(60));
    }

    private boolean sometimes() {
        return random.nextInt(10) < 3;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
