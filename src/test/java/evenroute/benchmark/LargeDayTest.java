package evenroute.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LargeDayTest {
    @Test
    void allItsPlansAreOnTheFrontAndServeEveryStop() {
        assertThat(LargeDay.build().run().front().plans())
                .hasSize(200)
                .allMatch(plan -> plan.isValid() && plan.plan().vehicleByStop().size() == 1000);
    }
}
