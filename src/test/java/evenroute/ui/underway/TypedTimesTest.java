package evenroute.ui.underway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.evaluation.internal.Figures;
import evenroute.model.BadInputException;
import evenroute.testing.TwoTripDay;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTimesTest {
    private final TypedTimes times = new TypedTimes(Figures.of(TwoTripDay.problem()));

    @ParameterizedTest
    @CsvSource({"10:30,630", "1030,630", "930,570", "10.30,630", "9,540", "2:30 PM,870", "12 am,0", "01:15 +1d,1515"})
    void aTimeIsReadAsDispatchersTypeIt(String typed, double minutes) {
        assertThat(times.time(typed)).isEqualTo(minutes);
        assertThat(times.time(times.written(minutes))).isEqualTo(minutes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "25:00", "10:70", "10.5", "13 pm", "noon"})
    void whatIsNoTimeIsRefusedWithAnExample(String typed) {
        assertThatThrownBy(() -> times.time(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("10:30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-5", "1:30", "NaN"})
    void aDelayIsANumberOfMinutesAboveZero(String typed) {
        assertThatThrownBy(() -> times.delay(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("40");
    }
}
