package evenroute.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.evaluation.Front;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Pins;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class FoundPlansTest {
    /** No van reaches "late" in time, and none carries both "b" and "c". */
    private static final Problem PROBLEM = SmallProblems.problem(
            SmallProblems.VAN.withCapacity(1),
            2,
            SmallProblems.stop("late", 20, 0).withWindow(new Window(0, 10)),
            SmallProblems.stop("b", 1, 0).withDemand(1),
            SmallProblems.stop("c", 2, 0).withDemand(1));

    private static final String FIRST = PROBLEM.vehicles().get(0).id();
    private static final String SECOND = PROBLEM.vehicles().get(1).id();

    private static Problem withLocked(String stop) {
        return PROBLEM.withPins(Pins.NONE.withLock(FIRST, new Pins.Lock(List.of(stop), false)));
    }

    private static Route route(String vehicle, String... stops) {
        return new Route(vehicle, List.of(stops));
    }

    private static Front front(Problem problem, Route... routes) {
        return FoundPlans.front(problem, Goal.DEFAULT, List.of(new Judge(problem).judge(new Plan(List.of(routes)))));
    }

    private static void assertFault(Problem problem, Route... routes) {
        assertThatThrownBy(() -> front(problem, routes))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("breaks a rule");
    }

    @Test
    void aRefusedPlanFailsAndIsLoggedOnceHoweverOftenItIsOffered() {
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger(FoundPlans.class.getName());
        logger.setFilter(entry -> {
            logged.add(entry.getLevel() + " " + entry.getMessage());
            return false;
        });
        try {
            assertFault(PROBLEM, route(SECOND, "late"));
            assertFault(PROBLEM, route(SECOND, "late"));
        } finally {
            logger.setFilter(null);
        }

        assertThat(logged).singleElement().asString().startsWith("WARNING").contains("stop late");
    }

    @Test
    void lockedStopsThatBreakARuleByThemselvesAreNoFaultOfTheMethod() {
        assertThat(front(withLocked("late"), route(FIRST, "late"), route(SECOND, "b"))
                        .first()
                        .flags())
                .extracting(Violation::stop)
                .containsExactly("late");
    }

    @Test
    void aLockExcusesNeitherAnotherVehicleNorWhatIsAddedToSoundStops() {
        assertFault(withLocked("late"), route(FIRST, "late"), route(SECOND, "b", "c"));
        assertFault(withLocked("b"), route(FIRST, "b", "c"));
    }
}
