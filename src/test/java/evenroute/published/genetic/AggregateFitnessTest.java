package evenroute.published.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.published.Examples;
import evenroute.published.plan.Individual;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AggregateFitnessTest {
    private static final AggregateFitness THREE_OBJECTIVES = new AggregateFitness(Goal.DEFAULT.objectives());

    /** Kumar's Table 1. */
    private static final List<Individual> TABLE = List.of(
            Examples.figures(512, 5, 0.88),
            Examples.figures(518, 4, 0.79),
            Examples.figures(522, 6, 0.64),
            Examples.figures(507, 5, 0.81),
            Examples.figures(531, 5, 1.02),
            Examples.figures(525, 6, 0.97),
            Examples.figures(536, 5, 0.80),
            Examples.figures(511, 4, 1.04),
            Examples.figures(529, 5, 0.62),
            Examples.figures(530, 5, 0.77));

    @Test
    void aggregateFitnessIsThatOfThePapersTable() {
        assertThat(THREE_OBJECTIVES.of(TABLE))
                .containsExactly(
                        new double[] {0.569, 0.739, 0.478, 0.683, 0.24, 0.182, 0.357, 0.621, 0.58, 0.45},
                        within(0.001));
    }

    @Test
    void theWheelIsThatOfThePapersTable() {
        assertThat(RouletteWheel.cumulativeProbabilities(THREE_OBJECTIVES.of(TABLE)))
                .containsExactly(
                        new double[] {0.116, 0.267, 0.365, 0.504, 0.553, 0.59, 0.663, 0.79, 0.908, 1}, within(0.001));
    }

    @Test
    void aSpinSelectsTheSlotThatItFallsIn() {
        double[] wheel = RouletteWheel.cumulativeProbabilities(THREE_OBJECTIVES.of(TABLE));
        // The table's spins. For 0.301, 0.568, 0.822 and 0.931 it prints the slot before, against its own wheel.
        assertThat(DoubleStream.of(0.253, 0.499, 0.632, 0.301, 0.082, 0.568, 0.199, 0.822, 0.931, 0.212)
                        .mapToInt(spin -> RouletteWheel.slotAt(spin, wheel) + 1))
                .containsExactly(2, 4, 7, 3, 1, 6, 2, 9, 10, 2);
    }

    @Test
    void aPlanOutsideTheTolerancesIsLessFitThanItsTwinWithin() {
        Individual within = TABLE.get(0);
        Individual outside =
                new Individual(within.solution(), 0, 0.5, within.distance(), within.vehicles(), within.balance());
        assertThat(THREE_OBJECTIVES.of(List.of(within, outside))).containsExactly(1, 0.5);
    }

    @Test
    void withTwoObjectivesBalanceCountsForNothing() {
        double[] fitness = new AggregateFitness(Set.of(Objective.DISTANCE, Objective.VEHICLES)).of(TABLE);
        assertThat(fitness[7]).isCloseTo((0.862 + 1) / 2, within(0.001));
    }

    @Test
    void theAnswerIsRatedAgainstEveryGenerationsFittestEvenThoseLongBeaten() {
        // Among the last two alone it is a tie. The first makes 10 km a small step, so the fairer plan wins.
        FittestOfGenerations fittestOfGenerations = new FittestOfGenerations(THREE_OBJECTIVES);
        Stream.of(Examples.figures(900, 3, 20), Examples.figures(100, 3, 20), Examples.figures(110, 3, 5))
                .forEach(fittestOfGenerations::add);
        assertThat(fittestOfGenerations.fittest().distance()).isEqualTo(110);
    }
}
