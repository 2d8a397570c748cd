package evenroute.evaluation.internal.explain;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.plan;
import static evenroute.testing.SmallProblems.problem;
import static evenroute.testing.SmallProblems.stop;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UnservedReasonsTest {
    private static final Stop A = stop("a", 30, 0);
    private static final Stop X = stop("x", 30, 40);

    private static String reason(Problem problem) {
        Judge judge = new Judge(problem);
        return UnservedReasons.of(judge, judge.judge(plan("a"))).get("x");
    }

    @Test
    void aStopTooHeavyGivesBothFigures() {
        assertThat(reason(problem(VAN.withCapacity(9), 2, A, X.withDemand(12))))
                .startsWith("Its demand of 12 is more than the largest vehicle carries (9).");
    }

    @Test
    void onlyVehiclesWithTheSkillCountAsLargeEnough() {
        List<VehicleType> fleet = List.of(
                new VehicleType(VAN.withCapacity(20), 1),
                new VehicleType(VAN.withCapacity(9).withSkills(Set.of("cold")), 1));

        assertThat(reason(problem(fleet, List.of(A, X.withDemand(12).withSkills(Set.of("cold"))))))
                .startsWith("Its demand of 12 is more than the largest vehicle with \"cold\" carries (9).");
    }

    @Test
    void aMissingSkillIsNamed() {
        assertThat(reason(problem(VAN, 2, A, X.withSkills(Set.of("crane")))))
                .startsWith("It needs the skill \"crane\", which no vehicle has.");
    }

    @Test
    void aWindowThatClosesTooSoonGivesTheEarliestArrival() {
        assertThat(reason(problem(VAN, 2, A, X.withWindow(new Window(0, 45)))))
                .contains("closes at 45", "arrives at 50", "5 earlier");
    }

    @Test
    void aStopTooFarForAnyShiftGivesTheOverrun() {
        assertThat(reason(problem(VAN.withMaxDuration(90), 2, A, X)))
                .contains("takes 100, 10 more than its limit of 90");
    }

    @Test
    void aFullFleetGivesTheSpaceLeftAndTheRemedy() {
        assertThat(reason(problem(VAN.withCapacity(9), 1, A.withDemand(7), X.withDemand(5))))
                .contains("it needs 5", "space left is 2", "One more vehicle like vehicle 1 serves it.");
    }

    @Test
    void aBusyFleetGivesTheTimeThatIsMissing() {
        // Both stops take 120, and the limit is 105.
        assertThat(reason(problem(VAN.withMaxDuration(105), 1, A, X))).contains("by at least 15", "One more vehicle");
        assertThat(reason(problem(VAN.withMaxDistance(105), 1, A, X))).contains("drive 15 past its limit");
    }

    @Test
    void waitingCountsAgainstTheLimit() {
        // Leave at 0 for a, wait at x until 200, back at 250.
        Problem problem = problem(
                VAN.withMaxDuration(150), 1, A.withWindow(new Window(0, 30)), X.withWindow(new Window(200, 200)));

        assertThat(reason(problem)).contains("by at least 100");
    }

    @Test
    void aStopWithNoWayInIsNamedAsSuch() {
        double none = Double.POSITIVE_INFINITY;
        double[][] legs = {{0, 1, none}, {1, 0, none}, {1, 1, 0}};
        Problem problem = problem(VAN, 2, A, X).withTravel(new TravelTable(List.of("0", "a", "x"), legs, legs, false));

        assertThat(reason(problem)).startsWith("There is no way to it from anywhere.");
    }

    @Test
    void aPinIsNamedWhenItIsTheCause() {
        Problem problem = problem(VAN.withCapacity(9), 2, A.withDemand(7), X.withDemand(5));

        assertThat(reason(problem.withPins(Pins.NONE.withPin("x", "1"))))
                .contains("pinned to vehicle 1", "space left is 2", "Unpin it.");
    }

    @Test
    void aStopThatWouldFitIsNotBlamedOnTheFleet() {
        assertThat(reason(problem(VAN, 1, A, X))).isEqualTo("It is on no route, though vehicle 1 could take it.");
    }
}
