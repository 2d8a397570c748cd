package evenroute.testing;

import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** Seeded problems with a random mix of a working day's rules, on top of those of {@link RandomProblems}. */
public final class RandomWorkingDays {
    private final RandomProblems plain;
    private final SplittableRandom random;

    public RandomWorkingDays(long seed) {
        plain = new RandomProblems(seed);
        random = new SplittableRandom(~seed);
    }

    /** For pins and plans. */
    public RandomProblems plain() {
        return plain;
    }

    public Problem problem(int stops) {
        Problem problem = plain.problem(stops);
        List<Depot> depots = problem.depots();
        int loads = problem.units().loads().size();
        problem = changeSome(problem, stop -> stop.withWindows(List.of(window(0, 150), window(150, 350))));
        problem = changeSome(problem, stop -> stop.withPickup(amounts(loads)));
        problem = changeSome(problem, stop -> stop.withReady(random.nextInt(120)));
        problem = changeSome(problem, stop -> stop.withSetup(random.nextInt(1, 12)));
        problem = changeSome(problem, stop -> stop.withFee(random.nextInt(5, 120)));
        problem = changeSome(
                problem, stop -> stop.withDepot(sometimes() ? pick(depots).id() : ""));
        problem = sometimes() ? withRepeatCustomers(problem) : problem;
        problem = sometimes() ? withShipments(problem, loads) : problem;
        return problem.withMargin(sometimes() ? 8 : 0)
                .withFleet(problem.fleet().stream()
                        .map(type -> new VehicleType(vehicle(type.vehicle(), depots), type.count()))
                        .toList());
    }

    public Goal goal() {
        return plain.goal()
                .minimising(pick(List.of(Objective.DISTANCE, Objective.COST, Objective.COST, Objective.TIME)));
    }

    private Problem changeSome(Problem problem, UnaryOperator<Stop> change) {
        return sometimes()
                ? problem.withStops(problem.stops().stream()
                        .map(stop -> random.nextBoolean() ? change.apply(stop) : stop)
                        .toList())
                : problem;
    }

    /** A second order is like the first, or has needs of its own. */
    private Problem withRepeatCustomers(Problem problem) {
        List<Stop> stops = new ArrayList<>(problem.stops());
        for (int i = 1; i < stops.size(); i++) {
            if (random.nextBoolean()) {
                Stop first = stops.get(i - 1);
                String customer = first.customer().isEmpty() ? "of " + first.id() : first.customer();
                Position at = first.place().position();
                Stop second = random.nextBoolean()
                        ? first.withDemand(amounts(first.demand().size()))
                        : stops.get(i);
                stops.set(i - 1, first.withCustomer(customer));
                stops.set(
                        i,
                        second.withPlace(Place.at(stops.get(i).id(), at.x(), at.y()))
                                .withCustomer(customer));
            }
        }
        return problem.withStops(stops);
    }

    private Problem withShipments(Problem problem, int loads) {
        List<Stop> stops = new ArrayList<>(problem.stops());
        List<Shipment> shipments = new ArrayList<>();
        for (int i = 1; i < stops.size(); i += 2) {
            if (random.nextBoolean()) {
                shipments.add(new Shipment(
                        stops.get(i - 1).id(),
                        stops.get(i).id(),
                        DoubleStream.of(amounts(loads)).boxed().toList()));
            }
        }
        return problem.withShipments(shipments);
    }

    private Vehicle vehicle(Vehicle plainVehicle, List<Depot> depots) {
        List<Break> breaks = new ArrayList<>();
        if (sometimes()) {
            breaks.add(new Break.Within(random.nextInt(10, 40), window(70, 130)));
        }
        if (sometimes()) {
            breaks.add(
                    random.nextBoolean()
                            ? new Break.AfterWork(15, random.nextInt(40, 120))
                            : new Break.AfterDriving(20, random.nextInt(30, 90)));
        }
        List<String> reloadDepots = sometimes() ? depots.stream().map(Depot::id).toList() : List.of();
        return plainVehicle
                .withBreaks(breaks)
                .withReload(
                        random.nextBoolean()
                                ? new Reload(random.nextInt(15), reloadDepots, sometimes() ? 1 : Reload.UNLIMITED)
                                : null)
                .withMaxStops(sometimes() ? random.nextInt(2, 6) : Integer.MAX_VALUE)
                .withSlowdown(sometimes() ? 1.25 : 1)
                .withOwn(random.nextInt(6) > 0)
                .withCosts(costs());
    }

    private Costs costs() {
        Costs costs = new Costs(
                random.nextInt(1, 4) / 2.0, random.nextBoolean() ? 0 : random.nextInt(10, 60), random.nextInt(3) * 25);
        costs = sometimes()
                ? costs.withOvertimeAfter(random.nextInt(60, 200)).withPerOvertimeHour(random.nextInt(20, 90))
                : costs;
        return sometimes() ? costs.withPaidMinutes(random.nextInt(30, 150)) : costs;
    }

    private Window window(int earliest, int latest) {
        int opens = random.nextInt(earliest, latest);
        return new Window(opens, opens + random.nextInt(5, 70));
    }

    private double[] amounts(int loads) {
        return random.ints(loads, 0, 50).mapToDouble(tenths -> tenths / 10.0).toArray();
    }

    private boolean sometimes() {
        return random.nextInt(10) < 4;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
