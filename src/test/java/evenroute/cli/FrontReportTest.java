package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.Front;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.testing.SmallProblems;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontReportTest {
    /**
     * Each plan takes the far stop, 1,000 away, with one vehicle, and stop k with the other. Stop k is k away, so a
     * larger k is longer and fairer, and all 40 plans are on the front. They leave equally many stops unserved.
     */
    private static final Problem FAN = SmallProblems.problem(
            SmallProblems.VAN,
            2,
            Stream.concat(
                            Stream.of(SmallProblems.stop("far", 1000, 0)),
                            IntStream.rangeClosed(1, 40).mapToObj(k -> SmallProblems.stop("s" + k, 0, k)))
                    .toArray(Stop[]::new));

    private static Front front(Goal goal) {
        Judge judge = new Judge(FAN);
        return Front.of(
                goal,
                IntStream.rangeClosed(1, 40)
                        .mapToObj(k -> judge.judge(SmallProblems.plan("far", "s" + k)))
                        .toList());
    }

    private static String report(Front front) {
        StringWriter out = new StringWriter();
        new FrontReport(Scenario.of(FAN), front, front.shortest(), Optional.empty())
                .printTo(new Terminal(new PrintWriter(out), new PrintWriter(new StringWriter()), false));
        return out.toString();
    }

    @Test
    void aLargeFrontIsShownByItsEndsAndASpreadBetween() {
        Front front = front(Goal.DEFAULT);
        List<Integer> shown = FrontExcerpt.of(front, List.of(front.plans().get(1))).stream()
                .map(front.plans()::indexOf)
                .toList();

        assertThat(shown).hasSize(10).isSorted().contains(0, 1, 39);
        assertThat(IntStream.range(1, 10).map(i -> shown.get(i) - shown.get(i - 1)))
                .allMatch(step -> step <= 8);
        assertThat(report(front)).contains("These are 10 of 40 plans", "And 19 more");
    }

    @Test
    void theCostOfAToleranceIsAgainstTheShortestPlanOutsideIt() {
        // A gap of 2,000 - 2k is within 1,958 from k = 21, which is 40 longer than the 2,002 of k = 1.
        Front front = front(Goal.DEFAULT.withTolerances(Map.of(Resource.DISTANCE, 1958.0)));

        assertThat(report(front)).contains("Meeting the tolerances costs +40 (2%)");
    }
}
