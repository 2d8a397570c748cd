package evenroute.library;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.stop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.testing.SmallProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class PlannerTest {
    /** Round the rectangle is 3 + 4 + 3 + 4 = 14. */
    private static final Problem CORNERS =
            SmallProblems.problem(VAN, 1, stop("a", 3, 0), stop("b", 3, 4), stop("c", 0, 4));

    @Test
    void aProblemBuiltInCodeIsSolvedAndWritten(@TempDir Path folder) throws IOException {
        Front front = Planner.of(CORNERS).withIterations(200).solve();
        Evenroute.writeFront(folder.resolve("front.json"), Scenario.of(CORNERS), front);

        assertThat(front.shortest().distance()).isEqualTo(14);
        assertThat(Files.readString(folder.resolve("front.json"))).containsPattern("\"distance\": *14\\b");
    }

    @Test
    void aGoalsTolerancesJoinTheScenariosAndWin() {
        Scenario day =
                new Scenario(CORNERS, Map.of(Resource.LOAD, 1.0, Resource.DURATION, 30.0), List.of(), "", List.of());
        Goal goal = Goal.DEFAULT.withTolerances(Map.of(Resource.DURATION, 10.0));

        assertThat(Planner.of(day)
                        .withGoal(goal)
                        .withIterations(10)
                        .solve()
                        .goal()
                        .tolerances())
                .isEqualTo(Map.of(Resource.LOAD, 1.0, Resource.DURATION, 10.0));
    }

    @Test
    void theSameSeedAndIterationsGiveTheSameFront() {
        Planner planner = Planner.of(Evenroute.sample("scattered-50"))
                .withIterations(300)
                .withThreads(1)
                .withSeed(7);

        assertThat(planner.solve().allPlans())
                .isNotEqualTo(planner.withSeed(8).solve().allPlans())
                .isEqualTo(planner.solve().allPlans());
    }

    @Test
    void aWatcherCanEndALongSearchAndKeepItsPlans() {
        AtomicBoolean seenAPlan = new AtomicBoolean();
        Front front = Planner.of(Evenroute.sample("clustered-25"))
                .withTimeLimit(Duration.ofHours(1))
                .solve(soFar -> seenAPlan.set(!soFar.isEmpty()), seenAPlan::get);

        assertThat(front.plans()).isNotEmpty();
    }

    @Test
    void aMethodThatCannotPlanTheDaySaysSo() {
        Planner planner = Planner.of(Evenroute.sample("delivery-day")).withMethod("savings");

        assertThatThrownBy(planner::solve).isInstanceOf(BadInputException.class).hasMessageContaining("savings");
    }

    @Test
    void aPlanFromElsewhereIsJudgedAndItsUnservedStopsExplained() {
        Problem problem = SmallProblems.problem(
                VAN.withCapacity(9), 1, stop("a", 3, 4), stop("heavy", 1, 1).withDemand(12));
        JudgedPlan plan = Evenroute.judge(problem, SmallProblems.plan("a"));

        assertThat(plan.distance()).isEqualTo(10);
        assertThat(Evenroute.whyUnserved(problem, plan))
                .containsOnlyKeys("heavy")
                .hasEntrySatisfying("heavy", reason -> assertThat(reason).contains("12", "9"));
    }
}
