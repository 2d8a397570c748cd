package evenroute.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaFxStarterTest {
    @ParameterizedTest
    @CsvSource({
        "Unable to open DISPLAY, no display",
        "Unable to load glass GTK library., libgtk-3-0",
        "No toolkit found, mvn package"
    })
    void aFailureToStartNamesItsRemedy(String failure, String advice) {
        assertThat(JavaFxStarter.explain(new RuntimeException(new UnsupportedOperationException(failure))))
                .contains(advice);
    }
}
