package evenroute.app.underway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.edit.DayChanges;
import evenroute.app.open.Opening;
import evenroute.engine.Engine;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.json.ProblemWriter;
import evenroute.library.Evenroute;
import evenroute.model.DayProgress;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.VehicleProgress;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.testing.RandomWorkingDays;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random days with all the rules, each interrupted several times. -Devenroute.seeds=N tries more. */
class InterruptedDaysTest {
    private static final Settings SELF_CHECKED = new Settings(Map.of("self-check", "true"));

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("evenroute.seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noOrderIsLostOrServedTwiceAndNothingMovesByItselfOrInThePast(long seed) throws IOException {
        RandomWorkingDays days = new RandomWorkingDays(seed);
        SplittableRandom random = new SplittableRandom(seed);
        Problem day = days.problem(random.nextInt(5, 18));
        Goal goal = days.goal().withAnchor(Plan.EMPTY);
        GoodsSimulation world = new GoodsSimulation(day);
        Set<String> cancelled = new HashSet<>();
        JudgedPlan held = solve(day, goal, seed).first();
        day = DayUnderWay.sendOut(day, held);
        double finish =
                held.routes().stream().mapToDouble(JudgedRoute::finish).max().orElse(100);

        for (int round = 0; round < 4; round++) {
            double before = day.progress().orElseThrow().now();
            double now = before + random.nextDouble() * Math.max(20, finish - before) / 2;
            world.drive(held, now);
            day = DayUnderWay.setTime(day, now);

            JudgedPlan carriedOn = DayUnderWay.expected(day);
            assertThat(carriedOn.violations()).as("with no news").isEmpty();
            assertThat(carriedOn.plan().routes())
                    .containsExactlyInAnyOrderElementsOf(held.plan().routes());
            assertThat(carriedOn.distance()).isCloseTo(held.distance(), within(1e-6));
            assertThat(solve(day, goal, seed).fewestChanges().plan().routes())
                    .containsExactlyInAnyOrderElementsOf(held.plan().routes());

            for (int news = random.nextInt(1, 4); news > 0; news--) {
                day = withNews(day, world, cancelled, random);
            }
            day = savedAndOpened(day);
            Front front = solve(day, goal, seed);
            assertThat(front.plans()).isNotEmpty();
            Judge judge = new Judge(day);
            for (JudgedPlan plan : front.allPlans()) {
                world.check(plan, cancelled);
                assertThat(DriverChanges.of(judge, plan).isEmpty()).isEqualTo(plan.changes() == 0);
            }
            held = front.plans().get(random.nextInt(front.plans().size()));
            assertThat(Evenroute.whyUnserved(day, held)).hasSameSizeAs(held.unserved());
            assertThat(new ChangeMessages(judge).all(held)).isNotBlank();
            day = DayUnderWay.sendOut(day, held);
        }
    }

    private static Problem withNews(
            Problem day, GoodsSimulation world, Set<String> cancelled, SplittableRandom random) {
        List<String> out = day.progress().orElseThrow().vehicles().stream()
                .map(VehicleProgress::vehicle)
                .filter(id -> !world.isBroken(id))
                .toList();
        String vehicle = out.isEmpty() ? day.vehicles().get(0).id() : out.get(random.nextInt(out.size()));
        Stop stop = day.stops().get(random.nextInt(day.stops().size()));
        Optional<Stop> last = world.lastPlainStopOf(vehicle);
        int kind = random.nextInt(5);
        if (kind == 0 && !world.isBroken(vehicle)) {
            boolean replaces = random.nextInt(3) == 0;
            world.breakDown(vehicle, replaces);
            return DayUnderWay.outOfAction(
                    day, vehicle, replaces ? VehicleProgress.Goods.REPLACE : VehicleProgress.Goods.FETCH);
        }
        if (kind == 1 && last.isPresent()) {
            OptionalDouble again = random.nextBoolean()
                    ? OptionalDouble.of(day.progress().orElseThrow().now() + 20)
                    : OptionalDouble.empty();
            world.fail(vehicle, last.get(), again.orElse(Double.POSITIVE_INFINITY));
            return DayUnderWay.failed(day, last.get().id(), again);
        }
        if (kind == 2 && !world.isDelivered(stop.id())) {
            DayChanges.cancelledWith(day, stop.id()).stream()
                    .filter(end -> !world.isDelivered(end))
                    .forEach(cancelled::add);
            return DayUnderWay.cancel(day, stop.id());
        }
        if (kind == 3 && !(day.travel() instanceof TravelTable)) {
            Position near = stop.place().position();
            Stop order = Stop.at(Place.at("new" + day.stops().size(), near.x(), near.y()))
                    .withDemand(random.nextInt(1, 4))
                    .withService(5);
            world.add(order);
            return DayUnderWay.newOrder(day, order);
        }
        int minutes = random.nextInt(5, 90);
        world.delay(vehicle, minutes);
        return DayUnderWay.late(day, vehicle, minutes);
    }

    private static Problem savedAndOpened(Problem day) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProblemWriter.write(Scenario.of(day), out);
        Path file = Files.createTempFile("day", ".json");
        try {
            Files.write(file, out.toByteArray());
            DayProgress read = Opening.open(file).problem().progress().orElseThrow();
            assertThat(read.vehicles())
                    .hasSameSizeAs(day.progress().orElseThrow().vehicles());
            return day.withProgress(read);
        } finally {
            Files.delete(file);
        }
    }

    private static Front solve(Problem day, Goal goal, long seed) {
        Request request = Request.of(day, goal, Budget.ofIterations(220))
                .withSeed(seed)
                .withThreads(1)
                .withSettings(SELF_CHECKED);
        return new Engine().solve(request, Monitor.NONE).front();
    }
}
