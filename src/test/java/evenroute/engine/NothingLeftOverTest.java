package evenroute.engine;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.problem;
import static evenroute.testing.SmallProblems.stop;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.open.Opening;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Detours;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Window;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Request;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No plan leaves a stop that a vehicle could take, or a detour on a long round. */
class NothingLeftOverTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private static Front solve(Problem problem, long iterations) {
        return new Engine()
                .solve(
                        Request.of(problem, Goal.DEFAULT, Budget.ofIterations(iterations))
                                .withThreads(1),
                        Monitor.NONE)
                .front();
    }

    private Stop[] scattered(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> stop("s" + i, random.nextInt(-99, 100), random.nextInt(-99, 100))
                        .withService(3))
                .toArray(Stop[]::new);
    }

    @Test
    void twoStopsThatCanOnlyBeReachedThroughEachOtherAreServed() throws URISyntaxException {
        Path file = Path.of(getClass()
                .getResource("/evenroute/faults/plans/one-way-pair.json")
                .toURI());

        JudgedPlan plan = solve(Opening.open(file).problem(), 5000).first();

        assertThat(plan.unserved()).extracting(Stop::id).hasSize(5).doesNotContain("s17", "s18");
    }

    @Test
    void anOverbookedDayEndsWithNoRoomForAnotherStop() {
        Problem problem = problem(VAN.withShift(new Window(0, 300)), 4, scattered(400));
        Judge judge = new Judge(problem);

        JudgedPlan plan = solve(problem, 20).first();

        assertThat(plan.unserved()).isNotEmpty();
        for (JudgedRoute route : plan.routes()) {
            for (Stop left : plan.unserved()) {
                for (int place = 0; place <= route.visits().size(); place++) {
                    List<Stop> longer = new ArrayList<>(route.stops());
                    longer.add(place, left);
                    assertThat(judge.drive(route.vehicle(), longer).finish()).isGreaterThan(300);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EXACT", "WHOLE"})
    void passingOverFarPlacesMissesNoDetour(Rounding rounding) {
        Problem problem = problem(rounding == Rounding.EXACT ? VAN : VAN.withEnd(null), 1, scattered(64))
                .withTravel(new StraightLines(rounding, 1));

        assertThat(Detours.shortcut(
                        new Judge(problem), solve(problem, 1).first().routes().get(0)))
                .isEmpty();
    }
}
