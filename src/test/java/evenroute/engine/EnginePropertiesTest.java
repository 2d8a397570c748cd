package evenroute.engine;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Score;
import evenroute.evaluation.internal.judge.Detours;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.TravelTable;
import evenroute.model.internal.TransportRequests;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import evenroute.testing.RandomProblems;
import evenroute.testing.RandomWorkingDays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the engine to the judge and to enumeration, over random mixes of every feature. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class EnginePropertiesTest {
    private static final Settings SEARCH_ONLY = Settings.DEFAULTS.with("enumerate", "false");

    @Parameter
    boolean isWorkingDay;

    private record Mix(Problem problem, Goal goal) {}

    /** Every third has pins and locks, every fourth workloads from earlier days, and every fifth an anchor. */
    private Mix mix(int seed, int stops) {
        RandomWorkingDays days = new RandomWorkingDays(seed);
        RandomProblems random = days.plain();
        Problem problem = isWorkingDay ? days.problem(stops) : random.problem(stops);
        Goal goal = isWorkingDay ? days.goal() : random.goal();
        if (seed % 4 == 1) {
            problem = random.withCarried(problem, goal);
        }
        if (seed % 3 == 0) {
            problem = problem.withPins(random.pins(
                    problem,
                    solve(problem, Goal.DEFAULT, 1, SEARCH_ONLY).shortest().plan()));
        }
        return new Mix(problem, seed % 5 == 0 ? goal.withAnchor(random.anyPlan(problem)) : goal);
    }

    private static Front solve(Problem problem, Goal goal, long iterations, Settings settings) {
        Request request = Request.of(problem, goal, Budget.ofIterations(iterations))
                .withSettings(settings)
                .withThreads(2);
        return new Engine().solve(request, Monitor.NONE).front();
    }

    private static List<String> figures(List<JudgedPlan> plans, Goal goal) {
        return plans.stream()
                .map(plan -> Score.of(plan, goal))
                .map(score -> String.format(
                        Locale.ROOT,
                        "%s %d %d %.5f %d %.5f",
                        score.unserved(),
                        score.idle(),
                        score.moved(),
                        score.total(),
                        score.vehicles(),
                        score.balance()))
                .toList();
    }

    @Test
    void theFrontOfATinyProblemIsExact() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 90); seed++) {
            Mix mix = mix(seed, 1 + seed / 2 % (isWorkingDay ? 4 : 6));
            Problem problem = mix.problem();
            Goal goal = mix.goal();

            Front found = solve(problem, goal, 1, Settings.DEFAULTS);

            assertThat(figures(found.allPlans(), goal))
                    .as("seed %d", seed)
                    .isEqualTo(figures(BruteForce.front(problem, goal).allPlans(), goal));
        }
    }

    @Test
    void theSearchAloneFindsTheShortestPlanThatEnumerationFinds() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 40); seed++) {
            Mix mix = mix(seed, isWorkingDay ? 5 : 7);
            Problem problem = mix.problem();
            Goal goal = Goal.DEFAULT.withObjectives(mix.goal().minimised());
            if (problem.travel() instanceof TravelTable && new TransportRequests(problem).joinAnyStops()) {
                // The search takes the way within a visit or a shipment to be open.
                continue;
            }

            Front found = solve(problem, goal, isWorkingDay ? 5000 : 20_000, SEARCH_ONLY);

            assertThat(figures(found.plans(), goal))
                    .as("seed %d", seed)
                    .isEqualTo(
                            figures(solve(problem, goal, 1, Settings.DEFAULTS).plans(), goal));
        }
    }

    @Test
    void everyIncrementalFigureAgreesWithTheJudge() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 16); seed++) {
            Mix mix = mix(seed, 11);

            // The self-check throws on the first difference.
            Front front = solve(mix.problem(), mix.goal(), 500, SEARCH_ONLY.with("self-check", "true"));

            assertThat(front.plans()).as("seed %d", seed).isNotEmpty();
        }
    }

    @Test
    void noPlanOnOfferHasADetour() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 15); seed++) {
            Mix mix = mix(seed, 16);
            Judge judge = new Judge(mix.problem());

            Front front = solve(judge.problem(), mix.goal().withDetours(false), 6000, Settings.DEFAULTS);

            assertThat(front.allPlans().stream()
                            .flatMap(plan -> plan.routes().stream())
                            .distinct()
                            .limit(30))
                    .as("seed %d", seed)
                    .allMatch(route -> Detours.shortcut(judge, route, mix.goal().minimised())
                            .isEmpty());
        }
    }

    @Test
    void theSameSeedThreadsAndIterationsGiveTheSamePlans() {
        Problem problem = isWorkingDay ? new RandomWorkingDays(3).problem(30) : new RandomProblems(3).problem(60);
        Request request =
                Request.of(problem, Goal.DEFAULT, new Budget(3600, 30_001)).withThreads(3);

        Progress first = new Engine().solve(request, Monitor.NONE);
        Progress second = new Engine().solve(request, Monitor.NONE);

        assertThat(first.iterations()).isEqualTo(30_001);
        assertThat(first.front().allPlans())
                .isNotEmpty()
                .isEqualTo(second.front().allPlans());
    }
}
