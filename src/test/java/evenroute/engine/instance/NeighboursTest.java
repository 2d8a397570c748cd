package evenroute.engine.instance;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Goal;
import evenroute.model.Stop;
import evenroute.testing.SmallProblems;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    @Test
    void theSweepOfALargeProblemFindsTheNearestStops() {
        SplittableRandom random = new SplittableRandom(1);
        Stop[] stops = IntStream.range(0, 2100)
                .mapToObj(i -> SmallProblems.stop("s" + i, random.nextDouble(100), random.nextGaussian(0, 20)))
                .toArray(Stop[]::new);
        Instance instance = new Instance(SmallProblems.problem(SmallProblems.VAN, 1, stops), Goal.DEFAULT);

        for (int stop : List.of(0, 700, 2099)) {
            assertThat(instance.neighbours[stop])
                    .containsExactly(IntStream.range(0, stops.length)
                            .boxed()
                            .sorted(Comparator.comparingDouble(other -> instance.legs.distance(stop, other)))
                            .limit(60)
                            .mapToInt(other -> other)
                            .toArray());
        }
    }
}
