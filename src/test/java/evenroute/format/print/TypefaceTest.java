package evenroute.format.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TypefaceTest {
    private final Typeface typeface = new Typeface();

    @BeforeEach
    void needsJavaToHandleFonts() {
        assumeTrue(typeface.printable("ל", false).equals("ל"), "This Java cannot handle fonts.");
    }

    @Test
    void theFirstLetterOfAHebrewWordIsOnTheRight() throws IOException {
        // Only lamed rises above the other letters.
        Path2D word = typeface.outlineOf("לממ", 100, false);
        double above = typeface.outlineOf("מ", 100, false).getBounds2D().getMinY() - 10;
        double middle = word.getBounds2D().getCenterX();

        assertThat(word.intersects(middle, above, 200, 1)).isTrue();
        assertThat(word.intersects(middle - 200, above, 200, 1)).isFalse();
    }

    @Test
    void arabicLettersTakeTheirJoinedForms() {
        // Unicode's own codes for beh at the start, in the middle and at the end of a word.
        double joined = Stream.of("\uFE91", "\uFE92", "\uFE90")
                .mapToDouble(form -> typeface.widthOf(form, 100, false))
                .sum();

        assertThat(typeface.widthOf("ببب", 100, false))
                .isCloseTo(joined, within(0.1))
                .isLessThan(2 * typeface.widthOf("ب", 100, false));
    }

    @Test
    void aLineNeverBreaksWithinATime() {
        double width = typeface.widthOf("ready at 10:0", 9, false);

        assertThat(StyledText.plain("ready at 10:00").lines(width, typeface))
                .extracting(StyledText::text)
                .containsExactly("ready at", "10:00");
    }
}
