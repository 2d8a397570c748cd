package evenroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.DayProgress;
import evenroute.model.Goal;
import evenroute.model.Pins;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleProgress;
import evenroute.model.VehicleType;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.testing.RandomWorkingDays;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On tiny days under way, with locks that may break any rule, the engine's best plan is the best that the judge allows. */
class UnderWayEnumerationTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("evenroute.seeds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFirstPlanIsTheBestOfAll(long seed) {
        RandomWorkingDays days = new RandomWorkingDays(seed);
        Problem day = days.problem(4).withShipments(List.of());
        day = day.withStops(
                        day.stops().stream().map(stop -> stop.withCustomer("")).toList())
                .withFleet(day.fleet().stream()
                        .limit(2)
                        .map(type -> new VehicleType(type.vehicle(), 1))
                        .toList());
        day = interrupted(day, new SplittableRandom(seed));
        Goal goal = Goal.DEFAULT.withObjectives(days.goal().minimised());
        Judge judge = new Judge(day);

        JudgedPlan found = new Engine()
                .solve(
                        Request.of(day, goal, Budget.ofIterations(100))
                                .withThreads(1)
                                .withSettings(new Settings(Map.of("self-check", "true"))),
                        Monitor.NONE)
                .front()
                .first();

        List<Plan> plans = List.of(Plan.EMPTY);
        for (Vehicle vehicle : day.vehicles()) {
            List<Route> routes = new ArrayList<>(List.of(new Route(vehicle.id(), List.of())));
            collect(judge, vehicle, judge.commitments().fixedOn(vehicle.id()), routes);
            plans = plans.stream()
                    .flatMap(plan -> routes.stream()
                            .filter(route -> Collections.disjoint(
                                    route.stops(), plan.vehicleByStop().keySet()))
                            .map(route -> new Plan(Stream.concat(plan.routes().stream(), Stream.of(route))
                                    .toList())))
                    .toList();
        }
        JudgedPlan best =
                Front.of(goal, plans.stream().map(judge::judge).toList()).first();
        assertThat(found.unservedPriorities(goal)).isEqualTo(best.unservedPriorities(goal));
        assertThat(found.total(goal.minimised())).isCloseTo(best.total(goal.minimised()), within(1e-5));
    }

    /** As a dispatcher might write it down: with no times, and with no regard to any rule. */
    private static Problem interrupted(Problem day, SplittableRandom random) {
        List<String> stops = day.stops().stream().map(Stop::id).toList();
        String first = day.vehicles().get(0).id();
        String last = day.vehicles().get(day.vehicles().size() - 1).id();
        Problem locked = random.nextBoolean()
                ? day.withPins(Pins.NONE.withLock(last, new Pins.Lock(stops.subList(3, 4), false)))
                : day;
        int done = random.nextInt(3);
        VehicleProgress out = VehicleProgress.of(first)
                .withLeft(5)
                .withDone(stops.subList(0, done))
                .withOnBoard(stops.subList(done, random.nextInt(done, 4)))
                .withBreaksTaken(random.nextInt(2))
                .withOutOfAction(random.nextInt(3) == 0 ? VehicleProgress.Goods.FETCH : null);
        return random.nextInt(6) == 0
                ? locked
                : locked.withProgress(DayProgress.at(random.nextInt(20, 160)).with(out));
    }

    private static void collect(Judge judge, Vehicle vehicle, List<String> calls, List<Route> routes) {
        Route route = Route.calling(vehicle.id(), calls, id -> judge.stop(id).isEmpty());
        if (!route.stops().isEmpty()
                && judge.driveTo(vehicle, judge.callsOf(route)).isValid()) {
            routes.add(route);
        }
        for (Stop stop : judge.problem().stops()) {
            if (!calls.contains(stop.id())) {
                collect(
                        judge,
                        vehicle,
                        Stream.concat(calls.stream(), Stream.of(stop.id())).toList(),
                        routes);
                for (String depot : vehicle.reloadDepots()) {
                    collect(
                            judge,
                            vehicle,
                            Stream.concat(calls.stream(), Stream.of(depot, stop.id()))
                                    .toList(),
                            routes);
                }
            }
        }
    }
}
