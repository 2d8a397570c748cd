package evenroute.evaluation.internal.fairness;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaceTest {
    /**
     * Each of three stops is 50 km from the depot. Moving the small one from its neighbour to the far side adds so many km
     * to 200, and closes a gap of twice its service, in days of about 400 minutes.
     */
    private static boolean buysFairness(double extraKm, double service, int daysLeft) {
        double[][] km = {{0, 50, 50, 50}, {50, 0, 0, 100}, {50, 0, 0, extraKm}, {50, 100, extraKm, 0}};
        Problem day = new Problem(
                "day",
                List.of(new Depot(Place.withoutPosition("0"), Window.ALWAYS)),
                List.of(stop("big", 400), stop("small", service), stop("other", 400 - service)),
                List.of(new VehicleType(Vehicle.basedAt("0").withDaysLeft(daysLeft), 2)),
                new TravelTable(List.of("0", "big", "small", "other"), km, new double[4][4], false),
                Units.METRIC);
        JudgedPlan shortest = new Judge(day).judge(SmallProblems.plan("big small", "other"));
        JudgedPlan level = new Judge(day).judge(SmallProblems.plan("big", "small other"));
        return Front.of(Goal.DEFAULT, List.of(shortest, level)).recommended().equals(level);
    }

    private static Stop stop(String id, double service) {
        return Stop.at(Place.withoutPosition(id)).withService(service);
    }

    @Test
    void aGapThatLaterDaysCanCloseIsWorthLess() {
        // 92 minutes are 20% of a day beyond fair enough: worth 4% alone, 0.4% with a day left, and 0.2% with two.
        assertThat(IntStream.of(Integer.MAX_VALUE, 1, 2).mapToObj(left -> buysFairness(0.6, 46, left)))
                .containsExactly(true, true, false);
    }

    @Test
    void theLastDayPaysMoreButWithinItsBudget() {
        // 44 minutes are 8% beyond fair enough: worth 1.6% alone, and 8% on the last day, which stops at 5%.
        assertThat(List.of(buysFairness(8, 22, Integer.MAX_VALUE), buysFairness(8, 22, 0), buysFairness(12, 22, 0)))
                .containsExactly(false, true, false);
    }
}
