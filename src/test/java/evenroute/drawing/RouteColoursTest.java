package evenroute.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Plan;
import evenroute.testing.SmallProblems;
import java.util.List;
import org.junit.jupiter.api.Test;

class RouteColoursTest {
    private static List<Colour> coloursOf(RouteColours colours, Plan plan) {
        return plan.routes().stream()
                .map(route -> colours.of(route.vehicle(), Palette.LIGHT))
                .toList();
    }

    @Test
    void aColourFollowsTheStopsAndNotTheVehicle() {
        Plan before = SmallProblems.plan("a b c", "d e f");
        Plan after = SmallProblems.plan("d e", "f", "a b c");
        RouteColours first = RouteColours.NONE.passedTo(before);
        List<Colour> old = coloursOf(first, before);

        assertThat(coloursOf(first.passedTo(after), after))
                .containsExactly(old.get(1), Palette.LIGHT.series(2), old.get(0));
    }

    @Test
    void routesThatSharedAColourInALargePlanDifferInASmallOne() {
        Plan large = SmallProblems.plan("a b c d e f g h i j k".split(" ", -1));
        Plan small = SmallProblems.plan("a", "k");

        assertThat(coloursOf(RouteColours.NONE.passedTo(large).passedTo(small), small))
                .doesNotHaveDuplicates();
    }
}
