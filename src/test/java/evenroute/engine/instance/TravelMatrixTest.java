package evenroute.engine.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.engine.Engine;
import evenroute.evaluation.Front;
import evenroute.model.Goal;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Request;
import evenroute.testing.SmallProblems;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TravelMatrixTest {
    private static List<Place> places(int count, double spread) {
        SplittableRandom random = new SplittableRandom(count);
        return IntStream.range(0, count)
                .mapToObj(i -> Place.at(
                        "p" + i, 10 + random.nextDouble(-spread, spread), 40 + random.nextDouble(-spread, spread)))
                .toList();
    }

    /** 2,100 places are too many to tabulate. */
    @ParameterizedTest
    @CsvSource({"60, 0.001", "60, 2", "60, 45", "2100, 2"})
    void legsOnTheGlobeAreTheModelsOwn(int count, double spread) {
        GreatCircles travel = new GreatCircles(2);
        List<Place> places = places(count, spread);

        TravelMatrix legs = new TravelMatrix(travel, places);

        for (int to = 0; to < 60; to++) {
            assertThat(legs.distance(7, to)).isCloseTo(travel.distance(places.get(7), places.get(to)), within(1e-9));
            assertThat(legs.time(to, 7)).isCloseTo(travel.time(places.get(to), places.get(7)), within(1e-9));
            assertThat(legs.distance(to, legs.openEnd())).isZero();
        }
    }

    @Test
    void aProblemTooLargeToTabulateIsSolvedAllTheSame() {
        List<Stop> stops = places(2100, 1).stream()
                .map(place -> Stop.at(place).withDemand(1).withWindow(new Window(0, 400)))
                .toList();
        Problem problem = SmallProblems.problem(
                List.of(new VehicleType(SmallProblems.VAN.withCapacity(10), VehicleType.UNLIMITED)), stops);

        Front front = new Engine()
                .solve(Request.of(problem, Goal.DEFAULT, Budget.ofIterations(300)), Monitor.NONE)
                .front();

        assertThat(front.shortest().unserved()).isEmpty();
    }
}
