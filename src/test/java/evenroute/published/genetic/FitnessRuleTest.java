package evenroute.published.genetic;

import static evenroute.published.Examples.figures;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.published.genetic.FitnessRule.Kind;
import evenroute.published.plan.Individual;
import java.util.List;
import org.junit.jupiter.api.Test;

class FitnessRuleTest {
    private static final List<Individual> PLANS = List.of(figures(500, 2, 0), figures(400, 3, 0), figures(400, 4, 0));

    @Test
    void eachRuleHasItsOwnOrder() {
        assertThat(FitnessOrder.fittestFirst(new FitnessRule(Kind.DR, 100, 0.001).of(PLANS)))
                .containsExactly(1, 2, 0);
        assertThat(FitnessOrder.fittestFirst(new FitnessRule(Kind.RD, 100, 0.001).of(PLANS)))
                .containsExactly(0, 1, 2);
        // 200.5, 300.4 and 400.4; with a route worth 60 km, 620, 580 and 640.
        assertThat(FitnessOrder.fittestFirst(new FitnessRule(Kind.WM, 100, 0.001).of(PLANS)))
                .containsExactly(0, 1, 2);
        assertThat(FitnessOrder.fittestFirst(new FitnessRule(Kind.WM, 60, 1).of(PLANS)))
                .containsExactly(1, 0, 2);
    }
}
