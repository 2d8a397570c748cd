package evenroute.evaluation.internal.explain;

import static evenroute.testing.SmallProblems.VAN;
import static evenroute.testing.SmallProblems.plan;
import static evenroute.testing.SmallProblems.problem;
import static evenroute.testing.SmallProblems.stop;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
                .contains("closes at 45", "arrives at 50", "It fits if stop x stays open until 50.");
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
        assertThat(reason(problem(VAN.withMaxDuration(105), 1, A, X)))
                .contains(
                        "takes 120, 15 more than its limit of 105",
                        "if vehicle 1 may be out for 120.",
                        "One more vehicle");
        assertThat(reason(problem(VAN.withMaxDistance(105), 1, A, X)))
                .contains("would drive too far", "15 more than its limit", "if vehicle 1 may drive 120.");
    }

    @Test
    void waitingCountsAgainstTheLimit() {
        // Leave at 0 for a, wait at x until 200, back at 250.
        Problem problem = problem(
                VAN.withMaxDuration(150), 1, A.withWindow(new Window(0, 30)), X.withWindow(new Window(200, 200)));

        assertThat(reason(problem)).contains("takes 250, 100 more than its limit of 150");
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
                .contains(
                        "pinned to vehicle 1", "space left is 2", "It fits if it is unpinned, and goes to vehicle 2.");
    }

    @Test
    void aStopThatWouldFitIsNotBlamedOnTheFleet() {
        assertThat(reason(problem(VAN, 1, A, X))).isEqualTo("It is on no route, though vehicle 1 could take it.");
    }

    @Test
    void aFullVanThatMayNotReloadIsOfferedASecondTrip() {
        assertThat(reason(problem(VAN.withCapacity(9), 1, A.withDemand(7), X.withDemand(5))))
                .contains("A second trip serves it if vehicle 1 may reload.");
    }

    @Test
    void aSecondTripThatIsAllowedIsOnlyPointedOut() {
        Vehicle van = VAN.withCapacity(9).withReload(Reload.taking(10));

        assertThat(reason(problem(van, 1, A.withDemand(7), X.withDemand(5))))
                .isEqualTo("It is on no route, though vehicle 1 could take it on a second trip.");
    }

    @Test
    void aSecondTripThatEndsTooLateIsNamedBesideTheFullVan() {
        // 60 for a, 10 to reload and 100 for x.
        Vehicle van = VAN.withCapacity(9).withReload(Reload.taking(10)).withShift(new Window(0, 150));

        assertThat(reason(problem(van, 1, A.withDemand(7), X.withDemand(5))))
                .contains("too full", "With a second trip for it: Vehicle 1 finishes at 170, 20 after its day ends");
    }

    @Test
    void lunchInTheWayIsMovedByNoMoreThanItMust() {
        // Leave at 11:00, a at 11:30, x from 12:10 sharp until 13:45. Lunch before x would take until 12:30.
        Vehicle van =
                VAN.withShift(new Window(660, 1000)).withBreaks(List.of(new Break.Within(30, new Window(720, 780))));
        Problem problem = problem(
                        van,
                        1,
                        A.withWindow(new Window(690, 690)),
                        X.withWindow(new Window(730, 730)).withService(95))
                .withUnits(Units.clockTimesOn(LocalDate.of(2027, 1, 11)));

        assertThat(reason(problem)).contains("It fits if lunch may start at 13:45 for vehicle 1.");
    }

    @Test
    void goodsThatAreReadyTooLateForTheirWindowGetTheLatestTimeThatWorks() {
        // The drive is 50, so they must leave by 70.
        assertThat(reason(problem(VAN, 2, A, X.withReady(100).withWindow(new Window(0, 120)))))
                .startsWith("Its goods are not ready until 100. Its window closes at 120")
                .contains("arrives at 150", "It fits if its goods are ready by 70.");
    }

    @Test
    void goodsThatWouldHoldUpARouteAreNamedAsTheCause() {
        // To be at a by 50, the van leaves by 20.
        assertThat(reason(problem(VAN, 1, A.withWindow(new Window(0, 50)), X.withReady(100))))
                .startsWith("Its goods are ready too late, at 100.")
                .contains("It fits if its goods are ready by 20.");
    }

    @Test
    void aLimitOnStopsIsNamed() {
        assertThat(reason(problem(VAN.withMaxStops(1), 1, A, X)))
                .startsWith("Every vehicle that could take it would make too many stops.")
                .contains("It fits if vehicle 1 may make 2 stops.");
    }

    @Test
    void aShipmentsSoundEndPointsToTheOther() {
        // 50 to x and 30 on to y.
        Problem problem = problem(VAN, 2, A, X, stop("y", 0, 40).withWindow(new Window(0, 60)))
                .withShipments(List.of(new Shipment("x", "y", List.of(1.0))));

        assertThat(reason(problem))
                .startsWith("The other end of its shipment, stop y, cannot be served.")
                .contains("closes at 60", "It fits if stop y stays open until 80.");
    }

    @Test
    void aVisitNeedsSpaceForAllItsLines() {
        Stop line = X.withDemand(2).withCustomer("hotel");
        Problem problem = problem(VAN.withCapacity(9), 1, A.withDemand(6), line, line.withPlace(Place.at("y", 30, 40)));

        assertThat(reason(problem)).startsWith("It is one visit with stop y.").contains("needs 4", "left is 3");
    }

    @Test
    void aCollectionTooLargeIsNotCalledADemand() {
        assertThat(reason(problem(VAN.withCapacity(9), 2, A, X.withPickup(12))))
                .startsWith("Its collection of 12 is more than the largest vehicle carries (9).");
    }

    @Test
    void aCourierIsComparedWithTheCheapestPlace() {
        // The route grows from 60 to 120, at 0.5 each.
        Vehicle van = VAN.withCosts(new Costs(0.5, 0, 100));

        assertThat(reason(problem(van, 2, A, X.withFee(18)).withCurrency("EUR")))
                .isEqualTo("A courier is cheaper by €12: the best place, on vehicle 1, adds €30.");
        assertThat(reason(problem(van, 2, A, X.withFee(45)).withCurrency("EUR")))
                .endsWith("could take it, for €30 against a courier's €45.");
    }

    @Test
    void aLockInTheWayIsNamed() {
        Pins locked = Pins.NONE.withLock("1", new Pins.Lock(List.of("a"), true));

        assertThat(reason(problem(VAN, 1, A, X).withPins(locked)))
                .contains("whole route locked", "It fits if the route of vehicle 1 is unlocked.");
    }

    @Test
    void reasonsAreWorkedOutOnceForAPlanAndAgainForAnotherDay() {
        Problem problem = problem(VAN.withCapacity(9), 2, A, X.withDemand(12));
        JudgedPlan plan = new Judge(problem).judge(plan("a"));
        Map<String, String> first = UnservedReasons.of(new Judge(problem), plan);

        assertThat(UnservedReasons.of(new Judge(problem), plan)).isSameAs(first);
        Problem larger = problem.withFleet(List.of(new VehicleType(VAN.withCapacity(12), 2)));
        assertThat(UnservedReasons.of(new Judge(larger), plan).get("x")).contains("could take it");
    }

    @Test
    void aDayTooLargeToTryEveryPlaceClaimsNothingOfThemAll() {
        Stop[] stops =
                IntStream.range(0, 400).mapToObj(i -> stop("s" + i, i, 0)).toArray(Stop[]::new);
        Judge judge = new Judge(problem(VAN.withMaxStops(100), 1, stops));
        String route = IntStream.range(0, 100).mapToObj(i -> "s" + i).collect(Collectors.joining(" "));

        assertThat(UnservedReasons.of(judge, judge.judge(plan(route))).values())
                .hasSize(300)
                .allSatisfy(reason -> assertThat(reason)
                        .startsWith("No place for it was found")
                        .contains("101 stops"));
    }
}
