package evenroute.format.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ColumnWidthsTest {
    @Test
    void theWideningColumnTakesWhatIsSpare() {
        // 500 less two gaps of 8, 40 and 60.
        assertThat(ColumnWidths.fitting(500, new double[] {40, 100, 60}, 1))
                .isEqualTo(new ColumnWidths(List.of(40.0, 384.0, 60.0), 8, 1));
    }

    @Test
    void aCrowdedTableHasSmallerTypeSoThatNoFigureWraps() {
        ColumnWidths widths = ColumnWidths.fitting(500, new double[] {400, 70, 70, 70, 70, 70}, 0);

        // The first keeps 150 and the gaps take 30, which leaves 320 where 350 are needed.
        assertThat(widths.typeScale()).isCloseTo(320 / 350.0, within(0.01));
        assertThat(widths.of(1)).isEqualTo(70 * widths.typeScale());
    }

    @Test
    void aSentenceWrapsInsteadOfShrinkingTheType() {
        ColumnWidths widths = ColumnWidths.fitting(500, new double[] {400, 500}, 0);

        assertThat(widths.typeScale()).isEqualTo(1);
        assertThat(widths.widths()).containsExactly(150.0, 342.0);
    }
}
