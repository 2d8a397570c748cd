package evenroute.app.platform;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.BadInputException;
import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void onlyWhatTheUserCanMendGetsAdvice() {
        assertThat(Failures.adviceOn(new BadInputException("Mend row 3."))).contains("Mend row 3.");
        assertThat(Failures.adviceOn(new IllegalStateException("ours"))).isEmpty();
    }

    @Test
    void aLackOfMemoryIsNotTakenForADamagedFile() {
        Throwable wrapped = new BadInputException("It is damaged.", new RuntimeException(new OutOfMemoryError()));

        assertThat(Failures.adviceOn(wrapped).orElseThrow()).contains("-Xmx").doesNotContain("damaged");
    }

    @Test
    void theAdviceIsToDoubleTheMemoryAndToHaveFourGigabytesAtLeast() {
        assertThat(Failures.onMemory(256 << 20, null)).contains("256 MB", "java -Xmx4g -jar");
        assertThat(Failures.onMemory(6L << 30, null)).contains("6144 MB", "java -Xmx12g -jar");
    }

    @Test
    void theInstalledProgramNamesItsOwnFileOfOptions() {
        assertThat(Failures.onMemory(1 << 30, "/opt/evenroute/lib/app/java.options"))
                .endsWith("add the line -Xmx4g to the end of /opt/evenroute/lib/app/java.options");
    }
}
