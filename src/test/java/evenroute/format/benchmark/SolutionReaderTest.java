package evenroute.format.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.PlanFile;
import evenroute.format.Text;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.VehicleType;
import evenroute.testing.SmallProblems;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolutionReaderTest {
    private static final Problem MIXED = SmallProblems.problem(
            List.of(
                    new VehicleType(SmallProblems.VAN.withId("lorry").withCapacity(10), 1),
                    new VehicleType(SmallProblems.VAN.withId("van").withCapacity(5), 1),
                    new VehicleType(SmallProblems.VAN.withId("bike").withCapacity(1), 1)),
            List.of(
                    SmallProblems.stop("1", 1, 0).withDemand(4),
                    SmallProblems.stop("2", 2, 0).withDemand(9)));

    private static PlanFile read(String content, Problem problem) {
        return SolutionReader.read(new Text("a.sol", content), problem);
    }

    private static List<Route> routes(PlanFile file) {
        return file.plans().get(0).plan().routes();
    }

    @Test
    void withALineForEachVehicleRouteKIsVehicleKs() {
        PlanFile file = read("Route #1:\nRoute #2: 1\nRoute #3: 2\nCost 6", MIXED);

        assertThat(routes(file)).containsExactly(new Route("van", List.of("1")), new Route("bike", List.of("2")));
        assertThat(file.plans().get(0).statedDistance()).hasValue(6);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void withFewerLinesARouteGivesWayToOneThatNeedsItsVehicle() {
        PlanFile file = read("Route #1: 1\nRoute #2: 2\nCost: 6", MIXED);

        assertThat(routes(file)).containsExactly(new Route("van", List.of("1")), new Route("lorry", List.of("2")));
        assertThat(file.warnings()).singleElement().asString().contains("names no vehicles");
    }

    @Test
    void aRouteTooManyBreaksARule() {
        Problem one = MIXED.withFleet(List.of(new VehicleType(SmallProblems.VAN, 1)));
        Plan plan = new Plan(routes(read("Route #1: 1\nRoute #2: 2\nCost 6", one)));

        assertThat(new Judge(one).judge(plan).violations())
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.UNKNOWN_VEHICLE);
    }

    @Test
    void whereIdsAreNotNumbersNodesCountThroughThePlaces() {
        Problem named = SmallProblems.problem(
                SmallProblems.VAN, 1, SmallProblems.stop("mill", 1, 0), SmallProblems.stop("inn", 2, 0));

        assertThat(routes(read("Route #1: 0 2 1 0\nCost 4", named)))
                .containsExactly(new Route("1", List.of("inn", "mill")));
    }

    @Test
    void aCutOrMalformedSolutionNamesItsLine() {
        assertThat(read("Route #1: 1\n", MIXED).warnings())
                .anyMatch(warning -> warning.contains("line 1: the file ends with no Cost"));
        assertThatThrownBy(() -> read("Route #1: 1\nRoute #2", MIXED)).hasMessageContaining("line 2");
        assertThatThrownBy(() -> read("Route #1: 1 x", MIXED)).hasMessageContaining("line 1: a stop is \"x\"");
    }
}
