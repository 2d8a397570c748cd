package evenroute.engine.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.engine.Engine;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Route;
import evenroute.model.Vehicle;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Request;
import evenroute.solver.Settings;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Holds the judge and the engine to a brute force that shares no code with either. */
class StreetDayTest {
    @Test
    void theJudgeFindsTheShortestTimetableAndOfThoseTheEarliest() {
        int valid = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 24); seed++) {
            StreetDay day = new StreetDay(seed, 3);
            Judge judge = new Judge(day.problem);
            for (Vehicle vehicle : day.problem.vehicles()) {
                for (List<String> calls : day.allRoutes()) {
                    JudgedRoute judged =
                            judge.driveTo(vehicle, judge.callsOf(Route.calling(vehicle.id(), calls, "0"::equals)));

                    assertThat(Optional.of(judged)
                                    .filter(JudgedRoute::isValid)
                                    .map(route -> List.of(route.departure(), route.finish())))
                            .as("seed %d, %s, %s: %s", seed, vehicle.id(), calls, judged.violations())
                            .isEqualTo(day.hoursOf(vehicle, calls)
                                    .map(hours -> List.of((double) hours.departure(), (double) hours.finish())));
                    valid += judged.isValid() ? 1 : 0;
                }
            }
        }
        assertThat(valid).isGreaterThan(300);
    }

    @Test
    void enumerationAndTheSearchBothFindTheCheapestPlan() {
        Goal cheapest = Goal.DEFAULT.withObjectives(Objective.COST);
        for (int seed = 0; seed < Integer.getInteger("seeds", 8); seed++) {
            StreetDay day = new StreetDay(seed, 4);
            StreetDay.Outcome best = day.bestOutcome();
            for (String enumerate : List.of("true", "false")) {
                Request request = Request.of(day.problem, cheapest, Budget.ofIterations(2000))
                        .withThreads(1)
                        .withSettings(Settings.DEFAULTS.with("enumerate", enumerate));

                JudgedPlan found =
                        new Engine().solve(request, Monitor.NONE).front().cheapest();

                assertThat(found.missed(cheapest))
                        .as("seed %d, %s", seed, enumerate)
                        .hasSize((int) best.missed());
                assertThat(found.cost()).as("seed %d, %s", seed, enumerate).isCloseTo(best.cost(), within(1e-6));
            }
        }
    }
}
