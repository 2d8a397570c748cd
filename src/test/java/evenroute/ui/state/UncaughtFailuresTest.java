package evenroute.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.testing.WorkbenchFixture;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class UncaughtFailuresTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private Instant now = Instant.EPOCH;
    private final UncaughtFailures strays = new UncaughtFailures(fixture.state, () -> now);

    private void failAfter(long millis, Throwable failure) {
        now = now.plusMillis(millis);
        strays.uncaughtException(Thread.currentThread(), failure);
    }

    @Test
    void aViewThatFailsInEveryFrameOpensOneDialog() {
        Throwable failure = new IllegalStateException();
        for (int frame = 0; frame < 5000; frame++) {
            failAfter(16, failure);
        }
        assertThat(fixture.errors).singleElement().asString().contains("Your work is still open");

        failAfter(16, new ArithmeticException());
        assertThat(fixture.errors).hasSize(1);
        assertThat(fixture.state.status().get()).contains("Show the log");

        failAfter(60_000, failure);
        assertThat(fixture.errors).hasSize(2);
    }
}
