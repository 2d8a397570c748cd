package evenroute.evaluation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Units;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpokenFiguresTest {
    @Test
    void distancesAndDurationsAreRoundedButABenchmarksAreNot() {
        Figures spoken = new Figures(Units.METRIC).asSpoken();

        assertThat(List.of(
                        spoken.distance(58.61), spoken.distance(2.44), spoken.duration(269.6), spoken.duration(25.2)))
                .containsExactly("59 km", "2.4 km", "4 h 30", "25 min");
        assertThat(new Figures(Units.BARE).asSpoken().distance(828.937)).isEqualTo("828.94");
    }

    @ParameterizedTest
    @CsvSource({
        "crates, 1, 1 crate",
        "crates, 2, 2 crates",
        "boxes, 1, 1 box",
        "cases, 1, 1 case",
        "lbs, 1, 1 lbs",
        "glass, 1, 1 glass"
    })
    void oneOfALoadIsSingular(String unit, double amount, String words) {
        assertThat(new Figures(Units.METRIC.withLoads(List.of(unit))).load(amount, 0))
                .isEqualTo(words);
    }

    @Test
    void aDepotIsNotCalledOneTwice() {
        assertThat(Stream.of("depot", "depot-2", "north").map(Figures::depot))
                .containsExactly("the depot", "depot-2", "depot north");
    }
}
