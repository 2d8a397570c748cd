package evenroute.app;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.BadInputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource({
        "/opt/evenroute/bin/evenroute, /opt/evenroute/lib/app/evenroute.cfg",
        "/Evenroute.app/Contents/MacOS/Evenroute, /Evenroute.app/Contents/app/Evenroute.cfg",
        "/Evenroute/Evenroute.exe, /Evenroute/app/Evenroute.cfg"
    })
    void theInstalledProgramNamesItsOwnSettings(String launcher, Path settings) {
        assertThat(Failures.onMemory(1 << 30, launcher))
                .contains("java-options=-Xmx4g")
                .endsWith(settings.toString());
    }
}
