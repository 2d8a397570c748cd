package evenroute.evaluation.internal.judge;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.plan;
import static evenroute.testing.SmallProblems.problem;
import static evenroute.testing.SmallProblems.stop;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.model.Balance;
import evenroute.model.Costs;
import evenroute.model.Measure;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JudgeTest {
    // The depot, a and b are the corners of a 30-40-50 triangle.
    private static final Stop A = stop("a", 30, 0);
    private static final Stop B = stop("b", 30, 40);

    private static JudgedRoute drive(Vehicle vehicle, Stop... stops) {
        Problem problem = problem(vehicle, 1, stops);
        return new Judge(problem).drive(problem.vehicles().get(0), List.of(stops));
    }

    private static List<Rule> broken(JudgedRoute route) {
        return route.violations().stream().map(Violation::rule).toList();
    }

    @Test
    void aRouteLeavesAtTheEarliestTimeThatGivesTheShortestDuration() {
        // b opens at 200 and is 30 + 5 + 40 away, so leaving at 125 is the first start with no wait.
        JudgedRoute route = drive(VAN, A.withService(5), B.withWindow(new Window(200, 300)));

        assertThat(route.departure()).isEqualTo(125);
        assertThat(route.duration()).isEqualTo(125);
        assertThat(route.distance()).isEqualTo(120);
    }

    @Test
    void anEarlyWindowForcesAWaitLaterOn() {
        // a closes at 50, so the van leaves at 20, reaches b at 90 and waits until 200.
        JudgedRoute route = drive(VAN, A.withWindow(new Window(0, 50)), B.withWindow(new Window(200, 300)));

        assertThat(route.departure()).isEqualTo(20);
        assertThat(route.visits().get(1).waiting()).isEqualTo(110);
        assertThat(route.duration()).isEqualTo(230);
    }

    @Test
    void serviceMayRunPastTheWindowButMustStartInIt() {
        assertThat(broken(drive(VAN, A.withService(60).withWindow(new Window(0, 30)))))
                .isEmpty();
        assertThat(broken(drive(VAN, A.withWindow(new Window(0, 29.99))))).containsExactly(Rule.WINDOW);
    }

    @Test
    void eachLimitOfAVehicleIsARule() {
        Vehicle small =
                VAN.withCapacity(1).withMaxDuration(119).withMaxDistance(119).withShift(new Window(0, 119));

        JudgedRoute route = drive(small, A.withDemand(2), B.withSkills(Set.of("crane")));

        assertThat(broken(route)).containsExactly(Rule.SKILL, Rule.CAPACITY, Rule.SHIFT, Rule.DURATION, Rule.DISTANCE);
    }

    @Test
    void aTenthAndTwoTenthsFitThreeTenths() {
        assertThat(drive(VAN.withCapacity(0.3), A.withDemand(0.1), B.withDemand(0.2))
                        .isValid())
                .isTrue();
    }

    @Test
    void anOpenRouteEndsAtItsLastStop() {
        JudgedRoute route = drive(VAN.withEnd(null), A, B.withService(5));

        assertThat(route.distance()).isEqualTo(70);
        assertThat(route.duration()).isEqualTo(75);
    }

    @Test
    void removingAStopCanMakeARouteLate() {
        double[][] legs = {{0, 1, 9}, {1, 0, 1}, {1, 1, 0}};
        Stop late = B.withWindow(new Window(0, 5));
        Judge judge = new Judge(
                problem(VAN, 1, A, late).withTravel(new TravelTable(List.of("0", "a", "b"), legs, legs, false)));

        assertThat(judge.judge(plan("a b")).isValid()).isTrue();
        assertThat(judge.judge(plan("b")).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.WINDOW);
    }

    @Test
    void balanceIsOnCarriedPlusTodayAndCountsIdleVehiclesThatCarry() {
        // Work 60 and 100 today. With what they carry: 60 + 35, 100 + 0, and an idle driver 20 behind.
        Problem problem = problem(VAN, 1, A, B)
                .withFleet(Stream.of(
                                VAN.withId("ahead").withCarried(Map.of(Resource.WORK, 35.0)),
                                VAN.withId("new"),
                                VAN.withId("rested").withCarried(Map.of(Resource.WORK, -20.0)),
                                VAN.withId("hired").withOwn(false).withCarried(Map.of(Resource.WORK, -500.0)),
                                VAN.withId("spare"))
                        .map(vehicle -> new VehicleType(vehicle, 1))
                        .toList());

        JudgedPlan plan = new Judge(problem)
                .judge(new Plan(List.of(new Route("ahead", List.of("a")), new Route("new", List.of("b")))));

        assertThat(plan.workloads(Resource.WORK)).isEqualTo(Map.of("ahead", 95.0, "new", 100.0, "rested", -20.0));
        assertThat(plan.gap(Resource.WORK)).isEqualTo(120);
        assertThat(plan.gap(Resource.DISTANCE)).isEqualTo(40);
    }

    @Test
    void balanceIsOverTheVehiclesInUse() {
        // Distances 60 and 100, durations 70 and 100, loads 3 and 1; the third van stays home.
        Problem problem = problem(
                VAN.withCapacity(4).withMaxDuration(200), 3, A.withDemand(3).withService(10), B.withDemand(1));

        JudgedPlan plan = new Judge(problem).judge(plan("a", "b"));

        assertThat(Stream.of(Resource.values()).map(plan::gap))
                .containsExactly(30.0, 40.0, 2.0, 0.0, 50.0, 15.0, 30.0, 15.0, 0.0);
        assertThat(plan.balance(new Balance(Resource.DISTANCE, Measure.RELATIVE_GAP)))
                .isEqualTo(0.5);
        assertThat(plan.balance(new Balance(Resource.DISTANCE, Measure.LARGEST)))
                .isEqualTo(100);
        assertThat(plan.idleVehicles()).isEqualTo(1);
    }

    @Test
    void costAddsDistanceHoursAndVehicles() {
        // 160 km at 0.5, 160 minutes at 30 an hour, two vehicles at 20.
        Problem problem = problem(VAN.withCosts(new Costs(0.5, 30, 20)), 2, A, B);

        assertThat(new Judge(problem).judge(plan("a", "b")).cost()).isEqualTo(80 + 80 + 40);
    }

    @Test
    void aPlanMayNotRepeatOrInventStopsOrVehicles() {
        JudgedPlan plan = new Judge(problem(VAN, 1, A, B)).judge(plan("a x", "a"));

        assertThat(plan.violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.UNKNOWN_STOP, Rule.UNKNOWN_VEHICLE, Rule.REPEATED_STOP);
        assertThat(plan.unserved()).containsExactly(B);
    }

    @Test
    void aCrossedTourIsADetourUnlessAWindowNeedsIt() {
        Stop north = stop("n", 0, 10);
        Stop corner = stop("c", 10, 10);
        Stop east = stop("e", 10, 0);
        Problem free = problem(VAN, 1, north, corner, east);
        Stop[] forced = {north.withWindow(new Window(0, 10)), east.withWindow(new Window(0, 25)), corner};

        assertThat(Detours.shortcut(new Judge(free), drive(VAN, north, east, corner)))
                .hasValueSatisfying(shorter -> assertThat(shorter.distance()).isEqualTo(40));
        assertThat(Detours.shortcut(new Judge(problem(VAN, 1, forced)), drive(VAN, forced)))
                .isEmpty();
    }
}
