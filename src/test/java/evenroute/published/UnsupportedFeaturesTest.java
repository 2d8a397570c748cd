package evenroute.published;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UnsupportedFeaturesTest {
    private static final Stop STOP = SmallProblems.stop("1", 1, 1);
    private static final Stop OTHER = SmallProblems.stop("2", 2, 2);

    private static List<String> of(Problem problem) {
        return new SavingsMethod().unsupported(problem, Goal.DEFAULT);
    }

    private static Problem withTwo(Vehicle first, Vehicle second) {
        List<Depot> depots =
                List.of(new Depot(Place.at("0", 0, 0), Window.ALWAYS), new Depot(Place.at("far", 9, 9), Window.ALWAYS));
        List<VehicleType> fleet = List.of(new VehicleType(first, 1), new VehicleType(second, 1));
        return new Problem("two", depots, List.of(STOP), fleet, new StraightLines(Rounding.EXACT, 1), Units.BARE);
    }

    @Test
    void vehiclesThatDifferOnlyInNameAndCostAreAlike() {
        assertThat(of(withTwo(
                        SmallProblems.VAN.withId("a"),
                        SmallProblems.VAN.withId("b").withCosts(new Costs(1, 2, 3)))))
                .isEmpty();
    }

    @Test
    void eachFeatureOfAFleetIsNamed() {
        assertThat(of(withTwo(SmallProblems.VAN, Vehicle.basedAt("far")))).containsExactly("several depots");
        assertThat(of(withTwo(SmallProblems.VAN.withEnd("far"), SmallProblems.VAN.withEnd("far"))))
                .containsExactly("several depots");
        assertThat(of(withTwo(SmallProblems.VAN, SmallProblems.VAN.withCapacity(5))))
                .containsExactly("a mixed fleet");
        assertThat(of(withTwo(SmallProblems.VAN, SmallProblems.VAN.withShift(new Window(0, 9)))))
                .containsExactly("a mixed fleet");
        assertThat(of(withTwo(SmallProblems.VAN, SmallProblems.VAN.withEnd(null))))
                .containsExactly("routes that end at their last stop");
        assertThat(of(SmallProblems.problem(SmallProblems.VAN.withCapacity(5, 5), 1, STOP)))
                .containsExactly("several kinds of load");
    }

    @Test
    void eachFeatureOfStopsAndGoalsIsNamed() {
        assertThat(of(SmallProblems.problem(SmallProblems.VAN, 1, STOP.withSkills(Set.of("lift")))))
                .containsExactly("skills");
        assertThat(of(Examples.scattered(2001))).containsExactly("more than 2000 stops");
        assertThat(new SavingsMethod()
                        .unsupported(
                                SmallProblems.problem(SmallProblems.VAN, 1, STOP),
                                Goal.DEFAULT.withUseAll(true).withExtraVehicles(1)))
                .containsExactly("giving every vehicle a route", "looking at extra vehicles");
    }

    @Test
    void prioritiesMatterOnlyWhereVehiclesCanRunOut() {
        assertThat(of(SmallProblems.problem(SmallProblems.VAN, 1, STOP.withPriority(1), OTHER)))
                .containsExactly("priorities with a limited fleet");
        assertThat(of(SmallProblems.problem(SmallProblems.VAN, VehicleType.UNLIMITED, STOP.withPriority(1), OTHER)))
                .isEmpty();
    }
}
